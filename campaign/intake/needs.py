"""What a reader must know of the campaign before it reads a file."""

from collections.abc import Collection
from dataclasses import dataclass

from campaign.rules.protocol.terms import Limits, Terms
from campaign.rules.records.series import Timing


@dataclass(frozen=True)
class Recalled:
    """What comes from earlier files, and so was not said of this one.

    ignore, outcome: the columns that are ignored from memory, and whether the outcome's was chosen from memory.
    passed_over: the columns whose failures the user has seen and left out.
    undated_layouts: the layouts that were last read with no choice of a column of times.
    """

    ignore: Collection[str] = ()
    outcome: bool = False
    passed_over: Collection[str] = ()
    undated_layouts: Collection[str] = ()


@dataclass(frozen=True)
class Needs:
    """The defaults stand for an empty pass/fail campaign.

    name: the campaign's, which is offered as the object of a file that names none.
    objects: the names of its objects.
    last_trial, last_event: the time of its latest trial, and of its latest failure or fix.
    digests: those of the files that it has imported.
    default_zone: that of a table with a new header, if nothing else names one.
    """

    name: str = "sample"
    terms: Terms | None = None
    objects: tuple[str, ...] = ()
    default_zone: str | None = None
    last_trial: int | None = None
    last_event: int | None = None
    digests: Collection[str] = ()
    recalled: Recalled = Recalled()

    @property
    def limits(self) -> Limits | None:
        """The limits that decide each trial, if a measured value does."""
        return self.terms.limits if self.terms else None

    @property
    def duration_unit(self) -> str | None:
        """The unit of durations, if they count."""
        return self.terms.measured_in if self.terms and self.terms.timed else None

    @property
    def adds_durations(self) -> bool:
        return self.terms is not None and self.terms.timing is Timing.SINCE_LAST_ENTRY
