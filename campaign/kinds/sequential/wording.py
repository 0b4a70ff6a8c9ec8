"""The sentences of a sequential test."""

from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.summary import Grid, Summary
from campaign.kinds.common.wording import RISK
from campaign.rules.protocol.wording import Method, Wording
from campaign.rules.records.series import Amount, Tally
from campaign.rules.verdict.judgement import Judgement, Standing, State

if TYPE_CHECKING:
    from campaign.kinds.sequential.planner import SequentialPlan
    from campaign.kinds.sequential.terms import SequentialTerms


SEQUENTIAL_ROWS = 8


class SequentialWording(Wording):
    terms: "SequentialTerms"
    has_fixed_end = False
    until = "Until the test reaches a decision"

    def name(self) -> str:
        return "sequential"

    def acceptance(self, length: Amount | None, several: bool) -> str:
        first, second, third = (f"{self.terms.lines.accept_at(failures):,}" for failures in range(3))
        return (
            f"Accept after {first} trials with no failure, {second} with 1 failure, or {third} with 2 failures. Each "
            f"further failure adds about {formats.figure(float(self.terms.lines.slope), 3)} trials"
        )

    def after_failure(self, judgement: Judgement) -> list[str]:
        return ["After a fix, a new series of trials starts from zero."]

    def method(self, judgement: Judgement) -> Method:
        return Method(
            "Sequential probability ratio test, which may be stopped at any time (Ville's inequality)",
            ("R^{s} (1 − R)^{f} ≥ β G^{s} (1 − G)^{f}",),
            (
                ("R", "the lower bound, which is the least reliability that satisfies this"),
                ("s", "the number of passes"),
                ("f", "the number of failures"),
                RISK,
                ("G", f"the reliability of a good design ({self.level(self.terms.good)})"),
            ),
        )

    def work_left(self, standing: Standing) -> str:
        passes = counted(int(standing.remaining), "more pass", "more passes")
        return f"run until it has {passes}; each failure adds to that"

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        if not judgement.active:
            return None
        tally = judgement.active[0].tally
        fails = self.terms.lines.reject_by(tally.failures)
        too_early = f" So many failures within the first {counted(fails, 'trial')} fail the series."
        zone = too_early if fails >= max(tally.failures, 1) else ""
        return (
            f"With {counted(tally.failures, 'failure')}, the series is accepted from trial "
            f"{self.terms.lines.accept_at(tally.failures):,}.{zone}"
        )

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        if judgement.active[0].state is State.FAILED:
            return "You may also go on testing with no fix. With enough passes, the series can still be accepted."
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
        answer=f"Test until the table gives a decision; "
        f"with no failure, accept after {counted(plan.accept_at[0], 'trial')}.",
        details=[
            f"A design of reliability {required} passes {consumer} of the time (you asked for "
            f"{formats.percent(plan.risk)}). A design of reliability {good} fails {producer} of the time (you asked "
            f"for {formats.percent(plan.nominal_producer_risk)}).",
            f"Expect {expected} trials at {good} and {formats.figure(plan.expected_trials_at_requirement, 3)} at "
            f"{required}. The test has no fixed end, and it is longest for a reliability between those two.",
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
        else Message(
            "These are Wald's limits, whose risks are approximate. A campaign uses stricter limits that guarantee "
            "the risks. To see those, give ",
            Setting("guaranteed", True),
            ".",
        ),
        warnings=plan.warnings,
        to_sign=True,
    )
