"""Test benches whose units have hidden true lives or values, and what a technician writes down of them.

Each bench does an amount of testing that was fixed beforehand, and never lies about a reading. `rate` is the truth
about one object: −ln of its reliability, or 1 over its MTBF.
Entries come in the order in which things happened.
"""

import math
from dataclasses import dataclass
from decimal import Decimal
from statistics import NormalDist
from typing import NamedTuple


class Entry(NamedTuple):
    """`merit` is what a sheet that is sorted best first goes by, among the passes."""

    failed: bool
    serial: str | None = None
    duration: Decimal | None = None
    value: Decimal | None = None
    merit: float = 0


def written(number):
    return Decimal(f"{number:.4f}")


@dataclass(frozen=True)
class Shots:
    """A batch of trials that pass or fail."""

    trials: int

    def run(self, rate, random):
        return [Entry(bool(failed)) for failed in random.random(self.trials) > math.exp(-rate)]


@dataclass(frozen=True)
class Gauge:
    """A batch of normal values, with a lower limit of 0."""

    units: int

    def run(self, rate, random):
        values = map(written, random.normal(NormalDist().inv_cdf(math.exp(-rate)), 1, self.units))
        return [Entry(value < 0, value=value, merit=value) for value in values]


@dataclass(frozen=True)
class LifeRig:
    """Units that run side by side until `end`, with Weibull lives of shape 2 and a mission of 100.

    A failure is found at the next of the `inspections`. With none, a logger gives its very time.
    """

    units: int
    end: int
    inspections: int | None

    def run(self, rate, random):
        entries, looks = [], self.inspections or 1
        for unit, life in enumerate(100 * (random.exponential(1 / rate, self.units)) ** 0.5):
            for time in (self.end * look / looks for look in range(1, looks + 1)):
                found = time if self.inspections or life > time else life
                entries.append(Entry(bool(life <= time), f"U{unit}", written(found)))
                if life <= time:
                    break
        return sorted(entries, key=lambda entry: entry.duration)


@dataclass(frozen=True)
class Fleet:
    """Repairable units that each run for `time`. Their hours are written down at the end, or at each failure too."""

    units: int
    time: int
    hours_at_failures: bool

    def run(self, rate, random):
        events = []
        for serial in (f"U{unit}" for unit in range(self.units)):
            since = 0
            for at in sorted(random.uniform(0, self.time, random.poisson(rate * self.time))):
                events.append((at, Entry(True, serial, written(at - since) if self.hours_at_failures else None)))
                since = at if self.hours_at_failures else 0
            events.append((self.time, Entry(False, serial, written(self.time - since))))
        return [entry for _, entry in sorted(events, key=lambda event: event[0])]


def as_it_happened(entries, random):
    return entries


def shuffled(entries, random):
    return [entries[place] for place in random.permutation(len(entries))]


def best_first(entries, random):
    return sorted(entries, key=lambda entry: (entry.failed, -entry.merit))
