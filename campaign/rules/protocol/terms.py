"""The terms of a plan: its parameters, and what it asks of each trial."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from decimal import Context, Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, cast

from campaign.basics import formats
from campaign.basics.errors import InvalidInputError
from campaign.basics.formats import counted
from campaign.basics.messages import Setting
from campaign.basics.values import complement, ten_times_better, without_unit
from campaign.rules.fields.notation import Notation
from campaign.rules.fields.options import PlanKind
from campaign.rules.fields.requirement import Requirement
from campaign.rules.records.series import Amount, Timing
from campaign.stats.life.acceleration import Arrhenius
from campaign.stats.pass_fail.retests import series_risk

if TYPE_CHECKING:
    from campaign.rules.certificates.qualifications import Finding
    from campaign.rules.protocol.rule import DecisionRule
    from campaign.rules.protocol.wording import Plots, Wording
    from campaign.rules.trials.units import Unit
    from campaign.rules.verdict.judgement import Standing


class Limits(NamedTuple):
    """The limits on a measured value, of which there is at least one. A value on a limit is within it."""

    lower: Decimal | None
    upper: Decimal | None
    unit: str | None

    @classmethod
    def of(cls, lower: Decimal | None, upper: Decimal | None, unit: str | None) -> "Limits | None":
        if lower is not None and upper is not None and lower >= upper:
            raise InvalidInputError(f"The lower limit, {lower}, must be below the upper limit, {upper}.")
        return None if lower is None and upper is None else cls(lower, upper, unit)

    def exclude(self, value: Decimal) -> bool:
        return (self.lower is not None and value < self.lower) or (self.upper is not None and value > self.upper)

    def admit(self, value: Decimal) -> None:
        """Refuse the value of a pass, if it is out of limits."""
        if self.exclude(value):
            raise InvalidInputError(self.objection(value))

    def objection(self, value: Decimal | str) -> str:
        """Why a value that is out of limits makes no pass."""
        return f"The value {value} is not {self}, so it cannot be a pass. Record it as a failure."

    def __str__(self) -> str:
        if self.lower is not None and self.upper is not None:
            return formats.with_unit(f"from {self.lower:f} to {self.upper:f}", self.unit)
        return formats.with_unit(
            f"at least {self.lower:f}" if self.upper is None else f"at most {self.upper:f}", self.unit
        )


@dataclass(frozen=True, kw_only=True)
class Terms(ABC):
    """The parameters of a plan. Each kind has a frozen dataclass of its own, whose fields are named after options.

    A kind takes just the options that it has a field for, and those that it `also_takes`. The fields are what is
    stored. Implement `kind`, `target`, `rule`, `words` and `plots`.
    """

    risk: Decimal
    good: Decimal | None = None
    measured_in: str | None = None
    # It is no parameter: two plans that differ only in this are the same plan.
    notation: Notation = field(default=Notation(), compare=False)

    # What a refusal calls the kind, such as "a variables plan".
    noun: ClassVar[str]
    # Options that select the kind or help to work out its fields, and are not kept.
    also_takes: ClassVar[tuple[str, ...]] = ()
    one_object: ClassVar[bool] = False
    timing: ClassVar[Timing | None] = None

    # Every kind is asked for these. One that takes the option has a field in place of the default.
    retests = cast(int | None, None)
    lower = cast(Decimal | None, None)
    upper = cast(Decimal | None, None)
    lots = cast(int | None, None)
    acceleration = cast(Decimal | None, None)
    arrhenius = cast(Arrhenius | None, None)
    fresh_units = False

    @classmethod
    def options(cls) -> set[str]:
        """The names of the options that the kind takes."""
        return {*(own.name for own in fields(cls) if own.compare), *cls.also_takes}

    @classmethod
    def from_options(cls, objects: int, **options: Any) -> Self:
        """The terms of a campaign with so many objects, from parsed options. Refuses those that have no guarantee."""
        return cls(**{name: value for name, value in options.items() if name not in cls.also_takes})

    def resized(self, objects: int) -> Self:
        """The terms for another number of objects, which they follow until the first trial."""
        return self

    @property
    @abstractmethod
    def kind(self) -> PlanKind: ...

    @property
    @abstractmethod
    def target(self) -> Decimal:
        """What the bounds must show."""

    @property
    @abstractmethod
    def rule(self) -> "DecisionRule": ...

    @property
    @abstractmethod
    def words(self) -> "Wording": ...

    @property
    @abstractmethod
    def plots(self) -> "Plots": ...

    @property
    def parameters(self) -> dict[str, Any]:
        return {own.name: getattr(self, own.name) for own in fields(self) if own.compare}

    @cached_property
    def requirement(self) -> Requirement:
        """The view of these terms that the public API gives."""
        shown = {name: value for name, value in self.parameters.items() if name in Requirement.__annotations__}
        return Requirement(shown.pop("reliability", None), **shown, kind=self.kind)

    @property
    def states_level(self) -> bool:
        """Whether the `target` was required, and is not just what a plan of a given size shows."""
        return True

    @property
    def good_design(self) -> Decimal:
        """The quantity of a design that should pass: as declared, or else one that fails a tenth as often."""
        if self.good or self.states_level:
            return self.good or ten_times_better(self.target)
        # A target that was worked out has more digits than an assumption deserves.
        return complement(Context(prec=2).plus(complement(ten_times_better(self.target))))

    @property
    def confidence(self) -> Decimal:
        return complement(self.risk)

    def series_risk(self, objects: int) -> Decimal:
        """The risk that one series may carry: β, or β′ under a retest budget."""
        return series_risk(self.risk, max(objects, 1), self.retests or 0)

    def fit(self, bound: float) -> float | None:
        """The most failures in 10⁹ hours that a lower bound leaves possible, where the plan shows such a rate."""
        return None

    def with_unit(self, number: str) -> str:
        return formats.with_unit(number, self.measured_in)

    @property
    def allows_failures(self) -> bool:
        """Whether a series can pass with a failure that is not waived."""
        return bool(self.parameters.get("failures"))

    # Units on test

    @property
    def planned_duration(self) -> Decimal | None:
        """How long each unit is to run, if the plan says that."""
        return None

    def targets(self, standing: "Standing", units: Sequence["Unit"]) -> Sequence[Decimal | None]:
        """For each unit of an open series, the time that it should reach, or None if it need not run on."""
        return [None] * len(units)

    def work_left(self, standing: "Standing", units: Sequence["Unit"]) -> Amount:
        """What an open series still needs, for a forecast: trials or, in a timed test, time on test in all."""
        return standing.remaining

    def findings_of_units(self, name: str, current: Sequence["Unit"], closed: Sequence["Unit"]) -> Iterable["Finding"]:
        """The qualifications that the units of an object's series give."""
        return ()

    # What a trial must bring

    @cached_property
    def limits(self) -> Limits | None:
        return Limits.of(self.lower, self.upper, self.measured_in)

    @property
    def timed(self) -> bool:
        return self.timing is not None

    @property
    def tracks_units(self) -> bool:
        """Whether what a trial earns can depend on the earlier trials of its serial, which may then come again."""
        return self.fresh_units or self.timed

    @property
    def asks_more_than_outcome(self) -> bool:
        return bool(self.limits or self.timed or self.fresh_units or self.lots)

    def without_units(self, typed: Mapping[str, Any]) -> dict[str, Any]:
        """A trial's fields, without the campaign's unit after those numbers that are measured in it."""
        measured = ("duration", "reading") if self.timed else ("value",)
        return {
            name: without_unit(text, self.measured_in) if name in measured else text for name, text in typed.items()
        }

    def admit_pass(self, *, value: Decimal | None, duration: object, serial: str | None, has_lot: bool) -> None:
        """Refuse a pass that lacks what its campaign needs. A failure is always stored, so it is never asked."""
        if self.limits:
            if value is None:
                raise InvalidInputError(
                    "This campaign has limits, so a pass needs its value. Give ", Setting("value"), "."
                )
            self.limits.admit(value)
        if self.timed and duration is None:
            needed = f"This campaign is measured in {self.measured_in}, so a pass needs its duration. Give "
            raise InvalidInputError(needed, Setting("duration"), ", or its meter's ", Setting("reading"), ".")
        if self.fresh_units and serial is None:
            needed = "This campaign counts each unit once, so a pass needs its unit's serial. Give "
            raise InvalidInputError(needed, Setting("serial"), ".")
        if self.lots and not has_lot:
            needed = f"This campaign takes its trials from {counted(self.lots, 'lot')}, so a pass needs its lot. Give "
            raise InvalidInputError(needed, Setting("lot"), ".")


def no_guarantee(first: str, second: str) -> InvalidInputError:
    return InvalidInputError(
        f"{first[0].upper()}{first[1:]} cannot be combined with ",
        second,
        ": campaign has no method that is proved to keep the risk with both. Leave one of them out.",
    )
