"""The sentences of a sequential test."""

from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.summary import Grid, Summary
from campaign.rules.protocol.wording import Wording
from campaign.rules.records.series import Amount, Tally
from campaign.rules.verdict.judgement import Judgement, Standing, State

if TYPE_CHECKING:
    from campaign.kinds.sequential.planner import SequentialPlan
    from campaign.kinds.sequential.terms import SequentialTerms


SEQUENTIAL_ROWS = 8


class SequentialWording(Wording):
    terms: "SequentialTerms"
    has_fixed_end = False
    until = "Testing until a line is crossed"

    def name(self) -> str:
        return "sequential"

    def acceptance(self, length: Amount | None) -> str:
        first, second, third = (f"{self.terms.lines.accept_at(failures):,}" for failures in range(3))
        return (
            f"Accept while the series has at least {first} trials with no failure, {second} with 1 failure, {third} "
            f"with 2, and about {formats.figure(float(self.terms.lines.slope), 3)} more for each further failure"
        )

    def method(self, judgement: Judgement) -> str:
        return (
            "Sequential likelihood ratio test, valid at any time by Ville's inequality. For s passes and f failures "
            "the lower bound is the least p with p^s (1 − p)^f ≥ β R^s (1 − R)^f; β is the risk, and R is "
            f"{formats.plain(self.terms.good)}."
        )

    def work_left(self, standing: Standing) -> str:
        passes = counted(int(standing.remaining), "more pass", "more passes")
        return f"run until it has {passes}; each failure adds to that"

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        if not judgement.active:
            return None
        tally = judgement.active[0].tally
        fails = self.terms.lines.reject_by(tally.failures)
        zone = f"; so many within {fails:,} trials would fail it" if fails >= max(tally.failures, 1) else ""
        return (
            f"With {counted(tally.failures, 'failure')}, the series is accepted from trial "
            f"{self.terms.lines.accept_at(tally.failures):,}{zone}."
        )

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        if judgement.active[0].state is State.FAILED:
            return "You may also test on with no fix: enough passes would take the series back over the line."
        return self.remark_on_progress(judgement) if after.failures > before.failures else None


def plan_summary(plan: "SequentialPlan") -> Summary:
    consumer, producer = formats.risk(plan.consumer_risk), formats.risk(plan.producer_risk)
    required, good, expected = (
        formats.plain(plan.reliability),
        formats.plain(plan.good),
        formats.figure(plan.expected_trials, 3),
    )
    rows = [
        [str(failures), f"{accept:,}", "–" if reject is None else f"{reject:,}"]
        for failures, (accept, reject) in enumerate(zip(plan.accept_at, plan.reject_by, strict=True))
    ]
    slope, accept, reject = (
        f"{value:.4f}" for value in (plan.trials_per_failure, plan.accept_intercept, -plan.reject_intercept)
    )
    rule = f"With c failures, accept once trials ≥ {slope} c + {accept}; reject while trials ≤ {slope} c − {reject}."
    return Summary(
        title="Sequential test plan",
        answer=f"Test until a line is crossed; with no failure, accept after {counted(plan.accept_at[0], 'trial')}.",
        details=[
            f"The true risks: a system of reliability {required} passes {consumer} of the time ("
            f"{formats.percent(plan.risk)} asked), and one of {good} fails {producer} of the time "
            f"({formats.percent(plan.nominal_producer_risk)} asked).",
            f"Expect {expected} trials at {good} and {formats.figure(plan.expected_trials_at_requirement, 3)} at "
            f"{required}. The test has no fixed end, and runs longest between the two.",
        ],
        figures=[
            ("Consumer's risk", consumer, f"true, at reliability {required}"),
            ("Producer's risk", producer, f"true, at reliability {good}"),
            ("Expected trials", expected, "for the good design"),
        ],
        grids=[
            Grid("When to stop", [">Failures", ">Accept at trial", ">Reject if by trial"], rows[:SEQUENTIAL_ROWS], rule)
        ],
        assumptions=["Trials are independent, and the design is not changed during the test."],
        advice=None
        if plan.guaranteed
        else Message("A campaign uses lines whose risks hold. To see them, give ", Setting("guaranteed", True), "."),
        warnings=plan.warnings,
        to_sign=True,
    )
