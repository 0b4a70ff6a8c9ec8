"""The sentences of a plan that counts trials."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.summary import Grid, Summary
from campaign.kinds.common.wording import (
    LOWER_BOUND,
    RISK,
    allowance_used,
    beyond_share,
    duration_in_words,
    lots_left,
    mixed_units,
    remark_on_failures,
    sentences,
)
from campaign.kinds.counting.rule import producers_risk
from campaign.rules.protocol.wording import Figure, Method, Wording
from campaign.rules.records.series import Amount, Tally
from campaign.rules.verdict.judgement import Judgement, Standing

if TYPE_CHECKING:
    from campaign.kinds.counting.design import Plan
    from campaign.kinds.counting.terms import FixedLengthTerms
    from campaign.rules.trials.units import Unit


class CountingWording(Wording):
    terms: "FixedLengthTerms"

    def name(self) -> str:
        return f"{counted(self.terms.failures, 'failure')} allowed" if self.terms.failures else "no failure"

    # A plan with no reliability requires its size, and nothing else.

    def size(self) -> str:
        terms = self.terms
        failures = f"at most {counted(terms.failures, 'failure')}" if terms.failures else "no failure"
        lots = f", from at least {counted(terms.lots, 'lot')}," if terms.lots else ""
        return f"{self.length(terms.trials or 0)}{lots} with {failures}"

    def _must_pass(self) -> str:
        trials = self.terms.trials or 0
        return f"{trials - self.terms.failures:,} of {trials:,}"

    def requirement(self, quantity: str = "reliability") -> str:
        return super().requirement(quantity) if self.terms.states_level else self.size()

    def aim(self) -> str:
        return super().aim() if self.terms.states_level else self.size()

    def in_brief(self) -> str:
        if self.terms.states_level:
            return super().in_brief()
        confidence = formats.percent(self.terms.confidence)
        return f"{self._must_pass()} must pass; bound{self.over_mission()} at {confidence} confidence"

    def required(self) -> Figure:
        if self.terms.states_level:
            return super().required()
        return Figure("Required passes", self._must_pass(), "no reliability was required")

    def shown_by_passing(self, objects: int) -> str:
        terms = self.terms
        return (
            f"a reliability of at least {self.bound(float(terms.shown(objects)))}{self.over_mission()} at "
            f"{formats.percent(terms.confidence)} confidence"
        )

    def decision_rule(self, judgement: Judgement) -> str:
        rule = super().decision_rule(judgement)
        if self.terms.states_level:
            return rule
        attempt = "within the allowed retests" if self.terms.retests else "at the first attempt"
        return f"{rule} Passing {attempt} shows {self.shown_by_passing(judgement.planned_objects)}."

    @property
    def condition(self) -> str:
        lots = ", on average over the lots" if (self.terms.lots or 0) > 1 else ""
        if not self.terms.life:
            return lots + super().condition
        return f"{lots}, if life follows {self.law()}{super().condition.replace(', if', ' and')}"

    def lots(self) -> str | None:
        if not (quota := self.terms.quota):
            return None
        return f"At most {counted(quota.share, 'trial')} from one lot will count, but every failure counts."

    def own_assumptions(self) -> list[str]:
        several = (self.terms.lots or 0) > 1
        return [
            "The bound is for the mean of the lots that were tested. One lot, or a later one, may be worse."
        ] * several

    def instruction(self, standing: Standing, units: Sequence["Unit"]) -> str:
        return self.work_left(standing) + lots_left(self.terms, standing)

    def trial_length(self) -> str | None:
        return f"Each trial lasts {self.missions()}, assuming {self.law()}." if self.terms.life else None

    def failure_rate(self, fit: float | None) -> str | None:
        """The bound as a failure rate, where that is the usual way to give it."""
        return None

    def missions(self) -> str:
        multiple = formats.figure_up(float(f"{self.terms.test_multiple:.11g}"))
        return f"{multiple} {'mission' if multiple == '1' else 'missions'}"

    def law(self) -> str:
        shape = self.terms.shape
        return f"a Weibull law of shape {formats.plain(shape)}" if shape else "the λ-law of life"

    def acceptance(self, length: Amount | None, several: bool) -> str:
        trials = "its required trials" if length is None else self.length(length)
        if not self.terms.failures:
            return (
                f"Accept when every object has passed {trials} in a row"
                if several
                else f"Accept after {trials} with no failure"
            )
        failures = f"at most {counted(self.terms.failures, 'failure')}"
        if several:
            return f"Accept when every object has run {trials}, with {failures} among all objects together"
        return f"Accept after {trials} with {failures}"

    def method(self, judgement: Judgement) -> Method:
        several, remarks = len(judgement.active) > 1, self._per_mission()
        if self.terms.failures:
            counts = ("n", "the planned number of trials" + " of each object" * several), ("f", "the failures in them")
            return Method(
                "Binomial test with a fixed number of trials (Clopper–Pearson bound)",
                ("R = Beta^{−1}(β; n − f, f + 1)",),
                (LOWER_BOUND, ("Beta^{−1}", "the quantile of the beta distribution"), RISK, *counts),
                remarks,
            )
        name, risk = "Success run (binomial test with no failure allowed)", self._risk_of_a_series()
        if all(standing.record.arrangement.plain for standing in judgement.active):
            run = "the smallest number of passes in a row of any object" if several else "the number of passes in a row"
            return Method(name, ("R = β^{1/n}",), (LOWER_BOUND, risk, ("n", run)), remarks)
        of_each = (
            ("n", "an object's number of passes in a row"),
            ("ρ", "its usage"),
            ("B(p)", "the chance that enough of its copies work, if each has the reliability p"),
        )
        return Method(name, ("R = min B(β^{1/n})^{ρ}",), (LOWER_BOUND, risk, *of_each), remarks)

    def _per_mission(self) -> str | None:
        return (
            "That is for one trial. The declared law of life turns it into the bound for one mission."
            if self.terms.life
            else None
        )

    def _risk_of_a_series(self) -> tuple[str, str]:
        return ("β", "the part of the risk that one series may use") if self.terms.retests else RISK

    def retest_advice(self) -> str | None:
        if self.terms.failures or self.terms.producer_risk or self.terms.retests is not None:
            return None
        return Message(
            "If you fix a failure and test again, the whole record will show less than this level. To avoid that, "
            "plan for the retest now with ",
            Setting("retests"),
            ". It needs more trials.",
        )

    def warnings(self, judgement: Judgement) -> tuple[str, ...]:
        """The first trial freezes the allowance, which objects that are added later must share."""
        terms, objects, found = self.terms, len(judgement.active), super().warnings(judgement)
        if not (terms.failures and terms.good and terms.producer_risk and objects > 1):
            return found
        if (risk := producers_risk(terms, terms.good, objects)) <= terms.producer_risk:
            return found
        often = formats.risk(float(risk))
        return *found, f"With {objects:,} objects, the good design may fail this plan {often} of the time."

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        used = allowance_used(judgement, self.terms.failures) if self.terms.failures else None
        return sentences(used, mixed_units(judgement))

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        uncounted = None if self.terms.timed else beyond_share(self.terms, before, after)
        return sentences(remark_on_failures(judgement, self.terms.failures, before, after), uncounted)


def _at_most(failures: int) -> str:
    return "none fails" if not failures else "at most 1 fails" if failures == 1 else f"at most {failures:,} fail"


def plan_summary(plan: "Plan") -> Summary:
    terms, achieved, passing = (
        plan.design.terms,
        formats.risk(plan.consumer_risk),
        formats.chance(plan.pass_probability),
    )
    words = terms.words
    each = f" on each of {plan.objects:,} objects ({plan.total_trials:,} in all)" if plan.objects > 1 else ""
    sample = f" on units drawn at random from the lot of {plan.lot:,}" if plan.lot else ""
    lots = (
        f", {plan.trials // plan.lots:,} from each of {plan.lots:,} lots" if (plan.lots or 0) > 1 and plan.lots else ""
    )
    lasting = f" of {duration_in_words(terms, plan.duration)}" if plan.duration else ""
    whole_units = " (rounded down to whole units of the lot)" if plan.lot else ""
    shared = " among all objects together" if plan.objects > 1 and plan.failures else ""
    if plan.prior:
        prior = ", ".join(map(formats.plain, plan.prior))
        claim = (
            f"This is a statement of belief, not a demonstration. If you start from a Beta({prior}) prior and the test "
            f"is passed, the probability that the reliability is below {words.level(plan.reliability)} is {achieved}."
        )
    elif terms.states_level:
        claim = (
            f"That shows {words.requirement()}{words.condition}. A worse design passes at most {achieved} of the time."
        )
    else:
        claim = f"That shows {words.shown_by_passing(plan.objects)}{words.condition}."
    retests = None
    if plan.retests is not None:
        retests = f"The plan allows {counted(plan.retests, 'retest')} in all. One more failed series means rejection."
    credit = None
    if not plan.design.arrangement.plain:
        single = terms.counting_rule().length(plan.objects)
        credit = (
            f"Each trial tests one copy, with {plan.need} of {plan.copies} needed and usage "
            f"{formats.plain(plan.usage)}. A single copy that is always in use would need {single:,} trials."
        )
    rows = [
        [
            f"{item.failures:,}",
            f"{item.trials:,}",
            formats.risk(item.consumer_risk),
            formats.chance(item.pass_probability),
            "this plan" if item.failures == plan.failures else "",
        ]
        for item in plan.alternatives
    ]
    headers = [">Failures allowed", ">Trials", ">Belief below" if plan.prior else ">Risk", ">Good design passes", ""]
    title = "If you allow failures, you need more trials, and a good design passes more often"
    # Two risks set the number of failures themselves.
    choices = [] if terms.producer_risk else [{"failures": str(item.failures)} for item in plan.alternatives]
    return Summary(
        title="Test plan",
        answer=f"Run {counted(plan.trials, 'trial')}{lasting}{each}{sample}{lots}; "
        f"accept if {_at_most(plan.failures)}{shared}.",
        details=[
            words.trial_length(),
            words.acceleration(),
            claim,
            words.failure_rate(plan.fit_upper_bound),
            retests,
            credit,
            f"A good design, of reliability {words.level(plan.good)}{whole_units}, passes {passing} of the time.",
        ],
        advice=None if plan.lot or plan.prior else words.retest_advice(),
        figures=[
            words.required()
            if terms.states_level
            else ("Reliability shown", formats.lower(float(plan.reliability)), "if the test is passed"),
            ("Belief that it is lower", achieved, "if the test is passed")
            if plan.prior
            else ("A worse design passes", achieved, "at most: the consumer's risk"),
            ("A good design passes", passing, f"at reliability {words.level(plan.good)}"),
        ],
        grids=[Grid(title, headers, rows, choices=choices)] if rows[1:] else [],
        assumptions=(
            ["Each unit is either good or bad, a trial shows which, and the claim is about this lot alone."]
            if plan.lot
            else words.assumptions([plan.design.arrangement] * min(plan.objects, 2))
        ),
        warnings=plan.warnings,
        to_sign=True,
    )


def spares_summary(plan: "Plan") -> Summary:
    tested = plan_summary(plan)
    answer = f"Install {counted(plan.copies, 'copy', 'copies')}."
    return tested._replace(answer=answer, details=[tested.answer, *tested.details], grids=[])
