"""Time zones, as users name them."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone, tzinfo

from campaign.basics import times
from campaign.basics.dates import zone_abbreviated
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted

_OFFSET = re.compile(r"(?:utc|gmt)? ?([+-]) ?(\d{1,2}?)(?::?([0-5]\d))?", re.ASCII)


class _LocalZone(tzinfo):
    """The machine's own zone, which reads a time just as one with no zone is read."""

    def utcoffset(self, when: datetime | None) -> timedelta | None:
        return None if when is None else when.replace(tzinfo=UTC) - times.localised(when.replace(tzinfo=None))

    def dst(self, when: datetime | None) -> None:
        return None

    def tzname(self, when: datetime | None) -> str:
        return "local"


_LOCAL = _LocalZone()


def zone_named(text: str) -> tzinfo:
    """The zone with a name such as "Europe/Kyiv", "UTC", "+02:00" or "UTC+8", or this computer's for "local".

    >>> print(zone_named("UTC+8"), zone_named("-0330"), zone_named("europe/kyiv"))
    UTC+08:00 UTC-03:30 Europe/Kyiv
    """
    name = " ".join(text.replace("\u2212", "-").casefold().split())
    if name in ("utc", "gmt", "z"):
        return UTC
    if name == "local":
        return _LOCAL
    if (offset := _OFFSET.fullmatch(name)) and int(offset[2]) <= 14:
        ahead = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(ahead if offset[1] == "+" else -ahead)

    import zoneinfo

    # Only listed names are opened: ZoneInfo would take any other text as a path.
    for known in zoneinfo.available_timezones():
        if known.casefold() == name.replace(" ", "_"):
            return zoneinfo.ZoneInfo(known)
    raise InvalidInputError(
        f"The time zone {quoted(text)} is unknown. Write it like Europe/Kyiv, UTC, UTC+8, -03:30 or local."
    )


def as_seen_in(when: datetime, zone: tzinfo | None) -> datetime:
    """With no `zone`, in this computer's."""
    return times.localised(when) if zone in (None, _LOCAL) else when.astimezone(zone)


def zone_in(header: str) -> tzinfo | None:
    """The zone that a column's header names.

    >>> print(zone_in("Time (UTC+8)"), zone_in("time_utc"), zone_in("Zeit [CET]"), zone_in("Date (est.)"))
    UTC+08:00 UTC CET None
    """
    header = header.replace("\u2212", "-").replace("\u2013", "-")
    if utc := re.search(r"(?<![a-z])(utc|gmt)(?![a-z])( ?[+-] ?\d[\d:.]*)?", header, re.IGNORECASE):
        return zone_named(utc[0].rstrip(":."))
    for remark in map(str.strip, re.findall(r"[(\[](.*?)[)\]]", header)):
        if re.fullmatch(r"[+-]\d\d:?\d\d|[A-Z][a-z]+/[\w/ -]+", remark):
            with suppress(InvalidInputError):
                return zone_named(remark)
        if zone := zone_abbreviated(remark):
            return zone
    return None
