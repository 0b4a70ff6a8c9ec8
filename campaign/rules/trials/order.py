"""The order of trials within a series. Neither a clock nor an unknown order can improve the record.

Trials go by time and then by entry, with three exceptions:

- a pass never goes ahead of a failure that an earlier write stored;
- a failure keeps its place when a later write puts another failure ahead of it;
- where the order is unknown, failures go first.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from campaign.basics import times
from campaign.basics.dates import When
from campaign.basics.errors import ConflictError, InvalidInputError, NotFoundError
from campaign.rules.records.series import Amount, in_a_message


def behind_failures(at: int, last_failure: int | None) -> int:
    """The time at which a new pass takes its place, in a series whose latest stored failure is at `last_failure`."""
    return at if last_failure is None else max(at, last_failure)


def behind_own_failures(at: int) -> int:
    """The time at which a pass takes its place, if failures of the same time came with it in no known order."""
    return at + 1


class Ranked(NamedTuple):
    """A failure, by its `rank` in its series in order of time, and the write that stored it.

    `displaces` is true of failures that the first release stored, which did move others back. Where ranks are
    credits, `weight` is the failure's own.
    """

    rank: Amount
    entry: int
    displaces: bool = False
    weight: Amount = 1


def kept_places(failures: Iterable[Ranked]) -> Iterator[Amount]:
    """Each failure's place, not counting the failures that later writes put ahead of it. They come in order."""
    ahead_by_entry: dict[int, Amount] = {}
    latest = 0
    for failure in failures:
        # Usually no failure is overtaken, and then there is no need to add up the others.
        overtaken = failure.entry < latest
        later = sum(ahead for entry, ahead in ahead_by_entry.items() if entry > failure.entry) if overtaken else 0
        yield failure.rank - later
        if not failure.displaces:
            ahead_by_entry[failure.entry] = ahead_by_entry.get(failure.entry, 0) + failure.weight
            latest = max(latest, failure.entry)


@dataclass
class Timeline:
    """The times of an object's fixes, in order, and of its latest trial that is not voided.

    `failures`, also in order, need only cover the days of trials that have a date and no time.
    """

    name: str
    fixes: list[int]
    last_trial: int | None
    failures: list[int]

    def series_at(self, at: int) -> int:
        """The index of the series that holds this time. At the very time of a fix, the later entry is the later."""
        return bisect_right(self.fixes, at)

    def series_for(self, at: int, believed: int | None) -> int:
        """A trial's series, if its tester believed that the series in that place, from 1, was the current one."""
        if believed is not None and believed > len(self.fixes) + 1:
            raise NotFoundError(
                f"There is no series {believed} of {in_a_message(self.name)}: it is in series {len(self.fixes) + 1}."
            )
        return self.series_at(at) if believed is None else min(self.series_at(at), believed - 1)

    def last(self, now: int) -> int:
        """The time for an entry that has none: after all else, whatever the clocks say."""
        return max(now, *self.fixes[-1:], now if self.last_trial is None else self.last_trial)

    def trial_time(self, stated: When | None, failed: bool, now: int) -> int:
        if stated is None:
            return self.last(now)
        refuse_future(stated.at, now)
        if not stated.date_only:
            return stated.at
        # A bare date follows that day's fix. A pass also follows that day's failures: it may not have come first.
        day_ends = times.end_of_day(stated.at)
        at = stated.at
        for events in [self.fixes] if failed else [self.fixes, self.failures]:
            if earlier := bisect_left(events, day_ends):
                at = max(at, events[earlier - 1])
        return at

    def bench_time(self, reckoned: int, believed: int | None, now: int) -> int:
        """The time for a result that a bench dated by its own reckoning, which may not move it out of its series."""
        if reckoned >= self.last(now):
            return self.last(now)
        opened = self.fixes if believed is None else self.fixes[: believed - 1]
        return max([reckoned - reckoned % times.SECOND, *opened[-1:]])

    def fix_time(self, stated: When | None, now: int) -> int:
        if stated is None:
            return self.last(now)
        refuse_future(stated.at, now)
        at = self.last(stated.at)
        if at > (times.end_of_day(stated.at) - 1 if stated.date_only else stated.at):
            event = "trial" if at == self.last_trial else "fix"
            latest = times.moment(at)
            when = f"on {times.local_day(latest)}" if stated.date_only else f"at {times.local(latest)}"
            raise ConflictError(
                f"A fix cannot be dated before the last {event} of {in_a_message(self.name)}, {when}. "
                "Give a later time, or leave the time out."
            )
        return at


def refuse_future(at: int, now: int) -> None:
    if at > now + times.DAY:
        raise InvalidInputError(
            f"{times.local(times.moment(at))} is more than a day in the future. Check the date and this computer's "
            "clock."
        )
