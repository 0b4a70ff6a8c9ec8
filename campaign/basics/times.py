"""Instants, kept as whole microseconds since 1970 in UTC."""

import time
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

from campaign.basics.text import name_key

SECOND = 1_000_000
MINUTE = 60 * SECOND
DAY = 86_400 * SECOND
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)

MICROSECOND = timedelta(microseconds=1)
_FOUR_CENTURIES = timedelta(days=146_097)
_NAMES = {
    "0.001": "ms millisecond milliseconds мс",
    "1": "s sec secs second seconds sekunden secondes segundos с сек",
    "60": "min mins minute minutes minuten minutos хв мин",
    "3600": "h hr hrs hour hours std stunden heures horas ч",
    "86400": "d day days tage jours días",
}
_SECONDS = {name_key(name): Decimal(seconds) for seconds, names in _NAMES.items() for name in names.split()}


def now() -> int:
    """Whole seconds, so that a time typed for this very second is not earlier than the clock's."""
    return int(time.time()) * SECOND


def localised(when: datetime) -> datetime:
    """In this computer's zone. A time with no zone is taken to be in it already."""
    try:
        return when.astimezone()
    except OSError:
        # Windows knows its zone only from 1970 to 3000. The calendar repeats after 400 years, weekdays included.
        shift = (2399 - when.year) // 400 * _FOUR_CENTURIES
        return (when + shift).astimezone() - shift


def instant(moment: datetime) -> int:
    """A time with no zone is local."""
    return ((moment if moment.tzinfo else localised(moment)) - EPOCH) // MICROSECOND


def moment(at: int) -> datetime:
    return EPOCH + at * MICROSECOND


def this_moment() -> datetime:
    return moment(now())


def today() -> date:
    return day_of(this_moment())


def optional_moment(at: int | None) -> datetime | None:
    return None if at is None else moment(at)


def optional_day(text: str | None) -> date | None:
    return None if text is None else date.fromisoformat(text)


def day_of(when: date) -> date:
    """The day of an instant in this computer's zone. A date is the same in every zone."""
    return localised(when).date() if isinstance(when, datetime) else when


def midnight_of(day: date) -> int:
    return instant(datetime(day.year, day.month, day.day))


def start_of_day(at: int) -> int:
    """The local midnight before an instant."""
    return instant(localised(moment(at)).replace(tzinfo=None, hour=0, minute=0, second=0, microsecond=0))


def end_of_day(midnight: int) -> int:
    """The next local midnight, which is 23 or 25 hours on when the clocks change."""
    return instant(localised(moment(midnight)).replace(tzinfo=None, hour=0) + timedelta(days=1))


def local(when: date, clock: str = "%H:%M:%S") -> str:
    """In this computer's zone. Here and below, a date with no time stays a date."""
    return localised(when).strftime(f"%Y-%m-%d {clock}") if isinstance(when, datetime) else when.isoformat()


def local_minute(when: date) -> str:
    return local(when, "%H:%M")


def local_day(when: date) -> str:
    return day_of(when).isoformat()


def with_zone(when: date) -> str:
    """To the minute, for a reader who may be elsewhere."""
    if not isinstance(when, datetime):
        return when.isoformat()
    offset = localised(when).strftime("%z")
    return f"{local_minute(when)} UTC" + (f"{offset[:3]}:{offset[3:]}" if int(offset) else "")


def in_full(when: date, timespec: str = "auto") -> str:
    """In ISO form, with the offset of this computer's zone."""
    return localised(when).isoformat(" ", timespec) if isinstance(when, datetime) else when.isoformat()


def seconds_in(unit: str | None) -> Decimal | None:
    """None for anything else, such as cycles. "год" is left out: it is an hour in Ukrainian and a year in Russian."""
    return _SECONDS.get(name_key(unit or "").rstrip("."))
