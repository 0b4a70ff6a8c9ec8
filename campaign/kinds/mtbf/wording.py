"""The sentences of an MTBF test."""

from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.summary import Summary
from campaign.kinds.common.wording import (
    LATE_FAILURES,
    allowance_used,
    duration_in_words,
    gauge_of_credit,
    remark_on_failures,
)
from campaign.rules.protocol.wording import Wording
from campaign.rules.records.series import Amount, Tally
from campaign.rules.verdict.judgement import Gauge, Judgement, Standing

if TYPE_CHECKING:
    from campaign.kinds.mtbf.planner import MtbfPlan
    from campaign.kinds.mtbf.terms import MtbfTerms


class MtbfWording(Wording):
    terms: "MtbfTerms"
    quantity = "MTBF"
    quantity_with_article = "an MTBF"

    def name(self) -> str:
        return "MTBF test" + (f", {counted(self.terms.failures, 'failure')} allowed" if self.terms.failures else "")

    def level(self, value: Decimal) -> str:
        return self.terms.with_unit(formats.plain(value))

    def short_target(self) -> str:
        return f"MTBF {self.target()}"

    def requirement(self, quantity: str = "an MTBF") -> str:
        return super().requirement(quantity)

    def acceptance(self, length: Amount | None) -> str:
        allowed = self.terms.failures
        failures = f"at most {counted(allowed, 'failure')} among all objects together" if allowed else "no failure"
        return (
            f"Accept when every object has run for {self.length(self.terms.rule.test_time)} in all since its last "
            f"fix, with {failures}, {LATE_FAILURES}"
        )

    def method(self, judgement: Judgement) -> str:
        overall = " The overall bound adds the failures of earlier series to f." if judgement.retests else ""
        return (
            "Constant failure rate, with a fixed test time. The lower bound is 2t / χ²⁻¹(1 − β; 2f + 2), for f "
            f"failures in the time t; β is the risk.{overall}"
        )

    def own_assumptions(self) -> list[str]:
        return ["The failure rate does not change with age, and a failed unit is repaired or replaced."]

    def bound(self, bound: float) -> str:
        return self.terms.with_unit(formats.figure_down(bound))

    def length(self, length: Amount) -> str:
        return duration_in_words(self.terms, Decimal(length))

    def gauge(self, standing: Standing) -> Gauge:
        return gauge_of_credit(standing, self.terms.measured_in or "")

    def work_left(self, standing: Standing) -> str:
        return f"run for {self.length(standing.remaining)}"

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
            f"A good design, with an MTBF of {good}, passes {passing} of the time.",
        ],
        figures=[
            ("Required MTBF", required, f"at {formats.percent(plan.risk)} risk"),
            ("Total test time", formats.figure_up(plan.test_time), "over all units"),
            ("A good design passes", passing, f"at an MTBF of {good}"),
        ],
        assumptions=["The failure rate is constant, and a failed unit is repaired or replaced."],
        warnings=plan.warnings,
        to_sign=True,
    )
