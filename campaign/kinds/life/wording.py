"""The sentences of a life test."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.kinds.common.wording import (
    duration_in_words,
    gauge_of_credit,
    lots_left,
    time_run,
    timed_extent,
)
from campaign.kinds.counting.wording import CountingWording
from campaign.kinds.life.units import new_units_needed, target_time
from campaign.rules.protocol.wording import Figure, Method, fit_in_words
from campaign.rules.records.series import NOTHING, Amount, Tally
from campaign.rules.trials.units import Unit
from campaign.rules.verdict.judgement import Gauge, Judgement, Standing, State
from campaign.stats.numerics.exact import precise

if TYPE_CHECKING:
    from campaign.kinds.life.terms import LifeTerms
    from campaign.rules.verdict.status import Status

# The number of units that advice starts from, where the plan leaves it open.
FEW_UNITS = 4
_TYPED_DIGITS = 9


class WholeTrialsWording(CountingWording):
    """The wording of a test in which a unit is one trial, and must run its whole length."""

    terms: "LifeTerms"

    def over_mission(self) -> str:
        mission = self.terms.mission
        # One that was worked out from a time on test has more digits than anybody typed.
        is_derived = len(mission.as_tuple().digits) > _TYPED_DIGITS
        shown = formats.figure_down(float(mission)) if is_derived else formats.figure(float(mission), _TYPED_DIGITS)
        return f" over {self.terms.with_unit(shown)}"

    def meaning(self, several: bool) -> str:
        works = "all the objects work" if several else "a unit works"
        return f"Reliability is the chance that {works} without failure{self.over_mission()}. That time is one mission."

    def trial_length(self) -> str:
        if (duration := self.terms.trial_duration) is None:
            return f"The time on test is converted into missions of real use, assuming {self.law()}."
        lasts = f"Each trial lasts {duration_in_words(self.terms, duration)}"
        if not self.terms.life:
            return f"{lasts}. A shorter trial does not count, and a longer trial still counts as one."
        return f"{lasts} ({self.missions()}), assuming {self.law()}."

    def failure_rate(self, fit: float | None) -> str | None:
        if fit is None or not self.terms.arrhenius:
            return None
        return f"That is a mean failure rate of at most {fit_in_words(fit)} over that time."

    def also_shown(self, status: "Status") -> str | None:
        return self.failure_rate(status.fit_upper_bound)

    def length(self, length: Amount) -> str:
        return self._units_for(self.terms.rule.trials_for(length) or 0, self.terms.planned_duration)

    def _units_for(self, units: int, duration: Decimal, noun: str = "unit") -> str:
        return f"{counted(units, noun)} for {duration_in_words(self.terms, duration)}{' each' * (units > 1)}"

    def gauge_for_people(self, standing: Standing) -> Gauge:
        return self.gauge(standing)._replace(
            unit="unit" if standing.remaining == 1 else "units",
            summary=f"{standing.done:,} of {counted(int(standing.required), 'unit')} finished",
        )

    def to_go(self, judgement: Judgement) -> str:
        return counted(int(sum(standing.remaining for standing in judgement.active)), "unit")

    def tested(self, series: Sequence[Tally]) -> str:
        units = sum(tally.measures.units for tally in series)
        time = sum((tally.measures.time for tally in series), NOTHING)
        return f"{counted(units, 'unit')} and {time_run(self.terms, time)}"

    def extent(self, status: "Status") -> Figure:
        current = [standing.tally.measures for standing in status.judgement.active]
        units, time = sum(item.units for item in current), sum((item.time for item in current), NOTHING)
        longest = max((item.longest for item in current), default=NOTHING)
        in_all, most = time_run(self.terms, time), time_run(self.terms, longest)
        detail = f"{most} each, " if time == longest * units else f"{in_all} in all, the longest {most}, "
        return timed_extent("Units", f"{units:,}", detail if units else "", status.judgement)

    def instruction(self, standing: Standing, units: Sequence[Unit]) -> str:
        going_on, new = self._going_on(standing, units), new_units_needed(self.terms, standing, units)
        more = f"run {self._units_for(new, self.terms.planned_duration, 'more unit' if units else 'unit')}"
        order = f"{going_on}. Also {more}" if going_on and new else going_on or more
        if not self.terms.lots:
            return order
        lots = lots_left(self.terms, standing)
        return f"{order}. The units still to finish are {lots.lstrip(':, ')}" if going_on else order + lots

    def _going_on(self, standing: Standing, units: Sequence[Unit]) -> str | None:
        """How far the running units must be taken, if any can earn more."""
        target = target_time(self.terms, standing, units)
        if not (behind := [unit for unit in units if unit.running and unit.time < target]):
            return None
        count, least = sum(unit.count for unit in behind), time_run(self.terms, min(unit.time for unit in behind))
        to = duration_in_words(self.terms, target)
        order = f"take the {count:,} units to {to}; the least so far is {least}"
        if count == 1:
            order = f"take {behind[0].serial or 'the unit'} from {least} to {to}"
        if any(unit.serial is None for unit in behind):
            return f"{order} (void an entry with no serial before you log that unit again, or it counts as two)"
        return order

    def remark_on_steps(self, judgement: Judgement) -> str | None:
        return self.remark_on_progress(judgement)

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        was, now = before.measures, after.measures
        length = duration_in_words(self.terms, self.terms.planned_duration)
        if now.unvouched > was.unvouched:
            return (
                f"The unit may have failed before the trial's {length}. It counts as a pass only if it was "
                "recorded as working at that time or later, and failed after that."
            )
        if now.survivals > was.survivals:
            return (
                f"The unit had completed its {length}, so it counts as a pass. The certificate will report the failure."
            )
        if (now.units, now.time, after.failures) == (was.units, was.time, before.failures):
            if now.has_readings:
                return "Stored, but it adds no time. The unit had as much already, or has just come back on test."
            return "Stored, but it adds no time, because only a unit's highest total counts. Void a wrong total."
        quota = self.terms.quota
        if quota and after.repeats > before.repeats and any(filled == quota.share for _, filled in now.shares):
            return f"A unit counts once it has run for {length}, and no lot gives more than {quota.share:,}."
        return super().remark_on_result(judgement, before, after)


class ByAgeWording(WholeTrialsWording):
    """The wording of a test in which a unit earns credit by its age."""

    def name(self) -> str:
        return "life test"

    def acceptance(self, length: Amount | None, several: bool) -> str:
        units = "its required units" if length is None else self.length(length)
        return (
            f"Accept {'when every object has run' if several else 'after running'} {units} with no failure. Other "
            "numbers of units and other times are also accepted, if they give as much evidence"
        )

    def method(self, judgement: Judgement) -> Method:
        ages = self.terms.ages
        mission = duration_in_words(self.terms, ages.duration_for(Decimal(1)))
        return Method(
            "Weibull life test with no failure allowed, for a known shape",
            ("R = β^{1/W}", "W = ∑ (t / T)^{b}"),
            (
                ("R", "the lower bound on the reliability over one mission"),
                self._risk_of_a_series(),
                ("t", "the time that a unit ran before any unit failed"),
                (
                    "T",
                    f"the time on test that equals one mission ({mission})",
                ),
                ("b", f"the Weibull shape ({formats.plain(ages.shape)})"),
            ),
        )

    def length(self, length: Amount) -> str:
        if self.terms.trial_duration:
            return super().length(length)
        return self._units_for(FEW_UNITS, self._time_for(length, FEW_UNITS))

    @precise
    def _time_for(self, credit: Amount, units: int) -> Decimal:
        return self.terms.ages.duration_for(Decimal(credit) / units)

    def gauge(self, standing: Standing) -> Gauge:
        return gauge_of_credit(standing, "credits")

    @precise
    def work_left(self, standing: Standing) -> str:
        terms, missing = self.terms, standing.remaining
        units = 0 if standing.state is State.FAILED else standing.tally.measures.units
        each = terms.trial_duration or self._time_for(missing, 1)
        fresh = f"run {self._units_for(terms.rule.trials_for(missing) or 1, each, 'more unit' if units else 'unit')}"
        if not units:
            several = duration_in_words(terms, self._time_for(missing, FEW_UNITS))
            return fresh if terms.trial_duration else f"{fresh}, or {FEW_UNITS} for {several} each"
        longer = self._time_for(standing.required, units)
        if terms.trial_duration and longer > terms.trial_duration:
            return fresh
        return f"{fresh}, or take the {counted(units, 'unit')} so far to {duration_in_words(terms, longer)}"

    @precise
    def gauge_for_people(self, standing: Standing) -> Gauge:
        """As a share of the test, since units of different ages cannot be added up as units or as time."""
        done = min(math.floor(100 * standing.done / standing.required), 100)
        left = 100 if standing.remaining == standing.planned else 100 - done
        return Gauge(f"{done}%", "100%", f"{left}%", "of the test", f"{self.tested([standing.tally])} ({done}%)")

    @precise
    def to_go(self, judgement: Judgement) -> str:
        share = sum(Decimal(standing.remaining) / standing.planned for standing in judgement.active)
        return f"{math.ceil(100 * share / len(judgement.active))}% of the test"

    def instruction(self, standing: Standing, units: Sequence[Unit]) -> str:
        if self.terms.trial_duration:
            return super().instruction(standing, units)
        if going_on := self._going_on(standing, units):
            return going_on
        few, more = (self._time_for(standing.remaining, count) for count in (FEW_UNITS, 2 * FEW_UNITS))
        return (
            f"run {self._units_for(FEW_UNITS, few, 'more unit' if units else 'unit')}, or {2 * FEW_UNITS} for "
            f"{duration_in_words(self.terms, more)} each"
        )
