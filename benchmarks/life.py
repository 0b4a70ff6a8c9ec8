"""A life test whose rig gives a reading of each of its units every few minutes."""

import random
from datetime import datetime, timedelta
from itertools import count
from pathlib import Path

from benchmarks.processes import campaign, side_by_side
from benchmarks.table import compare, within

UNITS, FEW, MANY = 20, 100, 100_000


def fill(readings):
    chance, start, hours = random.Random(1), datetime(2024, 1, 1), [0.0] * UNITS
    with Path("life.csv").open("w") as file:
        file.write("time,serial,outcome,duration (h)\n")
        for row in range(readings):
            hours[row % UNITS] += chance.uniform(0.1, 0.3)
            at = start + timedelta(seconds=60 * row + chance.randrange(60))
            file.write(f"{at},U{row % UNITS},pass,{hours[row % UNITS]:.2f}\n")
    plan = "--reliability", "0.9", "--risk", "0.1", "--mission", "500", "--shape", "2", "--measured-in", "h"
    campaign(f"life-{readings}.db", "new", "c", *plan, "--object", "pump")
    campaign(f"life-{readings}.db", "import", "c", "life.csv", "--object", "pump")


def measure():
    totals = count(2000)

    def log(readings):
        return campaign(f"life-{readings}.db", "log", "c", "pass", "--serial", "U1", "--duration", str(next(totals)))

    for readings in (FEW, MANY):
        fill(readings)
    many, few = side_by_side(15, lambda: log(MANY), lambda: log(FEW))
    compare("`log` in a life test of 100,000 readings", many.seconds, "100 readings", few.seconds, 1.3)
    issuing = campaign(f"life-{MANY}.db", "certify", "c", "--by", "Quality lead", "-o", "life.html")
    within(f"Its certificate ({issuing.seconds:.0f} s)", Path("life.html").stat().st_size / 1e6, 3)
