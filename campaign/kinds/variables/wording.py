"""The sentences of a variables plan."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.summary import Summary
from campaign.kinds.common.wording import lots_left, mixed_units, sentences
from campaign.kinds.variables.rule import SIGNIFICANCE
from campaign.rules.certificates.qualifications import later_values
from campaign.rules.protocol.wording import Method, Wording
from campaign.rules.records.series import Amount, Tally
from campaign.rules.trials.units import Unit
from campaign.rules.verdict.judgement import Judgement, Standing
from campaign.stats.variables.samples import (
    ValueLaw,
    admits,
    gauge_is_too_coarse,
    gauge_step,
    mean_and_deviation,
    normality_p_value,
)

if TYPE_CHECKING:
    from campaign.kinds.variables.planner import VariablesPlan
    from campaign.kinds.variables.terms import VariablesTerms
    from campaign.rules.verdict.status import Status


_MOST_IN_WORDS = 0.999999
_DIGITS = 6


class VariablesWording(Wording):
    terms: "VariablesTerms"

    @property
    def caveat(self) -> str:
        return f"A bound from measured values holds only if the values follow a {self.terms.value_law} law."

    @property
    def condition(self) -> str:
        return f", if the values follow a {self.terms.value_law} law"

    @property
    def _on_logarithms(self) -> bool:
        return self.terms.value_law is ValueLaw.LOGNORMAL

    def name(self) -> str:
        return "variables, lognormal" if self._on_logarithms else "variables"

    def bound(self, bound: float) -> str:
        """Further nines would come from the law's tail alone, so text claims no more unless that was required."""
        return super().bound(min(bound, max(_MOST_IN_WORDS, float(self.terms.target))))

    def meaning(self, several: bool) -> str:
        return f"Reliability is the share of all units whose value is {self.terms.limits}."

    def acceptance(self, length: Amount | None, several: bool) -> str:
        rule = self.terms.rule
        sign = "plus or minus" if self.terms.sides > 1 else "minus" if self.terms.upper is None else "plus"
        reach = f"{sign} {formats.figure_up(rule.factor)} standard deviations"
        reach = f"of their logarithms {reach}, turned back into a value," if self._on_logarithms else reach
        return f"Take {self.sample()}. Accept if none of them fails, and the mean {reach} is {self.terms.limits}"

    def sample(self) -> str:
        if not (lots := self.terms.lots):
            return f"the first {self.terms.samples:,} values of the series"
        share = counted(self.terms.samples // lots, "value")
        return f"the first {share} of each of the series' first {counted(lots, 'lot')}"

    def instruction(self, standing: Standing, units: Sequence[Unit]) -> str:
        return self.work_left(standing) + lots_left(self.terms, standing)

    def also_shown(self, status: "Status") -> str | None:
        (item,), terms = status.objects, self.terms
        sides = [
            f"{side} tolerance limit is {terms.with_unit(show(reach))}, against a specified "
            + terms.with_unit(f"{limit:f}")
            for side, reach, limit, show in (
                ("lower", item.tolerance_lower, terms.lower, lower_limit),
                ("upper", item.tolerance_upper, terms.upper, upper_limit),
            )
            if reach is not None
        ]
        return sentences(f"The {', and the '.join(sides)}.", self.of_sample_alone(status)) if sides else None

    def of_sample_alone(self, status: "Status") -> str | None:
        """What must follow a tolerance limit, where the record holds more that counts against it."""
        if status.judgement.clean and not later_values(status.judgement):
            return None
        return "That is from the sample alone, and leaves out the rest of the record."

    def method(self, judgement: Judgement) -> Method:
        terms, of_what = self.terms, "the logarithms of the values" if self._on_logarithms else "the values"
        sign = "±" if terms.sides > 1 else "−" if terms.upper is None else "+"
        return Method(
            f"{terms.value_law.capitalize()} tolerance limit{'s' * (terms.sides > 1)} (variables plan)",
            (f"m {sign} k s",),
            (
                ("m", f"the mean of {of_what}"),
                ("s", "their standard deviation"),
                ("k", f"the exact {'two' if terms.sides > 1 else 'one'}-sided factor for the reliability and the risk"),
            ),
            "The lower bound is the highest reliability for which this stays within the specification. It is "
            "never higher than the bound from all the values of the series.",
        )

    def own_assumptions(self) -> list[str]:
        law = f"{self.terms.value_law} law" + (" that is the same for every lot" if self.terms.lots else "")
        return [f"The values follow a {law}, also far from the mean, where a sample of this size cannot check it."]

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        rule, tally = self.terms.rule, judgement.active[0].tally if judgement.active else Tally()
        if rule.done(tally) < self.terms.samples:
            return mixed_units(judgement)
        fit = normality(tally.measures.values, self.terms.value_law)
        return sentences(self._margin(tally), fit, self._later_values(tally))

    def _margin(self, tally: Tally) -> str | None:
        rule, with_unit = self.terms.rule, self.terms.with_unit
        if not (rule.is_informative(tally) and (moments := rule.moments(tally))):
            return None
        mean, deviation = (formats.figure(float(x), _DIGITS) for x in moments)
        found = f"The sample's mean is {with_unit(mean)} and its standard deviation {with_unit(deviation)}"
        if self._on_logarithms:
            found = f"The sample's logarithms have the mean {mean} and the standard deviation {deviation}"
        ppk = rule.ppk(tally)
        return sentences(
            f"{found}. The mean is {formats.figure_down(rule.margin(tally))} standard deviations inside the limit, and "
            f"{formats.figure_up(rule.factor)} are needed.",
            None if ppk is None else f"Ppk is {formats.figure(ppk, 3, ROUND_FLOOR)}.",
        )

    def _later_values(self, tally: Tally) -> str | None:
        if (
            not (count := self.terms.rule.contrary_values(tally))
            or self.terms.rule.margin(tally) < self.terms.rule.factor
        ):
            return None
        return f"With the later values included, all {count:,} values together would not meet the requirement."

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        was, now = self.terms.rule.done(before), self.terms.rule.done(after)
        if (was >= self.terms.samples or (self.terms.lots and was == now)) and after.failures == before.failures:
            stored = f"Stored, but the sample is {self.sample()}."
            return sentences(stored, self._later_values(after))
        return self.remark_on_progress(judgement)


def lower_limit(value: float) -> str:
    return formats.figure(value, _DIGITS, ROUND_FLOOR)


def upper_limit(value: float) -> str:
    return formats.figure(value, _DIGITS, ROUND_CEILING)


def normality(sample: tuple[Decimal, ...], law: ValueLaw) -> str:
    if not admits(law, min(sample)):
        return f"The value {min(sample):f} is not above 0, so the values cannot follow a {law} law."
    if not mean_and_deviation(sample)[1]:
        return "All the values are the same, so they show nothing about their spread. The gauge may be too coarse."
    if gauge_is_too_coarse(sample):
        step = formats.plain(gauge_step(sample))
        return f"The gauge reads in steps of {step}, which is too coarse for these values. The {law} law is in doubt."
    if (p_value := normality_p_value(sample, law)) is None:
        return f"The sample is too small to check the {law} law."
    finding = f"puts the {law} law in doubt" if p_value < SIGNIFICANCE else f"finds nothing against the {law} law"
    return f"The Shapiro-Wilk test {finding} (p = {formats.figure(p_value, 2)}). No such test can prove the law."


def plan_summary(plan: "VariablesPlan") -> Summary:
    factor, required = formats.figure_up(plan.k), formats.plain(plan.reliability)
    limits = "limits" if plan.sides > 1 else "limit"
    of_logs = ", both in logarithms" if plan.law is ValueLaw.LOGNORMAL else ""
    lots = f", {plan.samples // plan.lots:,} from each of {counted(plan.lots, 'lot')}" if plan.lots else ""
    good = None
    if plan.pass_probability is not None:
        passing = formats.chance(plan.pass_probability)
        good = f"A good design, of reliability {formats.plain(plan.good)}, passes {passing} of the time."
    return Summary(
        title="Variables test plan",
        answer=f"Measure {counted(plan.samples, 'unit')}{lots}; accept if none fails and their mean is at least "
        f"{factor} standard deviations inside the {limits}{of_logs}.",
        details=[
            f"That shows reliability of at least {required} at {formats.percent(plan.risk)} risk, if the values "
            f"follow a {plan.law} law.",
            f"Counting only passes and failures needs no such law, and takes "
            f"{counted(plan.pass_fail_trials, 'trial')}.",
            good,
        ],
        figures=[
            ("Values", f"{plan.samples:,}", f"against {plan.pass_fail_trials:,} pass/fail trials"),
            ("Factor k", factor, f"exact, {'two' if plan.sides > 1 else 'one'}-sided"),
            ("Required reliability", required, f"at {formats.percent(plan.risk)} risk"),
        ],
        assumptions=[f"The values are independent and follow one {plan.law} law, also far from the mean."],
        warnings=plan.warnings,
        to_sign=True,
    )
