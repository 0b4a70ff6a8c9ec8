"""A command run as one trial."""

import os
import subprocess
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import IO

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted
from campaign.intake.processes import GRACE_SECONDS, end_tree, launchable

TAIL_BYTES = 2000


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


def attempt(command: Sequence[str], timeout: float | None, *, read_last_line: bool = False) -> Attempt:
    started = time.monotonic()
    words = launchable(command)
    try:
        process = subprocess.Popen(
            words,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE if read_last_line else subprocess.STDOUT,
            start_new_session=True,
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
        status = process.wait(timeout)
        fault = None if status == 0 else f"Exit status {status}" if status > 0 else f"Ended by signal {-status}"
    except subprocess.TimeoutExpired:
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


def _keep_tail(pipe: IO[bytes], tail: bytearray) -> None:
    with pipe:
        while chunk := os.read(pipe.fileno(), 65_536):
            tail[:] = (tail + chunk)[-TAIL_BYTES:]
