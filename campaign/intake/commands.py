"""A command run as one trial."""

import math
import os
import subprocess
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import IO

from campaign.basics import host
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted
from campaign.intake.processes import GRACE_SECONDS, end_tree, launchable
from campaign.intake.terminal import terminal_for

TAIL_BYTES = 2000
# Windows does not interrupt a wait for Ctrl-C, so no wait is longer.
_LOOK_SECONDS = 0.05
_ENDED_BY_CTRL_C_ON_WINDOWS = 0xC000013A


@dataclass(frozen=True)
class Attempt:
    """One run of the command.

    `fault` is None for a pass. `output` is the end of what it printed, and `last_line` is of its standard output.
    """

    seconds: float
    fault: str | None
    output: str
    last_line: str = ""


class AttemptInterrupted(KeyboardInterrupt):
    """The user stopped an attempt after `seconds`, and before its outcome was known."""

    def __init__(self, seconds: float, output: str) -> None:
        super().__init__()
        self.seconds, self.output = seconds, output


class PromptRefusedError(Exception):
    """The command asked at the terminal after `seconds`, where it may not, and was ended."""

    def __init__(self, seconds: float) -> None:
        super().__init__()
        self.seconds = seconds


def attempt(
    command: Sequence[str], timeout: float | None, *, read_last_line: bool = False, may_prompt: bool = True
) -> Attempt:
    started = time.monotonic()
    words = launchable(command)
    try:
        process = subprocess.Popen(
            words,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE if read_last_line else subprocess.STDOUT,
            process_group=None if host.is_windows() else 0,
        )
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InvalidInputError(
            f"Cannot start {quoted(command[0])}: {reason}. This does not count as a trial. Give the program and its "
            "arguments as separate words, because no shell is used."
        ) from None
    # Where a value is read, the two streams are kept apart, so that a warning is never taken for it.
    tails = {pipe: bytearray() for pipe in (process.stdout, process.stderr) if pipe}
    readers = [threading.Thread(target=_keep_tail, args=pair, daemon=True) for pair in tails.items()]

    def printed() -> list[str]:
        return [bytes(tail).decode(errors="replace") for tail in tails.values()]

    try:
        for reader in readers:
            reader.start()
        status = _exit_status(process, started, timeout, may_prompt)
        fault = None if status == 0 else f"Exit status {status}" if status > 0 else f"Ended by signal {-status}"
    except TimeoutError:
        fault = f"Timed out after {timeout:g} s"
    except KeyboardInterrupt:
        raise AttemptInterrupted(time.monotonic() - started, "".join(printed())) from None
    finally:
        seconds = time.monotonic() - started
        if process.returncode is None:
            end_tree(process)
    if fault is None and not read_last_line:
        return Attempt(seconds, None, "")
    # A child that outlives the command may keep the pipe open, so its end is not awaited for long.
    with suppress(KeyboardInterrupt):  # the outcome is known by now, and must not be lost
        for reader in readers:
            reader.join(GRACE_SECONDS)
    texts = printed()
    return Attempt(seconds, fault, "".join(texts), last_line=["", *texts[0].strip().splitlines()][-1].strip())


def _exit_status(process: "subprocess.Popen[bytes]", started: float, timeout: float | None, may_prompt: bool) -> int:
    ended, deadline = threading.Event(), math.inf if timeout is None else started + timeout

    def wait() -> None:
        process.wait()
        ended.set()

    threading.Thread(target=wait, daemon=True).start()
    with terminal_for(process) as terminal:
        while not (ended.wait(min(_LOOK_SECONDS, deadline - time.monotonic())) or terminal.saw_ctrl_c()):
            if time.monotonic() >= deadline:
                raise TimeoutError
            if terminal.is_wanted():
                if not may_prompt:
                    raise PromptRefusedError(time.monotonic() - started)
                terminal.lend()
    if terminal.saw_ctrl_c() or process.returncode == _ENDED_BY_CTRL_C_ON_WINDOWS:
        raise KeyboardInterrupt
    return int(process.returncode)


def _keep_tail(pipe: IO[bytes], tail: bytearray) -> None:
    with pipe:
        while chunk := os.read(pipe.fileno(), 65_536):
            tail[:] = (tail + chunk)[-TAIL_BYTES:]
