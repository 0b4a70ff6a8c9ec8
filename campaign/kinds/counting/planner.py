"""The planner of tests that count trials, with its web forms."""

from typing import Any, Unpack

from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import read_field
from campaign.basics.messages import Setting
from campaign.basics.values import Number, amount, whole
from campaign.kinds import parsed_for_kind
from campaign.kinds.common.planner import LIMITS, Form, Options, Planner, arguments_of, without
from campaign.kinds.counting.design import Design, Plan, plan_for
from campaign.kinds.counting.plots import plan_chart
from campaign.kinds.counting.terms import FixedLengthTerms
from campaign.kinds.counting.wording import plan_summary, spares_summary
from campaign.rules.fields.options import PLAN_OPTIONS, PLANNER_OPTIONS, PlanOptions, given_options
from campaign.rules.protocol.terms import no_guarantee
from campaign.stats.systems.spares import Arrangement, least_copies


def plan(
    reliability: Number | None = None,
    risk: Number | None = None,
    *,
    confidence: Number | None = None,
    objects: int = 1,
    units: int | None = None,
    lot: int | None = None,
    prior: tuple[Number, Number] | None = None,
    copies: int | None = None,
    need: int | None = None,
    usage: Number | None = None,
    **options: Unpack[PlanOptions],
) -> Plan:
    """The fewest trials that show a reliability: the least n with P(Binomial(n, 1 − reliability) ≤ failures) ≤ risk.

    reliability: the required chance that the system works in one trial. With `trials` it may be left out, and the
        plan says what they show.
    risk, confidence: the chance of accepting a system that falls short, or 1 minus that. Give one. With `trials`
        alone, the risk is by default 10%.
    objects: how many objects the system needs.
    units: fix the trials at this number and solve for their length, under a law of life.
    lot: sample from a finite lot of so many units.
    prior: start from the belief Beta(a, b).
    copies, need, usage: the copies installed, how many must work, and the chance that the object is in use.
    options: any of `PlanOptions`.

    Raises InvalidInputError for a value out of range, or for a combination that has no guarantee.

    >>> plan(0.95, 0.1).trials, plan(0.9, 0.1, failures=2).trials
    (45, 52)
    >>> plan(trials=50, failures=5, risk=0.05).reliability
    Decimal('0.801166')
    """
    objects, arrangement = whole(objects, "number of objects", least=1), Arrangement.read(copies, need, usage)
    terms = _terms(reliability, risk, confidence, objects, units=units, **given_options(options, PLAN_OPTIONS))
    if not arrangement.plain and terms.bars_spares:
        raise no_guarantee("Copies and usage", terms.bars_spares)
    if objects > 1:
        terms.admit_several_objects()
    if lot is not None or prior is not None:
        others = {
            "a prior": lot is not None and prior is not None,
            "several objects": objects > 1,
            "a retest budget": terms.retests is not None,
            "two risks": terms.producer_risk is not None,
            "longer trials": terms.life is not None,
            "a life test": terms.timed,
            "a given number of trials": terms.trials is not None,
            "several lots": terms.lots is not None,
            "copies or usage": not arrangement.plain,
        }
        if clashes := [other for other, given in others.items() if given]:
            raise no_guarantee("A prior" if lot is None else "A finite lot", clashes[0])
    size = read_field(PLANNER_OPTIONS, "lot", lot)
    belief = (
        None if prior is None else (amount(prior[0], "prior's first number"), amount(prior[1], "prior's second number"))
    )
    return plan_for(Design(terms, objects, arrangement, size, belief))


def plan_spares(
    reliability: Number,
    risk: Number | None = None,
    *,
    confidence: Number | None = None,
    trials: int,
    need: int | None = None,
    usage: Number | None = None,
) -> Plan:
    """The plan with the fewest `copies` for which at most `trials` trials suffice.

    reliability, risk, confidence, need, usage: as for `plan`.

    Raises InvalidInputError for a value out of range, or if no number of copies would do.

    >>> plan_spares(0.9, 0.1, trials=4).copies
    3
    """
    terms, fewest = _terms(reliability, risk, confidence, objects=1), Arrangement.read(need, need, usage)
    copies = least_copies(fewest, terms.target, terms.risk, read_field(PLANNER_OPTIONS, "trials", trials or 0))
    return plan_for(Design(terms, arrangement=Arrangement(copies, fewest.need, fewest.usage)))


def _terms(
    reliability: Number | None, risk: Number | None, confidence: Number | None, objects: int, **options: Any
) -> FixedLengthTerms:
    if reliability is None and options.get("trials") is None:
        raise InvalidInputError("Give ", Setting("reliability"), ", or the plan's size with ", Setting("trials"), ".")
    kind, parsed = parsed_for_kind(reliability, risk, confidence, options)
    assert issubclass(kind, FixedLengthTerms)
    return kind.for_planning(objects, **parsed)


def plan_for_form(objects: int, options: Options) -> Plan:
    """Limits and fresh units decide which trials pass or count, and do not change how many are needed."""
    shared = {name: value for name, value in options.items() if name in PLAN_OPTIONS}
    return plan(objects=objects, **arguments_of(plan, options), **shared)


def _plan_with_prior(_objects: int, options: Options) -> Plan:
    prior = options["prior_passes"], options["prior_failures"]
    return plan(prior=prior, **without(options, "prior_passes", "prior_failures"))


_BY_SIZE = Form(
    "outcome",
    "The size is given",
    "A standard or a customer says how many trials to run. No reliability is required, and you see what they show.",
    fields=("trials", "failures", "lots"),
    calculate=plan_for_form,
    summarise=plan_summary,
    needed=("trials",),
    examples={"trials": "50", "failures": "5", "reliability": ""},
)

PLANNER = Planner(
    results={Plan: (plan_summary, plan_chart)},
    forms={
        "fixed": Form(
            "outcome",
            "A fixed number of trials",
            "The usual plan: a number of trials, with no failure or with a few allowed.",
            fields=("reliability",),
            more=("units",),
            calculate=plan_for_form,
            summarise=plan_summary,
            usual=True,
        ),
        "limits": Form(
            "value",
            "Each value against the limits",
            "A value inside the limits is a pass. This needs more units, but assumes no law for the values.",
            fields=("reliability", *LIMITS),
            more=("units",),
            calculate=plan_for_form,
            summarise=plan_summary,
        ),
        "size": _BY_SIZE,
        "size-limits": _BY_SIZE._replace(observed="value", fields=("trials", "failures", *LIMITS, "lots")),
        "lot": Form(
            "outcome",
            "Sample a lot",
            "A claim about one lot alone, from units drawn at random.",
            fields=("reliability", "lot", "failures"),
            more=("good",),
            calculate=lambda _, options: plan(**options),
            summarise=plan_summary,
            needed=("reliability", "lot"),
            declare=None,
            examples={"lot": "200"},
            labels={"lot": PLANNER_OPTIONS["lot"].label},
        ),
        "prior": Form(
            "outcome",
            "Use a prior",
            "Start from a belief, Beta(a, b). The result is also a belief, and not a demonstration.",
            fields=("reliability", "prior_passes", "prior_failures", "failures"),
            more=("good",),
            calculate=_plan_with_prior,
            summarise=plan_summary,
            needed=("reliability", "prior_passes", "prior_failures"),
            declare=None,
            examples={"prior_passes": "10", "prior_failures": "1"},
        ),
        "spares": Form(
            "outcome",
            "Add spares",
            "How many copies to install, so that the trials which you can afford are enough.",
            fields=("reliability", "trials"),
            more=("need", "usage"),
            calculate=lambda _, options: plan_spares(**options),
            summarise=spares_summary,
            needed=("reliability", "trials"),
            declare=None,
            examples={"trials": "10"},
            hints={"trials": "As many as you can afford"},
        ),
    },
)
