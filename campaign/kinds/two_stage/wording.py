"""The sentences of a two-stage plan."""

from decimal import ROUND_CEILING
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.summary import Summary
from campaign.kinds.common.wording import LOWER_BOUND, RISK
from campaign.rules.protocol.wording import Method, Wording
from campaign.rules.records.series import Amount, Tally
from campaign.rules.verdict.judgement import Judgement, State

if TYPE_CHECKING:
    from campaign.kinds.two_stage.planner import TwoStagePlan
    from campaign.kinds.two_stage.terms import TwoStageTerms


class TwoStageWording(Wording):
    terms: "TwoStageTerms"
    has_fixed_end = False

    def name(self) -> str:
        return "two stages"

    def acceptance(self, length: Amount | None, several: bool) -> str:
        first, whole = self.terms.stages
        return (
            f"Accept after {counted(first, 'trial')} with no failure. If one of them fails, go on to {whole:,} trials "
            "in all, and accept if no other fails"
        )

    def method(self, judgement: Judgement) -> Method:
        return Method(
            "Binomial test in two stages",
            ("Stage 1: R = β^{1/r}", "Stage 2: R^{m} + m (1 − R) R^{n − 1} = β"),
            (
                LOWER_BOUND,
                RISK,
                ("r", "the number of passes in a row"),
                ("m", "the trials of stage 1"),
                ("n", "the trials of both stages together"),
            ),
        )

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        if not judgement.active or judgement.active[0].state is not State.OPEN:
            return None
        whole = self.terms.stages.whole
        if judgement.active[0].tally.charged:
            return f"The first stage had a failure, so go on to trial {whole:,}. No more failures are allowed."
        return f"One failure would lengthen the series to {counted(whole, 'trial')}."

    def remark_on_steps(self, judgement: Judgement) -> str | None:
        return self.remark_on_progress(judgement)

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        return self.remark_on_progress(judgement) if after.failures > before.failures else None


def plan_summary(plan: "TwoStagePlan") -> Summary:
    words, achieved, passing = plan.terms.words, formats.risk(plan.consumer_risk), formats.chance(plan.pass_probability)
    first, whole = plan.customary_trials
    return Summary(
        title="Two-stage test plan",
        answer=f"Run {counted(plan.trials, 'trial')}; accept if none fails. If one does, go on to "
        f"{plan.trials_after_failure:,} in all, and accept if no other fails.",
        details=[
            f"That shows {words.requirement()}. The risk achieved is {achieved}.",
            f"A good design, of reliability {words.level(plan.good)}, passes {passing} of the time, in "
            f"{formats.figure(plan.expected_trials, 3)} trials on average.",
        ],
        advice=f"The customary “{first:,} of {first:,}, or else {whole - 1:,} of {whole:,}” gives two chances to pass, "
        f"so its true risk is {formats.figure(100 * plan.customary_risk, 4, ROUND_CEILING)}%."
        if plan.customary_risk > plan.risk
        else None,
        figures=[
            words.required(),
            ("Consumer's risk", achieved, "of both stages together"),
            ("A good design passes", passing, f"at reliability {words.level(plan.good)}"),
        ],
        assumptions=["Trials are independent, and the design is not changed between the stages."],
        warnings=plan.warnings,
        to_sign=True,
    )
