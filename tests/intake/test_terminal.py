"""`run` in a real terminal, with a command that asks for a password."""

import os
import subprocess
import termios
from contextlib import contextmanager

import pytest

from tests.support import COMMAND

# Like many programs, it answers Ctrl-C with an ordinary error status.
ASKS = """trap 'exit 1' INT; stty -echo </dev/tty; printf 'Password:' >/dev/tty; read word </dev/tty
stty echo </dev/tty; [ "$word" = right ]"""


@contextmanager
def run_in_a_terminal(status, *wrapper):
    keyboard, terminal = os.openpty()
    line = [*COMMAND, "run", "c", "--", *wrapper, "sh", "-c", "sleep 0.1;" * bool(wrapper) + ASKS]
    with subprocess.Popen(line, preexec_fn=lambda: os.login_tty(terminal)) as running:
        try:
            yield keyboard
            assert running.wait(60) == status
        finally:
            running.kill()
    assert termios.tcgetattr(terminal)[3] & termios.ECHO
    os.close(keyboard)
    os.close(terminal)


def answer(keyboard, typed):
    shown = b""
    while b"Password:" not in shown:
        shown += os.read(keyboard, 1000)
    os.write(keyboard, typed)


def test_each_attempt_may_ask_and_ctrl_c_at_the_prompt_is_no_failure(shell):
    shell("new c --reliability 0.9 --risk 0.1")
    with run_in_a_terminal(130) as keyboard:
        for typed in (b"right\n", b"right\n", b"\x03"):
            answer(keyboard, typed)
    history = shell.json("history c")
    assert [row["outcome"] for row in history["trials"]] == ["pass", "pass"] and len(history["interruptions"]) == 1


@pytest.mark.parametrize("wrapper", [(), ("timeout", "20")], ids=["alone", "under a program that is not stopped"])
def test_a_wait_at_the_prompt_is_never_time_on_test(shell, wrapper):
    shell("new c --mtbf 100 --risk 0.1 --measured-in hours")
    with run_in_a_terminal(1, *wrapper):
        pass
    history = shell.json("history c")
    assert (history["trials"], history["interruptions"][0]["note"]) == ([], "The command asked for input.")
