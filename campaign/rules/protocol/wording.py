"""How a kind of plan is shown: its sentences and its plots."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from decimal import ROUND_CEILING, Decimal
from typing import TYPE_CHECKING, NamedTuple

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.rules.protocol.rule import Curve
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import Amount, SeriesCount, Tally
from campaign.rules.verdict.judgement import Gauge, Judgement, Standing, Verdict
from campaign.stats.life.acceleration import Arrhenius
from campaign.stats.systems.spares import Arrangement

if TYPE_CHECKING:
    from campaign.basics.charts import Chart
    from campaign.basics.summary import Section
    from campaign.rules.trials.units import Unit
    from campaign.rules.verdict.status import Status

# Each object's series in order, by its name.
Counts = Mapping[str, Sequence[SeriesCount]]

DECLARED_ACCELERATION = (
    "The acceleration factor was declared, and this test does not check it. It must be right for every way in which a "
    "unit can fail in service."
)


class Figure(NamedTuple):
    """One of a document's headline figures."""

    label: str
    value: str
    remark: str


class Method(NamedTuple):
    """A statistical method: its `name` in words, its `formulas`, what their `symbols` mean, and any `remarks`.

    Formulas and symbols write a raised part as ^{...} and a lowered one as _{...}.
    """

    name: str
    formulas: tuple[str, ...]
    symbols: tuple[tuple[str, str], ...]
    remarks: str | None = None


class Wording(ABC):
    """The sentences of a kind of plan. Implement `name`, `acceptance` and `method`.

    The others are as for a plan that counts a fixed number of trials, and shows a reliability.
    """

    quantity = "reliability"
    quantity_with_article = "a reliability"
    # Whether the trials that remain can be added up beforehand, and what ends them.
    has_fixed_end = True
    until = "If testing stops at the first failure"

    def __init__(self, terms: Terms) -> None:
        self.terms = terms

    # The requirement

    @abstractmethod
    def name(self) -> str:
        """The plan in a few words, for a table."""

    def level(self, value: Decimal) -> str:
        """A value of the quantity that the user gave."""
        return self.terms.notation.level(value)

    def target(self) -> str:
        return self.level(self.terms.target)

    def short_target(self) -> str:
        """The target where no sentence names its quantity."""
        return self.target()

    def over_mission(self) -> str:
        """What follows the target, where that is for a stated time."""
        return ""

    def requirement(self, quantity: str = "reliability") -> str:
        also = "" if self.terms.notation.confidence else f" ({formats.percent(self.terms.confidence)} confidence)"
        return f"{quantity} of at least {self.target()}{self.over_mission()} at {self.certainty()}{also}"

    def certainty(self) -> str:
        """The risk or the confidence, whichever was given."""
        return self.terms.notation.certainty(self.terms.risk)

    def meaning(self, several: bool) -> str:
        """What the quantity is, for a reader who does not know the trade. There may be `several` objects."""
        works = "all the objects work" if several else "the product works"
        during = "for one mission, which is one period of real use" if self.terms.requirement.life else "in one trial"
        return f"Reliability is the chance that {works} {during}."

    def aim(self) -> str:
        """What the plan is for, in a few words."""
        return f"{self.quantity_with_article} of {self.target()}"

    def in_brief(self) -> str:
        """The requirement for a table."""
        return f"{self.short_target()}{self.over_mission()} at {self.certainty()}"

    def required(self) -> Figure:
        """The headline figure of what was required."""
        return Figure(f"Required {self.quantity}", self.target(), f"at {self.certainty()}")

    @property
    def condition(self) -> str:
        """What follows each claim, where that rests on something which the test cannot show."""
        return ", if the acceleration is as declared" if self.terms.acceleration else ""

    @property
    def caveat(self) -> str | None:
        """What a list of many campaigns' bounds must add about this kind's."""
        return None

    def also_shown(self, status: "Status") -> str | None:
        """What else a reader of this kind's bound looks for."""
        return None

    def limits(self) -> str | None:
        return f"A trial passes if its value is {self.terms.limits}." if self.terms.limits else None

    def trial_length(self) -> str | None:
        """How a trial relates to a mission, if it is not simply one."""
        return None

    def lots(self) -> str | None:
        """How the lots share a series."""
        return None

    def acceleration(self) -> str | None:
        return acceleration_in_words(self.terms.acceleration, self.terms.arrhenius)

    @abstractmethod
    def acceptance(self, length: Amount | None, several: bool) -> str:
        """The condition for acceptance, without a full stop. `length` is None if `several` objects' lengths differ."""

    def decision_rule(self, judgement: Judgement) -> str:
        """When the campaign is accepted."""
        lengths = {length for _, length in judgement.lengths}
        rule = self.acceptance(max(lengths) if len(lengths) == 1 else None, len(judgement.active) > 1)
        units = "Each unit counts only once in a series." if self.terms.fresh_units else None
        parts = [
            self.limits(),
            f"{rule}.",
            self._budget(),
            units,
            self.lots(),
            self.trial_length(),
            self.acceleration(),
        ]
        return " ".join(filter(None, parts))

    def _budget(self) -> str | None:
        if (retests := self.terms.retests) is None:
            return None
        allowed = f"The plan allows {counted(retests, 'retest')}" if retests else "The plan allows no retest"
        return f"{allowed}: the campaign is rejected if {counted(retests + 1, 'series fails', 'series fail')}."

    def after_failure(self, judgement: Judgement) -> list[str]:
        """What a failure leads to, and how the bound from a record that has one differs from the method's formula."""
        found = [
            "After a fix, a new series of trials starts from zero. A failure that comes after the required trials "
            "must be fixed, or waived with a reason."
        ]
        if any(map(judgement.rule.is_retest, judgement.closed)):
            found.append(
                "The figure for the whole record counts only the planned trials of the last series, and it is lowered "
                "to allow for the earlier series."
            )
        if any(standing.tally.late or standing.tally.measures.unvouched for standing in judgement.active):
            found.append(
                "The figure for the whole record is never higher than the usual bound from the totals of the series, "
                "with waived failures counted."
            )
        return found

    @abstractmethod
    def method(self, judgement: Judgement) -> Method: ...

    def assumptions(self, arrangements: Sequence[Arrangement]) -> list[str]:
        found = [
            "The trials are independent of one another, and they represent real use.",
            f"The {self.quantity} does not change during a series of trials.",
        ]
        if len(arrangements) > 1:
            found.append("The objects fail independently of one another, and the system needs all of them.")
        if any(arrangement.copies > 1 for arrangement in arrangements):
            found.append(
                "A trial tests one copy. The copies of an object are alike and share no cause of failure, and the "
                "switch-over to a spare works. The switch is covered only if it is tested as an object of its own."
            )
        if any(arrangement.usage < 1 for arrangement in arrangements):
            found.append(
                "No object is in use more often than stated, and an object that is not in use causes no failure."
            )
        if self.terms.requirement.life:
            found.append(f"{self.trial_length()} This law was declared, and the test does not check it.")
        if self.terms.acceleration:
            found.append(DECLARED_ACCELERATION)
        return found + self.own_assumptions()

    def own_assumptions(self) -> list[str]:
        """The assumptions that this kind of plan adds to the usual ones."""
        return []

    def retest_advice(self) -> str | None:
        """The advice for a plan that could have a retest budget and has none."""
        return None

    def warnings(self, judgement: Judgement) -> tuple[str, ...]:
        """About a requirement that is allowed, but is probably not what was meant."""
        return cautions(self.terms.requirement.reliability, self.terms.risk)

    # Progress

    def bound(self, bound: float) -> str:
        return self.terms.notation.lower_bound(bound)

    def length(self, length: Amount) -> str:
        return counted(int(length), "trial")

    def gauge(self, standing: Standing) -> Gauge:
        return Gauge(f"{standing.done:,}", f"{standing.required:,}", f"{standing.remaining:,}")

    def gauge_for_people(self, standing: Standing) -> Gauge:
        """The progress to show, where `gauge` is in the method's own measure."""
        return self.gauge(standing)

    def to_go(self, judgement: Judgement) -> str:
        """All that remains to be run."""
        return self.length(sum(standing.remaining for standing in judgement.active))

    def tested(self, series: Sequence[Tally]) -> str:
        """How much testing these series hold."""
        return counted(sum(tally.trials for tally in series), "trial")

    def extent(self, status: "Status") -> Figure:
        """The headline figure of how much was tested."""
        if status.remaining and status.verdict is not Verdict.REJECTED:
            return Figure("Trials to go", f"{status.remaining:,}", f"{status.trials:,} so far")
        return Figure("Trials", f"{status.trials:,}", f"with {counted(status.failures, 'failure')}")

    def work_left(self, standing: Standing) -> str:
        """What to run, as an order, from the series' totals alone. Programs read it, so its wording stays."""
        return f"run {self.length(standing.remaining)}"

    def instruction(self, standing: Standing, units: Sequence["Unit"]) -> str:
        """The same for people, given the `units` that the series has on test."""
        return self.work_left(standing)

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        """What the counts of trials alone do not show."""
        return None

    def remark_on_steps(self, judgement: Judgement) -> str | None:
        """What to keep in mind while running what remains."""
        return None

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        """What the tester should know about results that took a current series from `before` to `after`."""
        return None


class Plots(ABC):
    """The pictures of a kind of plan. One that adds a `section` to its documents sets `has_section`."""

    has_section = False

    def __init__(self, terms: Terms) -> None:
        self.terms = terms

    @abstractmethod
    def characteristic(self, curve: Curve) -> "Chart":
        """The operating characteristic."""

    def section(self, status: "Status", counts: Counts) -> "Section | None":
        """The part of a document that shows this kind's results, for a campaign that has some."""
        return None

    def sketch(self, standing: Standing, failure_places: Callable[[], Sequence[int]]) -> list[str]:
        """A picture of an object's current series for the terminal, as lines of characters."""
        return []


def acceleration_in_words(factor: Decimal | None, model: Arrhenius | None) -> str | None:
    if factor is None:
        return None
    if model is None:
        return f"The test is declared to be {formats.plain(factor)} times as harsh as service."
    energy, use, test = map(formats.plain, vars(model).values())
    return (
        f"The test at {test} °C is {formats.figure_down(float(factor))} times as harsh as service at {use} °C, by the "
        f"Arrhenius model with an activation energy of {energy} eV."
    )


def fit_in_words(fit: float) -> str:
    return f"{formats.figure(fit, 3, ROUND_CEILING)} FIT (failures in 10⁹ h)"


def cautions(reliability: Decimal | None, risk: Decimal) -> tuple[str, ...]:
    """Warnings about values that are allowed but are usually slips."""
    found = []
    if risk > Decimal("0.5"):
        found.append("The confidence is under 50%. Were the risk and the confidence swapped?")
    if reliability is not None and reliability < Decimal("0.5"):
        found.append("The reliability is under 50%. It is the chance of success, not of failure.")
    return tuple(found)
