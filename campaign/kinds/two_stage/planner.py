"""The planner of two-stage plans, with its command and its web forms."""

from dataclasses import dataclass, field
from decimal import Decimal

from campaign.basics.charts import Chart
from campaign.basics.values import Number, consumer_risk
from campaign.kinds.common.planner import LIMITS, Command, Form, Options, Planner, arguments_of
from campaign.kinds.two_stage.terms import TwoStageTerms
from campaign.kinds.two_stage.wording import plan_summary
from campaign.rules.fields.notation import Notation
from campaign.rules.fields.options import read_options
from campaign.rules.protocol.wording import cautions
from campaign.stats.pass_fail import two_stage


@dataclass(frozen=True)
class TwoStagePlan:
    """A plan to run `trials` and accept if none fails or, after one failure, `trials_after_failure` in all.

    reliability, risk: the inputs, as `plan_two_stage` read them.
    consumer_risk: as achieved by both stages together.
    good, pass_probability, expected_trials: a good design's reliability, assumed if none was given, its chance of
        passing, and its mean length if each stage is run to its end.
    customary_trials, customary_risk: the two lengths, and the true risk, if the plan with no failure is simply followed
        by the one that allows one.
    warnings: about inputs that are allowed but are probably not what was meant.
    """

    reliability: Decimal
    risk: Decimal
    trials: int
    trials_after_failure: int
    consumer_risk: float
    good: Decimal
    pass_probability: float
    expected_trials: float
    customary_trials: tuple[int, int]
    customary_risk: float
    warnings: tuple[str, ...]
    terms: TwoStageTerms = field(repr=False)


def plan_two_stage(
    reliability: Number, risk: Number | None = None, *, confidence: Number | None = None, good: Number | None = None
) -> TwoStagePlan:
    """Plan a test that a first failure lengthens and does not end. Both stages together keep the risk.

    reliability: the reliability to show.
    risk, confidence: the chance of accepting a system that falls short, or 1 minus that. Give one.
    good: the reliability for which the mean length is least; by default one that fails a tenth as often as allowed.

    Raises InvalidInputError for a value out of range.

    >>> found = plan_two_stage(0.9, 0.05)
    >>> found.trials, found.trials_after_failure
    (31, 54)
    """
    given = read_options(reliability=reliability, good=good)
    notation = Notation.of(reliability, confidence)
    terms = TwoStageTerms.from_options(1, risk=consumer_risk(risk, confidence), notation=notation, **given)
    stages, customary = terms.stages, two_stage.customary(terms.reliability, terms.risk)
    going_on = float(two_stage.chance_of_second_stage(terms.good_design, stages.first))
    return TwoStagePlan(
        reliability=terms.reliability,
        risk=terms.risk,
        trials=stages.first,
        trials_after_failure=stages.whole,
        consumer_risk=float(two_stage.pass_probability(terms.reliability, stages)),
        good=terms.good_design,
        pass_probability=float(two_stage.pass_probability(terms.good_design, stages)),
        expected_trials=stages.first + going_on * (stages.whole - stages.first),
        customary_trials=(customary.first, customary.whole),
        customary_risk=float(two_stage.pass_probability(terms.reliability, customary)),
        warnings=cautions(terms.reliability, terms.risk),
        terms=terms,
    )


def _chart(plan: TwoStagePlan) -> Chart:
    return plan.terms.plots.characteristic(plan.terms.rule.curve([]))


def _declared(options: Options) -> Options:
    return options | {"two_stage": True}


_FORM = Form(
    "outcome",
    "Two stages",
    "One failure does not end the test, but lengthens it. Both stages together keep the risk.",
    fields=("reliability",),
    calculate=lambda _, options: plan_two_stage(**arguments_of(plan_two_stage, options)),
    summarise=plan_summary,
    declare=_declared,
)

PLANNER = Planner(
    results={TwoStagePlan: (plan_summary, _chart)},
    command=Command(
        plan_two_stage,
        plan_summary,
        "Plan a test that one failure lengthens.",
        example={"reliability": "0.9", "risk": "5%"},
        to_start=lambda options, _: _declared(options),
    ),
    forms={"two-stage": _FORM, "two-stage-limits": _FORM._replace(observed="value", fields=("reliability", *LIMITS))},
)
