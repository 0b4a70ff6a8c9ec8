"""The times in a report, which often name no zone."""

import math
from datetime import UTC, date, datetime, time

from campaign.basics import dates, times
from campaign.basics.zones import zone_named

# What tools write for a test that never started: Go's zero time, and Unix's in any zone.
_NO_TIME = ("0001-01-01", "1969-12-31", "1970-01-01")


class ReportClock:
    """A reader of a report's times.

    With no `zone`, such times are local. `if_utc` then has what each would be in UTC, where that differs.
    """

    def __init__(self, zone: str | None) -> None:
        self._zone = None if zone is None else zone_named(zone)
        self.if_utc: dict[int, int] = {}

    def read(self, text: str) -> int | None:
        if not text.strip() or text.strip().startswith(_NO_TIME):
            return None
        return self.instant(dates.parse(text))

    def instant(self, stated: date) -> int:
        dates.when(stated)  # refuses an unlikely year
        written = stated if isinstance(stated, datetime) else datetime.combine(stated, time())
        if written.tzinfo or self._zone:
            return times.instant(written.replace(tzinfo=written.tzinfo or self._zone))
        local, utc = times.instant(written), times.instant(written.replace(tzinfo=UTC))
        if local != utc:
            self.if_utc[local] = utc
        return local


def seconds(text: str) -> float | None:
    """A duration, or None if the text is none."""
    try:
        duration = float(text)
    except ValueError:
        return None
    return abs(duration) if math.isfinite(duration) and duration >= 0 else None
