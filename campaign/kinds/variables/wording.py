"""The sentences of a variables plan."""

from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.summary import Summary
from campaign.kinds.common.wording import LATE_FAILURES
from campaign.kinds.variables.rule import SIGNIFICANCE
from campaign.rules.protocol.wording import Wording
from campaign.rules.records.series import Amount, Tally
from campaign.rules.verdict.judgement import Judgement
from campaign.stats.variables.samples import gauge_is_too_coarse, gauge_step, mean_and_deviation, normality_p_value

if TYPE_CHECKING:
    from campaign.kinds.variables.planner import VariablesPlan
    from campaign.kinds.variables.terms import VariablesTerms


_MOST_IN_WORDS = 0.999999


class VariablesWording(Wording):
    terms: "VariablesTerms"
    caveat = "That of a variables plan holds only if the values follow a normal law."
    condition = ", if the values follow a normal law"

    def name(self) -> str:
        return "variables"

    def bound(self, bound: float) -> str:
        """Further nines would come from the law's tail alone, so text claims no more unless that was required."""
        return super().bound(min(bound, max(_MOST_IN_WORDS, float(self.terms.target))))

    def acceptance(self, length: Amount | None) -> str:
        rule = self.terms.rule
        sign = "∓" if self.terms.sides > 1 else "−" if self.terms.upper is None else "+"
        return (
            f"Take the first {self.terms.samples:,} values of the series. Accept when no trial among them failed, "
            f"the mean {sign} {formats.figure_up(rule.factor)} deviations is {self.terms.limits}, "
            f"{LATE_FAILURES}"
        )

    def method(self, judgement: Judgement) -> str:
        overall = "" if judgement.clean else " The overall bound uses the planned k and allows for the retests."
        return (
            f"Normal tolerance limits x̄ ∓ k·s, with the exact {'two' if self.terms.sides > 1 else 'one'}-sided "
            "factor. The lower bound is the reliability whose k is the distance from x̄ to the nearer limit, "
            f"over s. It is at most the one from all the series' values.{overall}"
        )

    def own_assumptions(self) -> list[str]:
        return ["The values follow a normal law, also in its tails, where a sample of this size cannot check it."]

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        rule, tally = self.terms.rule, judgement.active[0].tally if judgement.active else Tally()
        if rule.done(tally) < self.terms.samples:
            return None
        mean, deviation = (
            self.terms.with_unit(formats.figure(float(x), 6)) for x in mean_and_deviation(tally.measures.values)
        )
        margin = (
            f"The sample's mean is {mean} and its deviation {deviation}: {formats.figure_down(rule.margin(tally))} "
            f"deviations inside the limit, where {formats.figure_up(rule.factor)} are needed."
        )
        has_spread = mean_and_deviation(tally.measures.values)[1]
        return " ".join(
            filter(None, [margin if has_spread else None, normality(tally.measures.values), self._later_values(tally)])
        )

    def _later_values(self, tally: Tally) -> str | None:
        if (
            not (count := self.terms.rule.contrary_values(tally))
            or self.terms.rule.margin(tally) < self.terms.rule.factor
        ):
            return None
        return f"The later values speak against the sample: all {count:,} together would not meet the requirement."

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        if self.terms.rule.done(before) >= self.terms.samples and after.failures == before.failures:
            stored = f"Stored, but only the first {self.terms.samples:,} values of a series make its sample."
            return " ".join(filter(None, [stored, self._later_values(after)]))
        return self.remark_on_progress(judgement)


def normality(sample: tuple[Decimal, ...]) -> str:
    if not mean_and_deviation(sample)[1]:
        return "All the values are the same, so they show nothing about their spread. The gauge may be too coarse."
    if gauge_is_too_coarse(sample):
        step = formats.plain(gauge_step(sample))
        return f"The values differ in steps of {step}, too coarse for their spread, so the normal law is in doubt."
    if (p_value := normality_p_value(sample)) is None:
        return "The sample is too small to check the normal law."
    finding = "puts the normal law in doubt" if p_value < SIGNIFICANCE else "finds nothing against the normal law"
    return f"The Shapiro-Wilk test {finding} (p = {formats.figure(p_value, 2)}). No such test can prove the law."


def plan_summary(plan: "VariablesPlan") -> Summary:
    factor, required = formats.figure_up(plan.k), formats.plain(plan.reliability)
    limits = "limits" if plan.sides > 1 else "limit"
    good = None
    if plan.pass_probability is not None:
        passing = formats.chance(plan.pass_probability)
        good = f"A good design, of reliability {formats.plain(plan.good)}, passes {passing} of the time."
    return Summary(
        title="Variables test plan",
        answer=f"Measure {counted(plan.samples, 'unit')}; accept if none fails and their mean is at least {factor} "
        f"deviations inside the {limits}.",
        details=[
            f"That shows reliability of at least {required} at {formats.percent(plan.risk)} risk, if the values "
            "follow a normal law.",
            f"Counting only passes and failures needs no such law, and takes "
            f"{counted(plan.pass_fail_trials, 'trial')}.",
            good,
        ],
        figures=[
            ("Values", f"{plan.samples:,}", f"against {plan.pass_fail_trials:,} pass/fail trials"),
            ("Factor k", factor, f"exact, {'two' if plan.sides > 1 else 'one'}-sided"),
            ("Required reliability", required, f"at {formats.percent(plan.risk)} risk"),
        ],
        assumptions=["The values are independent and follow one normal law, also in its tails."],
        warnings=plan.warnings,
        to_sign=True,
    )
