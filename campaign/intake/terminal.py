"""Lending the terminal to a command that asks for a password, on POSIX.

The command has a process group of its own, so that all of it can be ended. The system stops such a group when it
touches the terminal. Only then does it get the terminal, so any other command leaves Ctrl-C to this process.
"""

import os
import signal
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

from campaign.basics import host


class Terminal:
    """`device` is None if this process has no terminal to lend."""

    def __init__(self, device: int | None, process: "subprocess.Popen[bytes]", at_end: ExitStack) -> None:
        self._device, self._group, self._at_end = device, process.pid, at_end
        self._witness: subprocess.Popen[bytes] | None = None
        self._is_lent = False
        if device is not None:
            # An idle member shows what the group was sent, which a command may ignore: a stop, or Ctrl-C.
            with suppress(OSError):  # the command may have ended already
                self._witness = subprocess.Popen(
                    ["cat"], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, process_group=self._group
                )
                at_end.callback(self._dismiss_witness)

    def is_wanted(self) -> bool:
        if self._witness is None:
            return False
        import psutil

        try:
            # The command may have been stopped before the witness joined it.
            members = map(psutil.Process, (self._witness.pid, self._group))
            return any(member.status() == psutil.STATUS_STOPPED for member in members)
        except psutil.Error:
            return False

    def lend(self) -> None:
        import termios

        assert self._device is not None
        if not self._is_lent:
            self._is_lent = True
            # A job in the background is stopped here, until it is brought to the foreground.
            os.tcsetpgrp(self._device, self._group)
            self._at_end.callback(_take_back, self._device, termios.tcgetattr(self._device))
        os.killpg(self._group, signal.SIGCONT)

    def saw_ctrl_c(self) -> bool:
        return self._is_lent and self._witness is not None and self._witness.poll() == -signal.SIGINT

    def _dismiss_witness(self) -> None:
        assert self._witness is not None
        self._witness.send_signal(signal.SIGCONT)
        self._witness.communicate()


@contextmanager
def terminal_for(process: "subprocess.Popen[bytes]") -> Iterator[Terminal]:
    with ExitStack() as at_end:
        device = None
        if not host.is_windows():
            with suppress(OSError):
                at_end.callback(os.close, device := os.open("/dev/tty", os.O_RDWR))
        yield Terminal(device, process, at_end)


def _take_back(device: int, settings: list[int | list[int | bytes]]) -> None:
    """With its settings, since a command that is ended at its prompt leaves the echo off."""
    import termios

    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTTOU])
    try:
        with suppress(OSError, termios.error):  # the terminal may have been closed
            os.tcsetpgrp(device, os.getpgrp())
            termios.tcsetattr(device, termios.TCSANOW, settings)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)
