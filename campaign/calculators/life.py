"""The life-data calculator."""

from collections.abc import Iterable
from dataclasses import replace

from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.messages import Setting
from campaign.basics.values import Number, consumer_risk
from campaign.calculators.life_table import LifeTable, read_time
from campaign.intake.columns import life_events
from campaign.intake.columns.headers import Layout, column_roles
from campaign.intake.formats.readers import open_table
from campaign.intake.readings import Reading
from campaign.rules.protocol.wording import cautions
from campaign.stats.life.fitting import LifeModel, fit_all
from campaign.stats.life.lifetimes import Lifetimes

_ROLES = column_roles("life", "time", "event", "count", "since", required=["time"], strict=["time"])


def life(
    file: FilePath,
    reading: Reading | None = None,
    *,
    confidence: Number | None = None,
    risk: Number | None = None,
    at: Number | None = None,
    fail_words: str | Iterable[str] = (),
    censored_words: str | Iterable[str] = (),
) -> LifeModel:
    """Fit the λ-law, Weibull and exponential laws of life to a table of times, and say which fits best.

    Args:
        file: A table with a column of times, and optionally of events (failed or censored) and of counts.
            With no events, every time is a failure. With a column `since`, each failure happened between that
            inspection and the row's time. "-" is standard input.
        reading: How to read it, where the file alone does not say. The roles are time, event, count and since.
        confidence: The confidence of each one-sided bound, by default 90%.
        risk: 1 minus the confidence. Give either.
        at: A time at which to give the reliability too.
        fail_words: A word or words for a failure, beside the usual ones.
        censored_words: The same for a unit that had not failed by its time.

    Raises:
        InvalidInputError: The file cannot be read in just one way, a value is out of range, or no time is above zero.
    """
    reading = reading or Reading()
    with open_table(file, Layout(_ROLES, reading.choices(), life_events.is_usual, lone="time"), reading) as table:
        rows = LifeTable(table, reading, fail_words, censored_words)
        data = Lifetimes.of(rows.lifetimes())
    model = fitted(data, confidence, risk, at, rows.warnings())
    return replace(model, columns=rows.columns, unused_columns=rows.unused_columns)


def fitted(
    data: Lifetimes,
    confidence: Number | None,
    risk: Number | None,
    at: Number | None,
    warnings: tuple[str, ...],
) -> LifeModel:
    beta = consumer_risk(risk, "0.9" if risk is None and confidence is None else confidence)
    if not 1e-9 <= beta <= 1 - 1e-9:
        raise InvalidInputError("For life data, the confidence must lie between 1e-9 and 1 − 1e-9.")
    if not data.times.size:
        raise InvalidInputError("No unit has a time above zero, so there is nothing to fit.")
    return fit_all(data, beta, None if at is None else _time_asked_about(at), warnings + cautions(None, beta))


def _time_asked_about(at: Number) -> float:
    try:
        return read_time(at, "time")
    except InvalidInputError as error:
        raise InvalidInputError(Setting("at"), ": ", error.message) from None
