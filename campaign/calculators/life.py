"""The life-data calculator."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.formats import counted
from campaign.basics.messages import Setting
from campaign.basics.values import Number, amount, consumer_risk, whole
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.tables import Table, unused_column_warnings
from campaign.intake.formats.readers import open_table
from campaign.intake.logs import life_table
from campaign.intake.logs.life_table import LifeRow, LifeTable
from campaign.intake.readings import Reading
from campaign.rules.protocol.wording import cautions
from campaign.stats.life.fitting import LifeModel, fit_all
from campaign.stats.life.lifetimes import LONGEST, SHORTEST, Lifetime, Lifetimes
from campaign.stats.life.longer_trials import MAX_SHAPE, MIN_SHAPE


def life(
    file: FilePath,
    reading: Reading | None = None,
    *,
    confidence: Number | None = None,
    risk: Number | None = None,
    at: Number | None = None,
    fail_words: str | Iterable[str] = (),
    censored_words: str | Iterable[str] = (),
    shape: Number | None = None,
) -> LifeModel:
    """Fit the λ-law, Weibull, exponential and lognormal laws of life to a table of times, and say which fits best.

    file: a table with a column of times, and optionally of events (failed or censored) and of counts. With no events,
        every time is a failure. With a column `since`, each failure happened between that inspection and the row's
        time. One that is "left censored", or has a time such as <100, happened before it. "-" is standard input.
    reading: how to read it, where the file alone does not say. The roles are time, event, count, since and unit.
    confidence: the confidence of each one-sided bound, by default 90%.
    risk: 1 minus the confidence. Give either.
    at: a time at which to give the reliability too.
    fail_words: a word or words for a failure, beside the usual ones.
    censored_words: the same for a unit that had not failed by its time.
    shape: a Weibull shape that is known beforehand (Weibayes). It gives bounds even if no unit has failed.

    Raises InvalidInputError if the file cannot be read in just one way, a value is out of range, or no time is above
    zero.
    """
    reading = reading or Reading()
    with open_table(file, life_table.layout(reading), reading) as table:
        rows, lifetimes = LifeTable(table, reading, fail_words, censored_words), _Lifetimes(table)
        data = Lifetimes.of(lifetimes.of(rows.rows()))
    head = table.head
    unused = (place for place in head.spare() if head.title(place) or any(head.sample[place]))
    return replace(
        fitted(data, confidence, risk, at, (*lifetimes.warnings(), *rows.notes()), shape),
        columns={role: head.title(place) or str(place + 1) for role, place in head.columns.items()},
        unused_columns=tuple(head.title(place) or str(place + 1) for place in unused),
    )


def fitted(
    data: Lifetimes,
    confidence: Number | None,
    risk: Number | None,
    at: Number | None,
    warnings: tuple[str, ...],
    shape: Number | None = None,
) -> LifeModel:
    beta = consumer_risk(risk, "0.9" if risk is None and confidence is None else confidence)
    if not 1e-9 <= beta <= 1 - 1e-9:
        raise InvalidInputError("For life data, the confidence must lie between 1e-9 and 1 − 1e-9.")
    if not data.times.size:
        raise InvalidInputError("No unit has a time above zero, so there is nothing to fit.")
    known_shape = None if shape is None else amount(shape, "shape")
    if known_shape and not MIN_SHAPE <= known_shape <= MAX_SHAPE:
        raise InvalidInputError(f"The shape must be from {MIN_SHAPE} to {MAX_SHAPE}.")
    time = None if at is None else _time_asked_about(at)
    return fit_all(data, beta, time, warnings + cautions(None, beta), float(known_shape) if known_shape else None)


def _time_asked_about(at: Number) -> float:
    try:
        return read_time(at, "time")
    except InvalidInputError as error:
        raise InvalidInputError(Setting("at"), ": ", error.message) from None


def read_time(value: Number, label: str) -> float:
    time = float(amount(value, label))
    if not SHORTEST <= time <= LONGEST:
        raise InvalidInputError(f"The {label} must be from {SHORTEST:g} to {LONGEST:g}. Use another unit.")
    return time


class _Lifetimes:
    """The lifetimes in a table's rows. `warnings` is complete once they have been read."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._never_inspected = self._open_ended = 0

    def of(self, rows: Iterable[LifeRow]) -> Iterator[Lifetime]:
        for row in rows:
            units = row.record.optional("count", partial(whole, most=10**12), 1)
            # A unit censored at time zero has shown nothing.
            if units and (lifetime := self._lifetime(row, units)).time:
                yield lifetime

    def warnings(self) -> tuple[str, ...]:
        found = []
        if "event" not in self._table.columns and (unused := unused_column_warnings(self._table)):
            found += ["No event column was found, so every time is counted as a failure.", *unused]
        if self._never_inspected:
            found.append(
                f"No earlier inspection is given for {counted(self._never_inspected, 'failure')}, so each may have "
                "happened at any time from 0. For an exact time, write it in both columns."
            )
        if self._open_ended:
            found.append(
                f"No time is given for {counted(self._open_ended, 'unit')}. Each such unit is counted as working at "
                "its last inspection."
            )
        return tuple(found)

    def _lifetime(self, row: LifeRow, units: int) -> Lifetime:
        record, failed, is_left_censored = row
        if not failed and record.has("since") and not record.has("time"):
            self._open_ended += units
            return Lifetime(record.required("since", _inspection), False, units)
        if failed is False:
            return Lifetime(record.required("time", _time_or_zero), False, units)
        time = record.required("time", read_time)
        if is_left_censored:
            return Lifetime(time, True, units, 0.0)
        if "since" not in self._table.columns:
            return Lifetime(time, True, units)
        self._never_inspected += 0 if record.has("since") else units
        since = record.optional("since", _inspection, 0.0)
        if since > time:
            raise record.error(
                "The last inspection that the unit passed is later than the time when its failure was found. Check "
                "both times.",
                "since",
            )
        return Lifetime(time, True, units, since)


def _time_or_zero(cell: str, label: str) -> float:
    return read_time(cell, label) if amount(cell, label, zero=True) else 0.0


def _inspection(cell: str, _label: str) -> float:
    try:
        return _time_or_zero(cell, "time of the last inspection")
    except InvalidInputError as error:
        raise InvalidInputError(
            error.message, " To leave the column out, give ", choose_column("since", ""), "."
        ) from None
