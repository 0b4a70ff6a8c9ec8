"""Finding trials: by what they say within one campaign, and by their serial across all."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from sqlalchemy import ColumnElement, and_, func, or_

from campaign.basics.text import name_key, storable
from campaign.rules.records.history import Outcome, Trials
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.scope import CampaignScope
from campaign.store.trials import history_queries

_TRIALS, _FAILURES, _CORRECTIONS = tables.trials.c, tables.failures.c, tables.corrections.c
_LONGEST_NUMBER = 18


@dataclass(frozen=True)
class TrialFilter:
    """Which rows of trials are wanted. What is left out does not narrow them.

    text: part of an object's name, a serial, a lot, a note, an operator or what was seen, or else a trial's number.
    voided: only rows with a voided trial.
    span: only rows with a trial from the first of these numbers to the second.
    """

    object: str | None = None
    text: str = ""
    outcome: Outcome | None = None
    voided: bool = False
    span: tuple[int, int] | None = None


def matching(
    stored: StoredCampaign, wanted: TrialFilter, limit: int, offset: int, *, oldest_first: bool
) -> tuple[list[Trials], int]:
    """One page of rows, and how many match in all."""
    scope, conditions = stored.scope, list(_conditions(stored, wanted))
    total = scope.first(scope.select(tables.trials, func.count()).where(*conditions))[0]
    order = _TRIALS.number if oldest_first else _TRIALS.number.desc()
    page = scope.select(tables.trials, _TRIALS.number).where(*conditions).order_by(order).limit(limit).offset(offset)
    rows = history_queries.trials_where(stored, None, _TRIALS.number.in_([number for (number,) in scope.all(page)]))
    return rows if oldest_first else rows[::-1], total


def serials(scope: CampaignScope) -> Iterator[str]:
    """Each once. They are compared in Python, since SQLite knows the letter case of ASCII alone."""
    for batch in scope.batches(scope.select(tables.trials, _TRIALS.serial).where(_TRIALS.serial != "").distinct()):
        yield from (serial for (serial,) in batch)


def with_serials(stored: StoredCampaign, spellings: Collection[str]) -> list[Trials]:
    return history_queries.trials_where(stored, None, _TRIALS.serial.in_(spellings))


def _conditions(stored: StoredCampaign, wanted: TrialFilter) -> Iterator[ColumnElement[bool]]:
    if wanted.object is not None:
        yield _TRIALS.series.in_([series.number for series in stored.find(wanted.object).series])
    if wanted.outcome is not None:
        yield _TRIALS.failed == int(wanted.outcome is Outcome.FAIL)
    if wanted.span is not None:
        yield _overlaps(*wanted.span)
    if wanted.voided:
        within = _CORRECTIONS.trial.between(_TRIALS.number, _TRIALS.number + _TRIALS["count"] - 1)
        yield stored.scope.select(tables.corrections).where(_CORRECTIONS.kind == "void", within).exists()
    if text := storable(wanted.text).strip():
        yield or_(*_mentions(stored, text))


def _overlaps(first: int, last: int) -> ColumnElement[bool]:
    return and_(_TRIALS.number <= last, _TRIALS.number + _TRIALS["count"] > first)


def _mentions(stored: StoredCampaign, text: str) -> Iterator[ColumnElement[bool]]:
    # The usual spellings are each tried, for the alphabets whose case SQLite cannot fold.
    spellings = {text} if text.isascii() else {text, text.lower(), text.upper(), text.capitalize()}

    def holds_text(column: ColumnElement[str]) -> ColumnElement[bool]:
        return or_(*(column.icontains(spelling, autoescape=True) for spelling in spellings))

    yield from map(holds_text, (_TRIALS.serial, _TRIALS.lot, _TRIALS.note, _TRIALS.operator))
    yield _TRIALS.number.in_(stored.scope.select(tables.failures, _FAILURES.number).where(holds_text(_FAILURES.mode)))
    seen = tables.observations.c
    described = or_(holds_text(seen.seen), holds_text(seen.mode))
    yield _TRIALS.number.in_(stored.scope.select(tables.observations, seen.trial).where(described))
    named = (item for key, item in stored.objects.items() if name_key(text) in key)
    yield _TRIALS.series.in_([series.number for item in named for series in item.series])
    if text.isdecimal() and len(text) <= _LONGEST_NUMBER:
        yield _overlaps(int(text), int(text))
