"""Failures as a laboratory follows them up: who has each, whether it is closed, and which modes are commonest."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import StrEnum
from typing import Self

from campaign.basics import times
from campaign.basics.text import loose_key, shortened
from campaign.rules.records.history import Failure, joined_once

_LONGEST_MODE = 120


class FailureState(StrEnum):
    """What has become of a failure.

    OPEN: nothing yet. That includes a failure which the plan allows.
    FIXED, WAIVED: a fix followed it, or it was accepted with no fix.
    SURVIVED: it came after the length of its life test, and counts as a pass.
    REMOVED: its object was taken out of the system.
    """

    OPEN = "open"
    FIXED = "fixed"
    WAIVED = "waived"
    SURVIVED = "survived"
    REMOVED = "removed"

    @classmethod
    def of(cls, failure: Failure, *, in_system: bool = True) -> Self:
        applying = {
            cls.SURVIVED: failure.survived,
            cls.FIXED: failure.action,
            cls.WAIVED: failure.waived,
            cls.REMOVED: not in_system,
        }
        return next((state for state, applies in applying.items() if applies), cls.OPEN)


@dataclass(frozen=True, kw_only=True)
class TrackedFailure(Failure):
    """A `Failure` of the campaign named `campaign`, with its follow-up.

    mode: the latest mode that it was given or, with none, the first line of what was seen.
    logged_mode: the one that it was logged with.
    state, open: what has become of it, and whether that is nothing yet.
    owner: who follows it up.
    days_open: the days until its fix or, while it is open, until today. Otherwise None.
    measured_in: the unit of its value or duration.
    """

    campaign: str
    state: FailureState
    open: bool
    owner: str | None
    days_open: int | None
    measured_in: str | None
    logged_mode: str | None

    @property
    def seen(self) -> str | None:
        """How it showed, beyond its `mode`: any other mode that it had, and the words that were added."""
        said = (text for item in self.observations for text in (item.mode, item.seen))
        return joined_once(text for text in (self.logged_mode, *said) if text != self.mode)


@dataclass(frozen=True)
class ModeCount:
    """How many failures have one `mode`. Modes match as names do, and the commonest spelling is given."""

    mode: str
    count: int


@dataclass(frozen=True)
class FailureList:
    """Some `failures`, the open ones first and then the latest, with their `modes`, the commonest first."""

    failures: tuple[TrackedFailure, ...]
    modes: tuple[ModeCount, ...]


def tracked(failure: Failure, campaign: str, measured_in: str | None, in_system: bool, today: date) -> TrackedFailure:
    added, state = failure.observations, FailureState.of(failure, in_system=in_system)
    modes = [*(item.mode for item in reversed(added)), failure.mode, *(item.seen for item in added)]
    owners = [item.owner for item in added if item.owner is not None]
    fixed_on = times.day_of(failure.fix.when) if failure.fix else None
    until = today if state is FailureState.OPEN else fixed_on
    return TrackedFailure(
        **vars(replace(failure, mode=next(map(mode_name, filter(None, modes)), None))),
        campaign=campaign,
        state=state,
        open=state is FailureState.OPEN,
        owner=(owners[-1] or None) if owners else None,
        days_open=None if until is None else max((until - times.day_of(failure.when)).days, 0),
        measured_in=measured_in,
        logged_mode=failure.mode,
    )


def mode_name(text: str) -> str:
    """A test report's message can fill pages."""
    return shortened(" ".join(text.strip().partition("\n")[0].split()), _LONGEST_MODE)


def count_modes(modes: Iterable[str | None]) -> tuple[ModeCount, ...]:
    spellings: dict[str, Counter[str]] = {}
    for mode in filter(None, modes):
        spellings.setdefault(loose_key(mode), Counter())[mode] += 1
    counts = (ModeCount(own.most_common(1)[0][0], own.total()) for own in spellings.values())
    return tuple(sorted(counts, key=lambda item: -item.count))


def listed(failures: Sequence[TrackedFailure]) -> FailureList:
    ordered = sorted(failures, key=lambda item: (item.open, item.at, item.trial), reverse=True)
    return FailureList(tuple(ordered), count_modes(item.mode for item in failures))
