"""How a laboratory keeps track of its work. None of it is evidence."""

from dataclasses import dataclass, field
from datetime import date, datetime


@dataclass(frozen=True, kw_only=True)
class Tracking:
    """The fields that `Status` and `ProgrammeStatus` share, and explain."""

    owner: str | None = field(default=None, compare=False)
    due: date | None = field(default=None, compare=False)
    overdue: bool | None = field(default=None, compare=False)
    certified: bool | None = field(default=None, compare=False)
    last_activity: datetime | None = field(default=None, compare=False)
    forecast: date | None = field(default=None, compare=False)
    pace: float | None = field(default=None, compare=False)
