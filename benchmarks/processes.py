"""Timing whole processes side by side."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

CAMPAIGN = str(Path(sys.executable).with_name("campaign"))


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(*command):
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"Failed: {' '.join(command)}")
    return Cost(time.perf_counter() - started, usage.ru_maxrss * 1024 / 1e6)


def campaign(database, *words):
    return run(CAMPAIGN, "--db", database, *words)


def side_by_side(rounds, *sides):
    """Each side's median time and greatest memory. They take turns, so that a busy moment hits all alike."""
    costs = [[side() for side in sides] for _ in range(rounds)]
    return [
        Cost(statistics.median(cost.seconds for cost in own), max(cost.megabytes for cost in own))
        for own in zip(*costs, strict=True)
    ]
