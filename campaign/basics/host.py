"""The one place that asks which system this is, so that tests can give another answer."""

import os
import sys


def is_windows() -> bool:
    return os.name == "nt"


def caps_memory() -> bool:
    """Whether a process can limit its own memory. Windows has no `setrlimit`, and macOS does not enforce this one."""
    return not is_windows() and sys.platform == "linux"
