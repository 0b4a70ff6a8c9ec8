"""Full disks, read-only folders, damaged files, closed pipes and plain consoles."""

import ctypes
import os
import pty
import resource
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from tests.support import COMMAND, process


@pytest.fixture(autouse=True)
def started(shell):
    shell("new c --reliability 0.5 --risk 0.5 --object Насос")


def assert_refused(done, says):
    assert (done.returncode, "Traceback" in done.stderr) == (1, False), done.stderr
    assert says in done.stderr


def room_for(size):
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}


def test_a_full_disk_stores_nothing_and_spares_the_old_file(shell):
    Path("log.csv").write_text("outcome\n" + "pass\n" * 20_000)
    assert_refused(process("import c log.csv --object Насос", **room_for(700_000)), "disk")
    assert_refused(process("import c log.csv --object Насос", **room_for(50_000)), "full")
    assert shell.json("status c")["trials"] == 0
    shell("import c log.csv --object Насос")
    for name in ("c.json", "c.xlsx"):
        Path(name).write_text("old")
        assert_refused(process(f"export c -o {name}", **room_for(100_000)), "Cannot write")
        assert Path(name).read_text() == "old"
    assert_refused(process("backup copy.db", **room_for(100_000)), "copy.db")
    assert not [*Path().glob(".*"), *Path().glob("copy*")]


@pytest.mark.skipif(sys.platform != "linux", reason="Gives up a Linux capability")
def test_a_read_only_folder():
    def obey_permissions():
        drop_capability, override_permissions = 24, 1
        ctypes.CDLL(None).prctl(drop_capability, override_permissions)  # without it, root writes anywhere

    Path().chmod(0o555)
    try:
        assert_refused(process("log c Насос pass", preexec_fn=obey_permissions), "folder")
        assert_refused(process("demo", preexec_fn=obey_permissions), "Permission denied")
    finally:
        Path().chmod(0o755)


def test_a_damaged_file(shell):
    whole = Path("campaign.db").read_bytes()
    for damaged in (whole[:4096] + b"\xff" * (len(whole) - 4096), whole[: len(whole) // 2]):
        Path("campaign.db").write_bytes(damaged)
        assert "damaged" in shell("status c", status=1).stderr


@pytest.mark.parametrize(("line", "status"), [("log c Насос fail", 0), ("status c --check", 3), ("list --json", 0)])
def test_a_closed_pipe_keeps_the_exit_status(line, status):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, *line.split()], stdout=writing, stderr=subprocess.PIPE, text=True)
    os.close(writing)
    assert (done.returncode, done.stderr.count("\n")) == (status, 1) and "pipe was closed" in done.stderr


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_console_that_is_not_utf8(encoding):
    plain = {"env": {**os.environ, "PYTHONIOENCODING": encoding}, "encoding": encoding}
    assert "......" in process("status c", **plain).stdout
    assert "lambda-law" in process("plan --reliability 0.9 --risk 0.1 --units 5 --life lambda", **plain).stdout


@pytest.mark.parametrize("no_color", ["", "1"])
def test_a_terminal_gets_colour_unless_no_color_is_set(no_color):
    screen, terminal = pty.openpty()
    environment = {**os.environ, "NO_COLOR": no_color, "TERM": "xterm", "COLUMNS": "80"}
    subprocess.run([*COMMAND, "status", "c"], stdout=terminal, env=environment, check=True)
    os.close(terminal)
    shown = b""
    with suppress(OSError):
        while chunk := os.read(screen, 4096):
            shown += chunk
    os.close(screen)
    assert (b"\x1b[" in shown) == (not no_color) and b"IN PROGRESS" in shown


@pytest.mark.parametrize(("words", "offered"), [("campaign sta", "status"), ("campaign log c на", "Насос")])
def test_completion(shell, words, offered):
    asked = {"_CAMPAIGN_COMPLETE": "bash_complete", "COMP_WORDS": words, "COMP_CWORD": str(words.count(" "))}
    assert process("", env={**os.environ, **asked}).stdout.split() == [f"plain,{offered}"]
    assert "_CAMPAIGN_COMPLETE" in shell("completion zsh").stdout


def test_a_pdf_comes_with_its_html_record(shell):
    shell("log c Насос pass")
    shell("certify c --by QA -o c.pdf")
    assert Path("c.pdf").read_bytes().startswith(b"%PDF") and shell.json("verify c.html")["current"]


def test_without_the_extra_no_certificate_is_issued(shell, monkeypatch):
    shell("log c Насос pass")
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    assert 'pip install ".[pdf]"' in shell("certify c --by QA -o c.pdf", status=1).stderr
    assert shell.json("history c")["certificates"] == [] and not Path("c.html").exists()
