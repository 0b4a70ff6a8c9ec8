"""Dates and times in the usual spellings. Nothing is guessed: no missing year, zone or order of day and month."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, timezone
from typing import Literal, NamedTuple

from campaign.basics import times
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted

DateOrder = Literal["dmy", "mdy", "ymd"]

_ISO = re.compile(r"\d{4}-?\d\d-?\d\d(?P<clock>[T ]\d\d(:?\d\d){1,2}([.,]\d+)?(Z|[+-]\d\d(:?\d\d)?)?)?", re.ASCII)
_NUMERIC = re.compile(r"(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{1,2})\.?(?:[T_, ]+(.*))?", re.ASCII)
_SHORT_NAMED = re.compile(
    r"(\d\d)[-/.]?([a-z]{3,9})[-/.]?(\d\d)(?:[T_, ]+(?=\d\d?[:.h ap])(.*))?", re.ASCII | re.IGNORECASE
)
_YEAR_ONE = re.compile(r"(0001-01-01|0?1[/.-]0?1[/.-]0001)(?!\d)")
_CLOCK = re.compile(
    r"(?P<hour>\d{1,2})(?:[:.h](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,](?P<fraction>\d+))?)?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?)?"
    r" ?(?P<zone>[a-z]{1,5})? ?(?:(?P<sign>[+-])(?P<hours>\d{1,2}):?(?P<minutes>\d\d)?)?",
    re.ASCII | re.IGNORECASE,
)
_CLOCK_IN_TEXT = re.compile(
    r"(?:\bat )?\b(\d{1,2}(?::\d\d[\d:.,]*(?: ?[ap]\.?m\b\.?)?| ?[ap]\.?m\b\.?)(?: ?[a-z]{1,5}\b)?(?: ?[+-][\d:]+)?)",
    re.ASCII | re.IGNORECASE,
)
# Abbreviations with several meanings (CST, IST, BST) are left out, and so refused.
_ZONE_HOURS = {
    "Z": 0,
    "UT": 0,
    "UTC": 0,
    "GMT": 0,
    "WET": 0,
    "WEST": 1,
    "CET": 1,
    "CEST": 2,
    "EET": 2,
    "EEST": 3,
    "MSK": 3,
    "JST": 9,
    "KST": 9,
    "AEST": 10,
    "AEDT": 11,
    "EST": -5,
    "EDT": -4,
    "MST": -7,
    "MDT": -6,
    "PST": -8,
    "PDT": -7,
}


class AmbiguousDateError(InvalidInputError):
    """The day could be the month, or the year."""


class When(NamedTuple):
    """A time that a user stated. A date with no time stands at its local midnight."""

    at: int
    date_only: bool = False

    @property
    def day(self) -> str | None:
        """The date in ISO form, if that is all that was stated."""
        return times.local_day(times.moment(self.at)) if self.date_only else None


def when(value: str | date | None) -> When | None:
    if value is None:
        return None
    stated = parse(value) if isinstance(value, str) else value
    if not 1900 <= stated.year <= 9000:
        raise InvalidInputError(f"The date {quoted(value)} has an unlikely year. Write it like 2026-03-01 14:30.")
    if isinstance(stated, datetime):
        return When(times.instant(stated))
    return When(times.instant(datetime.combine(stated, time())), date_only=True)


def parse(text: str, order: DateOrder | None = None) -> date | datetime:
    """A date, or a datetime where the text has a time of day."""
    text = " ".join(text.replace("\u2212", "-").split())
    try:
        if iso := _ISO.fullmatch(text):
            return datetime.fromisoformat(text) if iso["clock"] else date.fromisoformat(text)
        if numeric := _NUMERIC.fullmatch(text):
            day, clock = _numeric_date(numeric, order), numeric[5]
        elif order == "ymd" and (short := _SHORT_NAMED.fullmatch(text)):
            day, clock = _named_date(f"{short[3]} {short[2]} {_latest_year_ending(int(short[1]))}"), short[4]
        elif order is None and year_may_be_first([text]):
            raise AmbiguousDateError(
                f"The date {quoted(text)} could be day first or year first. Write it like 2026-03-01."
            )
        else:
            found = _CLOCK_IN_TEXT.search(text)
            day, clock = _named_date(_CLOCK_IN_TEXT.sub(" ", text, count=1)), found[1] if found else None
        return datetime.combine(day, time_of_day(clock)) if clock else day
    except InvalidInputError:
        raise
    except (ValueError, OverflowError):
        raise InvalidInputError(f"{quoted(text)} is not a date. Write it like 2026-03-01 14:30.") from None


def order_shown_by(text: str) -> DateOrder | None:
    """The order of day and month, if this one date settles it."""
    numeric = _NUMERIC.fullmatch(" ".join(text.split()))
    # 26-03-13 may have its year first, so it settles nothing.
    if numeric is None or len(numeric[1]) > 2 or (numeric[2] == "-" and len(numeric[4]) < 4):
        return None
    first, second = int(numeric[1]), int(numeric[3])
    return "dmy" if second <= 12 < first else "mdy" if first <= 12 < second else None


def needs_order(text: str) -> bool:
    """Whether the date is all numbers and does not start with its year."""
    numeric = _NUMERIC.fullmatch(" ".join(text.split()))
    return numeric is not None and len(numeric[1]) <= 2


def has_short_year(text: str) -> bool:
    """Whether the date is like 25-Nov-03, where either number could be the year."""
    return _SHORT_NAMED.fullmatch(text) is not None


def year_may_be_first(texts: Iterable[str]) -> bool:
    """Such dates usually have the day first. That is in doubt if the year first makes them more recent, yet past."""
    if short := list(filter(has_short_year, texts)):
        with suppress(InvalidInputError):
            day_first, year_first = ([parse(text, order).toordinal() for text in short] for order in ("dmy", "ymd"))
            return min(day_first) < min(year_first) and max(year_first) <= date.today().toordinal() + 1
    return False


def is_unset(text: str) -> bool:
    """Go and .NET write the first day of year 1 for a time that was never set."""
    return _YEAR_ONE.match(text) is not None


def zone_abbreviated(text: str) -> timezone | None:
    """The zone that a name such as CET stands for, if it has only one meaning."""
    return timezone(timedelta(hours=_ZONE_HOURS[text]), text) if text in _ZONE_HOURS else None


def time_of_day(text: str) -> time:
    clock = _CLOCK.fullmatch(text)
    if clock is None or not (clock["minute"] or clock["half"]):
        raise ValueError(text)
    hour = int(clock["hour"])
    if clock["half"]:
        if hour > 12:
            raise ValueError(text)
        hour = hour % 12 + (12 if clock["half"] in "pP" else 0)
    microsecond = int((clock["fraction"] or "").ljust(6, "0")[:6])
    return time(hour, int(clock["minute"] or 0), int(clock["second"] or 0), microsecond, _zone(clock))


def _zone(clock: re.Match[str]) -> timezone | None:
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        return timezone(offset if clock["sign"] == "+" else -offset)
    if clock["zone"] is None:
        return None
    if (zone := zone_abbreviated(clock["zone"].upper())) is None:
        raise InvalidInputError(f"The time zone {quoted(clock['zone'])} is unclear. Write an offset such as +02:00.")
    return zone


def _numeric_date(numeric: re.Match[str], order: DateOrder | None) -> date:
    first, second, last = int(numeric[1]), int(numeric[3]), int(numeric[4])
    if len(numeric[1]) == 4:
        return date(first, second, last)
    if order == "ymd":
        if len(numeric[1]) != 2:
            raise ValueError(numeric[0])
        return date(_latest_year_ending(first), second, last)
    order = order or order_shown_by(numeric[0])
    if order is None and min(first, second) <= 12 and (first != second or (numeric[2] == "-" and last < 100)):
        raise AmbiguousDateError(
            f"The date {quoted(numeric[0])} could be day first or month first. Write it like 2026-03-01."
        )
    if len(numeric[4]) == 1:
        raise ValueError(numeric[0])
    year = last if len(numeric[4]) == 4 else _latest_year_ending(last)
    return date(year, first, second) if order == "mdy" else date(year, second, first)


def _latest_year_ending(digits: int) -> int:
    """Trials lie in the past. Next year is admitted so that a slip is refused and not moved back a century."""
    horizon = datetime.now(UTC).year + 1
    return horizon - (horizon - digits) % 100


def _named_date(text: str) -> date:
    from dateutil import parser

    if len(text) > 60 or not re.search("[a-z]{3}", text, re.IGNORECASE) or len(re.findall(r"\d+", text)) != 2:
        raise ValueError(text)
    # dateutil fills what is missing from a default, so two defaults must give one answer.
    first, second = (
        parser.parse(text, default=default, ignoretz=True) for default in (datetime(2000, 1, 1), datetime(2004, 3, 3))
    )
    if first != second:
        raise ValueError(text)
    return first.date() if re.search(r"\d{4}", text) else first.date().replace(_latest_year_ending(first.year % 100))
