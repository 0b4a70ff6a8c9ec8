"""What tells an imported trial from its neighbours in the file. A trial that was logged has no origin.

The store keeps an origin as one integer, its code, and so do batches, for speed. Only this file knows what a code
means. Released databases hold these codes, so the encoding must not change.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from heapq import nlargest
from itertools import pairwise
from typing import NamedTuple, NewType, cast

from campaign.basics.times import DAY, MINUTE, SECOND

OriginCode = NewType("OriginCode", int)


@dataclass(frozen=True)
class WrittenTime:
    """The row has a time of day. `clock` is that time as written, and so the same in whatever zone it is read."""

    clock: int


@dataclass(frozen=True)
class PlaceInDay:
    """The row has only a date. A failure also counts its object's trials before it on that day; a pass counts none."""

    midnight: int
    trials_before: int = 0


@dataclass(frozen=True)
class PlaceInFile:
    """An undated failure is its object's `trial`th in the file, so that another file's failure is not taken for it."""

    trial: int


@dataclass(frozen=True)
class UndatedPass:
    """The origin of a pass with no date. All such passes look alike."""


@dataclass(frozen=True)
class Content:
    """The trial comes from a report, which is known by a digest of what it says."""

    digest: bytes


class Span(NamedTuple):
    """The codes from `first` to `last`."""

    first: int
    last: int


Origin = WrittenTime | PlaceInDay | PlaceInFile | UndatedPass | Content


def encode(origin: Origin) -> OriginCode:
    match origin:
        case WrittenTime(clock):
            return OriginCode(clock)
        case PlaceInDay(midnight, trials_before):
            return OriginCode(midnight + trials_before % SECOND)
        case PlaceInFile(trial):
            return OriginCode(-trial)
        case UndatedPass():
            return OriginCode(0)
        case Content(digest):
            return OriginCode(int.from_bytes(digest[:7]) + 1)


def decode(code: OriginCode) -> Origin:
    """A digest's code cannot be told from a time's, and comes back as one. Either singles out its trial.

    A time before 1970 comes back as a place in the file.
    """
    if code <= 0:
        return PlaceInFile(-code) if code else UndatedPass()
    since_midnight = code % DAY
    return WrittenTime(code) if since_midnight >= SECOND else PlaceInDay(code - since_midnight, since_midnight)


# The same for whole columns, with no object made for each row.


def encode_clocks(clocks: Iterable[int | None]) -> list[OriginCode | None]:
    """The code of each time as written. A bare date, given as its midnight, is first in its day."""
    return cast(list[OriginCode | None], list(clocks))


def midnights(codes: Iterable[OriginCode | None]) -> list[int | None]:
    """For each row not yet placed in its day: its date, None if it has a time of day, or 0 if it has neither."""
    return [0 if not code else None if code % DAY else code for code in codes]


def days(codes: Iterable[OriginCode]) -> list[OriginCode | None]:
    """Each code as if its row had only the date, and was not yet placed in its day."""
    return [OriginCode(code - code % DAY) if code > 0 else None for code in codes]


def any_has_seconds(codes: Iterable[OriginCode | None]) -> bool:
    return any(code % MINUTE for code in codes if code)


def written_times(codes: Iterable[OriginCode], tick: int) -> list[int | None]:
    """Each WrittenTime cut to a whole number of `tick`s, and None for any other origin."""
    return [code - code % tick if code > 0 and code % DAY >= SECOND else None for code in codes]


def spans_around(codes: Iterable[OriginCode], most: int) -> list[Span]:
    """At most so many spans, in order, that hold every code which could be the same origin as one of these."""
    minutes = sorted({code - code % MINUTE for code in codes})
    widest_gaps = sorted(nlargest(most - 1, range(1, len(minutes)), key=lambda at: minutes[at] - minutes[at - 1]))
    bounds = [0, *widest_gaps, len(minutes)] if minutes else []
    return [Span(minutes[start], minutes[end - 1] + MINUTE - 1) for start, end in pairwise(bounds)]
