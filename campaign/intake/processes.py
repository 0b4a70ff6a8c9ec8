"""Starting, watching and ending other programs, on POSIX and on Windows."""

import os
import re
import shutil
import signal
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from campaign.basics import host
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted

if TYPE_CHECKING:
    import psutil

GRACE_SECONDS = 1.0
_WATCH_SECONDS = 0.05
_BATCH_ENDINGS = (".bat", ".cmd")


def launchable(command: Sequence[str]) -> Sequence[str] | str:
    """The command as `Popen` needs it. Windows by itself looks only for an .exe."""
    if not host.is_windows():
        return command
    program, *arguments = command
    endings = [""] if program.lower().endswith(_BATCH_ENDINGS) else [".exe", *_BATCH_ENDINGS]
    found = next(filter(None, (shutil.which(program + ending) for ending in endings)), "")
    return _batch_line([str(Path(found).absolute()), *arguments]) if found.lower().endswith(_BATCH_ENDINGS) else command


def _batch_line(words: Sequence[str]) -> str:
    """cmd.exe runs a batch file, and parses its words again: outside quotes, & would start another command."""
    if unsafe := re.search(r'["\r\n]|%.*%', " ".join(words)):
        raise InvalidInputError(
            f"Cannot start {quoted(words[0])}: Windows would change {quoted(unsafe[0])} when passing it to a batch "
            "file. This does not count as a trial. Put that text in the batch file itself."
        )
    line = " ".join(word if re.fullmatch(r"[\w+./:\\-]+", word) else _in_quotes(word) for word in words)
    # /d skips the registry's start-up commands, /v:off leaves ! alone, and /s removes only the outer quotes.
    return f'"{os.environ.get("COMSPEC", "cmd.exe")}" /d /v:off /s /c "{line}"'


def _in_quotes(word: str) -> str:
    """A last backslash is doubled, or a program that the word is passed on to would take it to escape the quote."""
    return '"' + re.sub(r"\\+$", r"\g<0>\g<0>", word) + '"'


def end_tree(process: "subprocess.Popen[bytes]") -> None:
    """End a process and all that it started. On POSIX it must lead a group, which is first asked to stop."""
    import psutil

    # Listed first, because a child cannot be traced once its parent has gone.
    family = _family(process)
    try:
        if not host.is_windows():
            with suppress(ProcessLookupError, PermissionError, subprocess.TimeoutExpired):
                os.killpg(process.pid, signal.SIGTERM)
                os.killpg(process.pid, signal.SIGCONT)  # a stopped process acts on no signal
                process.wait(GRACE_SECONDS)
    finally:
        if not host.is_windows():
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
        for member in family:
            with suppress(psutil.Error):
                member.kill()
    process.kill()
    process.wait()


def output_within(command: Sequence[str], request: bytes, most_bytes: int) -> bytes | None:
    """What a command prints, or None if it fails.

    Where the command cannot cap its own memory, it is watched from here.
    """
    unsent: bytes | None = request
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        try:
            while True:
                with suppress(subprocess.TimeoutExpired):
                    printed, _ = process.communicate(unsent, None if host.caps_memory() else _WATCH_SECONDS)
                    return None if process.returncode else printed
                unsent = None
                if _memory_of(process) > most_bytes:
                    end_tree(process)
                    return None
        finally:
            process.kill()


def _family(process: "subprocess.Popen[bytes]") -> list["psutil.Process"]:
    import psutil

    try:
        parent = psutil.Process(process.pid)
        return [parent, *parent.children(recursive=True)]
    except psutil.Error:
        return []


def _memory_of(process: "subprocess.Popen[bytes]") -> int:
    """With its children's, since the python.exe of a virtual environment only starts the real one."""
    import psutil

    total = 0
    for member in _family(process):
        with suppress(psutil.Error):
            # On Windows `vms` is the memory committed. On macOS it is mostly address space that is never used.
            memory = member.memory_info()
            total += memory.vms if host.is_windows() else memory.rss
    return total
