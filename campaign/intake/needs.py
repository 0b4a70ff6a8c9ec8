"""What a reader must know of the campaign before it reads a file."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from campaign.basics.dates import DateOrder
from campaign.rules.protocol.terms import Limits, Terms
from campaign.rules.records.series import UNNAMED_OBJECT, Timing


@dataclass(frozen=True)
class Recalled:
    """What comes from earlier files, and so was not said of this one.

    ignore, roles: the columns that are ignored from memory, and the roles whose column was chosen from memory.
    date_order: the order that the dates of the last such file showed.
    passed_over: the columns whose failures the user has seen and left out.
    undated_layouts: the layouts that were last read with no choice of a column of times.
    """

    ignore: Collection[str] = ()
    roles: Collection[str] = ()
    date_order: DateOrder | None = None
    passed_over: Collection[str] = ()
    undated_layouts: Collection[str] = ()


@dataclass(frozen=True)
class Needs:
    """The defaults stand for an empty pass/fail campaign.

    objects: the names of its objects.
    last_trial, last_event: the time of its latest trial, and of its latest failure or fix.
    digests: those of the files that it has imported.
    durations: in a timed test, the time and the duration of the latest entries, by the keys of object and serial.
    default_zone: that of a table with a new header, if nothing else names one.
    requirement, programme: for a programme's sheet of results, the id of the requirement that is being read, and the
        needs of each requirement by its id.
    """

    terms: Terms | None = None
    objects: tuple[str, ...] = ()
    default_zone: str | None = None
    last_trial: int | None = None
    last_event: int | None = None
    digests: Collection[str] = ()
    durations: Mapping[tuple[str, str | None], Sequence[tuple[int, float]]] = field(default_factory=dict)
    recalled: Recalled = Recalled()
    requirement: str = ""
    programme: Mapping[str, "Needs"] = field(default_factory=dict)

    @property
    def candidates(self) -> tuple[str, ...]:
        """The objects that a file which names none could be about."""
        return self.objects or (UNNAMED_OBJECT,)

    @property
    def limits(self) -> Limits | None:
        """The limits that decide each trial, if a measured value does."""
        return self.terms.limits if self.terms else None

    @property
    def weighs_values(self) -> bool:
        """Whether the values themselves count, and not only on which side of a limit they lie."""
        return self.terms is not None and self.terms.rule.weighs_values

    @property
    def duration_unit(self) -> str | None:
        """The unit of durations, if they count."""
        return self.terms.measured_in if self.terms and self.terms.timed else None

    @property
    def adds_durations(self) -> bool:
        return self.terms is not None and self.terms.timing is Timing.SINCE_LAST_ENTRY
