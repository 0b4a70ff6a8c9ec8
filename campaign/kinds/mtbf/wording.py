"""The sentences of an MTBF test."""

from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.summary import Summary
from campaign.kinds.common.wording import (
    RISK,
    allowance_used,
    duration_in_words,
    gauge_of_credit,
    remark_on_failures,
    time_run,
    timed_extent,
)
from campaign.rules.protocol.wording import (
    DECLARED_ACCELERATION,
    Figure,
    Method,
    Wording,
    acceleration_in_words,
    fit_in_words,
)
from campaign.rules.records.series import NOTHING, Amount, Tally
from campaign.rules.trials.units import Unit
from campaign.rules.verdict.judgement import Gauge, Judgement, Standing

if TYPE_CHECKING:
    from campaign.kinds.mtbf.planner import MtbfPlan
    from campaign.kinds.mtbf.terms import MtbfTerms
    from campaign.rules.verdict.status import Status

# The trade gives the rates of parts in FIT, and those of equipment that fails more often than this as an MTBF.
MOST_FIT_IN_WORDS = 10_000
MANY_DIGITS = 100_000


class MtbfWording(Wording):
    terms: "MtbfTerms"
    quantity = "MTBF"
    quantity_with_article = "an MTBF"

    def name(self) -> str:
        return "MTBF test" + (f", {counted(self.terms.failures, 'failure')} allowed" if self.terms.failures else "")

    def level(self, value: Decimal) -> str:
        return self.terms.with_unit(f"{value:,f}" if value >= MANY_DIGITS else formats.plain(value))

    def short_target(self) -> str:
        return f"MTBF {self.target()}"

    def requirement(self, quantity: str = "an MTBF") -> str:
        return super().requirement(quantity)

    def meaning(self, several: bool) -> str:
        return f"MTBF is the mean operating time between failures{' of the whole system' * several}."

    def acceptance(self, length: Amount | None, several: bool) -> str:
        allowed, time = self.terms.failures, self.length(self.terms.rule.test_time)
        failures = f"at most {counted(allowed, 'failure')}" if allowed else "no failure"
        if several:
            together = " among all objects together" if allowed else ""
            return f"Accept when every object has run for {time} in all, with {failures}{together}"
        return f"Accept after {time} on test, added up over all units, with {failures}"

    def method(self, judgement: Judgement) -> Method:
        time = "the planned time on test" if self.terms.failures else "the time on test"
        time += ", times the acceleration factor" if self.terms.acceleration else ""
        return Method(
            "Test of fixed time for a constant failure rate (chi-square bound)",
            ("M = 2t / χ^{2}(1 − β; 2f + 2)",),
            (
                ("M", "the lower bound on the MTBF"),
                ("t", time),
                ("χ^{2}", "the quantile of the chi-square distribution"),
                RISK,
                ("f", "the number of failures"),
            ),
        )

    def also_shown(self, status: "Status") -> str | None:
        fit = status.fit_upper_bound
        if fit is None or not (self.terms.arrhenius or fit <= MOST_FIT_IN_WORDS):
            return None
        return f"That is a failure rate of at most {fit_in_words(fit)}."

    def own_assumptions(self) -> list[str]:
        return ["The failure rate does not change with age, and a failed unit is repaired or replaced."]

    def bound(self, bound: float) -> str:
        return self.terms.with_unit(formats.figure_down(bound))

    def length(self, length: Amount) -> str:
        return duration_in_words(self.terms, Decimal(length))

    def gauge(self, standing: Standing) -> Gauge:
        return gauge_of_credit(standing, self.terms.measured_in or "")

    def tested(self, series: Sequence[Tally]) -> str:
        return time_run(self.terms, sum((tally.measures.time for tally in series), NOTHING))

    def extent(self, status: "Status") -> Figure:
        current = [standing.tally for standing in status.judgement.active]
        least = min(current, key=lambda tally: tally.measures.time, default=Tally())
        detail = "for the least tested object, " if len(current) > 1 else ""
        return timed_extent("Time on test", self.tested([least]), detail, status.judgement)

    def work_left(self, standing: Standing) -> str:
        return f"run for {self.length(standing.remaining)}"

    def instruction(self, standing: Standing, units: Sequence[Unit]) -> str:
        running = sum(unit.running and unit.serial is not None for unit in units)
        work = self.work_left(standing)
        if running < 2:
            return work
        each = self.length(Decimal(standing.remaining) / running)
        return f"{work} in all: {each} more on each of the {running:,} running units"

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        return allowance_used(judgement, self.terms.failures) if self.terms.failures else None

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        return remark_on_failures(judgement, self.terms.failures, before, after)


def plan_summary(plan: "MtbfPlan") -> Summary:
    required, good, passing = formats.plain(plan.mtbf), formats.plain(plan.good), formats.chance(plan.pass_probability)
    unit = f" {plan.measured_in}" if plan.measured_in else ""
    allowed = f"at most {counted(plan.failures, 'failure')}" if plan.failures else "no failure"
    return Summary(
        title="MTBF test plan",
        answer=f"Test for a total time of {formats.figure_up(plan.test_time)}{unit}; accept with {allowed}.",
        details=[
            f"That shows an MTBF of at least {required}{unit} at {formats.percent(plan.risk)} risk. The time is in "
            "the MTBF's unit, added up over all units on test.",
            acceleration_in_words(plan.acceleration, plan.arrhenius),
            f"A good design, with an MTBF of {good}, passes {passing} of the time.",
        ],
        figures=[
            ("Required MTBF", required, f"at {formats.percent(plan.risk)} risk"),
            ("Total test time", formats.figure_up(plan.test_time), "over all units"),
            ("A good design passes", passing, f"at an MTBF of {good}"),
        ],
        assumptions=[
            "The failure rate is constant, and a failed unit is repaired or replaced.",
            *([DECLARED_ACCELERATION] if plan.acceleration else []),
        ],
        warnings=plan.warnings,
        to_sign=True,
    )
