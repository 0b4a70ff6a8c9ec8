"""Invented logs, and campaigns filled from them."""

from datetime import datetime, timedelta
from pathlib import Path

from benchmarks.processes import campaign

OBJECTS = 1000
FEW, SOME, HALF, MANY = 1000, 100_000, 500_000, 1_000_000


def write_log(rows):
    """The objects take turns. Every tenth fails once, in the middle of the log."""
    start = datetime(2024, 1, 1)
    with Path(f"{rows}.csv").open("w") as file:
        file.write("time,object,outcome,serial,operator\n")
        for row in range(rows):
            outcome = "fail" if row // OBJECTS == rows // OBJECTS // 2 and row % 10 == 0 else "pass"
            file.write(
                f"{start + timedelta(seconds=7 * row)},unit-{row % OBJECTS},{outcome},SN{row:08},bench-{row % 7}\n"
            )


def import_log(rows, suffix="csv"):
    Path(f"{rows}.db").unlink(missing_ok=True)
    return fill(f"{rows}.db", f"{rows}.{suffix}")


def fill(database, file):
    campaign(database, "new", "c", "--reliability", "0.99", "--risk", "0.1")
    return campaign(database, "import", "c", file)
