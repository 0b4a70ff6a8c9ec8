"""The options of a plan as users give them, and the list of the kinds of plan."""

from collections.abc import Mapping
from decimal import Decimal
from enum import StrEnum
from functools import partial
from typing import Annotated, Any, TypedDict

from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import (
    AMOUNT,
    MEASURE,
    PROBABILITY,
    SWITCH,
    Field,
    FieldType,
    as_given,
    choice,
    count,
    declared_on,
    documented,
    read_fields,
    stored_amount,
)
from campaign.basics.messages import Message, Setting
from campaign.basics.text import optional_text
from campaign.basics.values import Number, amount, consumer_risk
from campaign.stats.life.acceleration import Arrhenius, factor_of, read_arrhenius
from campaign.stats.life.longer_trials import LifeLaw
from campaign.stats.pass_fail import retests
from campaign.stats.pass_fail.binomial import MAX_FAILURES
from campaign.stats.variables.samples import ValueLaw

LONGEST_UNIT = 40
MAX_STRETCH = 10**15
# The Shapiro-Wilk p-value is known to be accurate up to here.
MAX_SAMPLES = 5_000
# Up to here, a float holds six digits of the unreliability that a plan of a given size shows.
MAX_GIVEN_TRIALS = 10**9
MAX_LOTS = 1_000
# That of a plan which is given by its size alone.
USUAL_RISK = Decimal("0.1")


# The list of kinds. The first two share the folder kinds/counting. Any other has a folder of its own name, and
# an option that `asks_for` it.
class PlanKind(StrEnum):
    """The decision rule by which a campaign is judged."""

    ZERO_FAILURES = "zero-failures"
    ALLOWED_FAILURES = "allowed-failures"
    VARIABLES = "variables"
    LIFE = "life"
    MTBF = "mtbf"
    SEQUENTIAL = "sequential"
    TWO_STAGE = "two-stage"


def _moderate(value: Number, label: str) -> Decimal:
    number = amount(value, label)
    if not 1 / MAX_STRETCH <= number <= MAX_STRETCH:
        raise InvalidInputError(f"The {label} must be from 10^-15 to 10^15.")
    return number


_MODERATE = AMOUNT._replace(read=_moderate)
_of_failures = partial(Field, group="Failures and retests")
_of_size = partial(Field, group="A plan that you were given")
_of_life = partial(Field, group="Life tests and longer trials")
_of_acceleration = partial(
    Field,
    group="Accelerated tests",
    refusal=Message(
        "Acceleration is for a test that is measured in time, which needs ",
        Setting("mission"),
        ", ",
        Setting("test_duration"),
        " or ",
        Setting("mtbf"),
        ".",
    ),
)
_of_values = partial(Field, group="Measured values")
SPECIAL_PLANS = "Spares, finite lots and priors"
# The order of the groups in the help: from everyday to rare.
GROUPS = (
    *("Options", "For the certificate", "Failures and retests", "A plan that you were given", "Measured values"),
    *("Life tests and longer trials", "MTBF", "Units", "Accelerated tests", "Sequential and two-stage tests"),
    SPECIAL_PLANS,
)

# These are arguments of their own in the Python API.
LEVELS = {
    "reliability": Field(
        PROBABILITY,
        "Required reliability",
        "Required chance of success: 0.95 or 95%.",
        "P",
        hint="Such as 0.95 or 95%",
        columns=("required reliability",),
    ),
    "risk": Field(
        PROBABILITY,
        "Risk",
        "Chance of accepting a design that is worse than required.",
        "B",
        columns=("consumer risk", "consumer's risk"),
    ),
    "confidence": Field(
        PROBABILITY, "Confidence", "1 minus the risk. Give one of the two.", "C", columns=("confidence level",)
    ),
}


@documented
class PlanOptions(TypedDict, total=False):
    """The options that a plan and a campaign share. None is the same as leaving one out."""

    trials: Annotated[
        int | None,
        _of_size(
            count(least=1, most=MAX_GIVEN_TRIALS),
            "Trials",
            Message(
                "The number of trials, if it is given. Then ", Setting("reliability"), " and the risk are optional."
            ),
            "N",
            hint="If a standard or a customer says how many",
            noun="number of trials",
            refusal=Message("It sets its own length, so leave out ", Setting("trials"), "."),
        ),
    ]
    lots: Annotated[
        int | None,
        _of_size(
            count(least=1, most=MAX_LOTS),
            "Lots",
            "Take an equal share of the trials from each of L lots.",
            "L",
            hint="The same number of trials comes from each lot",
            noun="number of lots",
            feature="lots",
        ),
    ]
    failures: Annotated[
        int | None,
        _of_failures(
            count(most=MAX_FAILURES),
            "Failures allowed",
            "Failures that are allowed. With several objects, that is for all together.",
            "C",
            hint="With several objects: for all of them together",
            noun="number of failures",
            feature="allowed failures",
            columns=("allowed failures", "failures allowed"),
        ),
    ]
    retests: Annotated[
        int | None,
        _of_failures(
            count(most=retests.MAX_RETESTS),
            "Retests allowed",
            "How often you may fix a failure and start again, with no rise in the risk.",
            "F",
            hint="How often you may fix a failure and start again. It needs more trials.",
            noun="number of retests",
            feature="a retest budget",
        ),
    ]
    # In an MTBF test it is an MTBF, so each kind parses it.
    good: Annotated[
        Number | None,
        _of_failures(
            FieldType("probability", as_given, stored_amount),
            "Reliability of a good design",
            "The reliability (or MTBF) of a design that should pass the test.",
            "R",
            hint="A design that should pass the test, such as 0.99",
        ),
    ]
    producer_risk: Annotated[
        Number | None,
        _of_failures(
            PROBABILITY,
            "Risk of failing the good design",
            Message(
                "Chance that the good design fails. It sets the allowed failures, and needs ", Setting("good"), "."
            ),
            "A",
            hint="This sets the failures allowed",
            noun="producer's risk",
            feature="two risks",
            columns=("producer's risk",),
        ),
    ]
    mission: Annotated[
        Number | None,
        _of_life(
            _MODERATE,
            "Length of a mission",
            Message("The period of real use that the reliability is for; needs ", Setting("measured_in"), "."),
            "T",
            feature="a mission",
            asks_for=PlanKind.LIFE,
        ),
    ]
    test_duration: Annotated[
        Number | None,
        _of_life(
            _MODERATE,
            "Time on test",
            Message("How long each unit runs; needs ", Setting("measured_in"), "."),
            "T",
            hint="How long each unit runs",
            noun="time on test",
            feature="a fixed time for each unit",
            asks_for=PlanKind.LIFE,
        ),
    ]
    shape: Annotated[
        Number | None,
        _of_life(
            AMOUNT,
            "Weibull shape",
            "Shape of a Weibull law of life.",
            "B",
            hint="From your earlier data. It is 1 for random failures, and above 1 for wear.",
            feature="a law of life",
            columns=("weibull shape",),
        ),
    ]
    life: Annotated[
        str | None,
        _of_life(
            choice(LifeLaw, {"weibull": "Weibull", "lambda": "λ-law"}),
            "Law of life",
            "How the chance of failure grows with age. It is needed for longer trials.",
            noun="law of life",
            feature="a law of life",
        ),
    ]
    acceleration: Annotated[
        Number | None,
        _of_acceleration(
            _MODERATE,
            "Acceleration factor",
            "How many times as harsh as service the test is.",
            "A",
            hint="How many times as harsh as service the test is",
            columns=("acceleration factor",),
        ),
    ]
    arrhenius: Annotated[
        Arrhenius | tuple[Number, Number, Number] | str | None,
        _of_acceleration(
            FieldType("numbers", read_arrhenius),
            "Arrhenius model",
            "Or from the activation energy in eV, and the °C in use and on test.",
            "EV USE TEST",
            hint="In place of the factor: eV, °C in use and °C on test, such as 0.7 55 125",
            noun="Arrhenius model",
        ),
    ]
    test_multiple: Annotated[
        Number | None,
        _of_life(
            AMOUNT,
            "Missions in one trial",
            Message("Missions in one trial; needs ", Setting("shape"), " or ", Setting("life"), "."),
            "K",
            hint="Longer trials, and fewer of them",
            feature="longer trials",
        ),
    ]
    measured_in: Annotated[
        str | None,
        Field(
            FieldType("text", partial(optional_text, limit=LONGEST_UNIT)),
            "Unit",
            "The unit of limits or of time, such as N, h or cycles.",
            "TEXT",
            hint="Such as N, V or mm",
            group="Units",
            noun="unit",
            columns=("measured in", "unit of measure", "uom"),
            role="unit",
        ),
    ]


@documented
class CampaignOptions(PlanOptions, total=False):
    """The options of a campaign, which include those of `PlanOptions`. None is the same as leaving one out."""

    units: Annotated[
        int | None,
        _of_life(
            count(least=1),
            "Units to test",
            "Test N units, and find how long each must run; needs a law of life.",
            "N",
            hint="The planner finds how long each must run",
            noun="number of units",
            feature="longer trials",
        ),
    ]
    fresh_units: Annotated[
        bool | None,
        Field(
            SWITCH, "Count each unit once", "A pass needs a serial, and each unit counts once.", feature="fresh units"
        ),
    ]
    lower: Annotated[
        Number | None,
        _of_values(
            MEASURE,
            "Lower limit",
            "The least value that passes.",
            "L",
            hint="Give one limit, or both",
            noun="lower limit",
            feature="limits",
            columns=("lower limit", "lsl", "min", "minimum"),
        ),
    ]
    upper: Annotated[
        Number | None,
        _of_values(
            MEASURE,
            "Upper limit",
            "The greatest value that passes.",
            "U",
            noun="upper limit",
            feature="limits",
            columns=("upper limit", "usl", "max", "maximum"),
        ),
    ]
    samples: Annotated[
        int | None,
        _of_values(
            count(least=2, most=MAX_SAMPLES),
            "Values to measure",
            "Decide by the mean and standard deviation of N values; needs a limit.",
            "N",
            noun="number of samples",
            feature="a variables plan",
            asks_for=PlanKind.VARIABLES,
        ),
    ]
    law: Annotated[
        str | None,
        _of_values(
            choice(ValueLaw, {"normal": "Normal", "lognormal": "Lognormal"}),
            "Law of the values",
            "The distribution of those values: normal or lognormal.",
            "LAW",
            hint="Declare it before you measure",
            noun="law of the values",
            refusal=Message("A law of the values is for a variables plan, which needs ", Setting("samples"), "."),
        ),
    ]
    sequential: Annotated[
        bool | None,
        Field(
            SWITCH,
            "Sequential",
            Message(
                "Stop as soon as the results allow; needs ", Setting("good"), " and ", Setting("producer_risk"), "."
            ),
            group="Sequential and two-stage tests",
            feature="a sequential plan",
            asks_for=PlanKind.SEQUENTIAL,
        ),
    ]
    two_stage: Annotated[
        bool | None,
        Field(
            SWITCH,
            "Two stages",
            "After one failure, go on with more trials. A second failure ends the series.",
            group="Sequential and two-stage tests",
            feature="two stages",
            asks_for=PlanKind.TWO_STAGE,
        ),
    ]
    mtbf: Annotated[
        Number | None,
        Field(
            AMOUNT,
            "Required MTBF",
            Message("In place of ", Setting("reliability"), "; needs ", Setting("measured_in"), "."),
            "T",
            hint="The mean time between failures that you must show",
            group="MTBF",
            noun="MTBF",
            asks_for=PlanKind.MTBF,
        ),
    ]


PLAN_OPTIONS = declared_on(PlanOptions)
CAMPAIGN_OPTIONS = declared_on(CampaignOptions)
OPTIONS = LEVELS | CAMPAIGN_OPTIONS
# An object's options limit one another, so `Arrangement.read` parses them together.
ARRANGEMENT_OPTIONS = {
    "copies": Field(
        FieldType("count", as_given), "Copies", "Copies installed, spares included.", "S", group=SPECIAL_PLANS
    ),
    "need": Field(
        FieldType("count", as_given), "Copies needed", "Copies that must work. [default: 1]", "K", group=SPECIAL_PLANS
    ),
    "usage": Field(
        FieldType("probability", as_given),
        "Usage",
        "Chance that the object is in use. [default: 1]",
        "U",
        group=SPECIAL_PLANS,
    ),
}
# No campaign has these.
PLANNER_OPTIONS = {
    "lot": Field(
        count(least=1),
        "Units in the lot",
        "Sample from a finite lot of N units.",
        "N",
        noun="lot size",
        group=SPECIAL_PLANS,
    ),
    "trials": Field(count(least=1), "Trials", "Trials that you can afford.", "N", noun="number of trials"),
}
# A requirement has at least one of these.
TARGETS = ("reliability", "mtbf", "trials")


def given_options(options: Mapping[str, Any], known: Mapping[str, Field] = OPTIONS) -> dict[str, Any]:
    """The options that are set. None, and a switch that is off, are the same as leaving one out."""
    if unknown := options.keys() - known.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    return {name: value for name, value in options.items() if value is not None and value is not False}


def read_options(**options: Any) -> dict[str, Any]:
    """The options that are set, parsed. An Arrhenius model also gives the acceleration."""
    parsed = read_fields(OPTIONS, given_options(options))
    if "arrhenius" not in parsed:
        return parsed
    if "acceleration" in parsed:
        raise InvalidInputError("Give either ", Setting("acceleration"), " or ", Setting("arrhenius"), ".")
    return parsed | {"acceleration": factor_of(parsed["arrhenius"])}


def read_risk(given: Mapping[str, Any], risk: Number | None, confidence: Number | None) -> Decimal:
    """β, for a plan with the `given` options. One that has a size and no level need not state it."""
    if risk is None and confidence is None and given.keys() & TARGETS == {"trials"}:
        return USUAL_RISK
    return consumer_risk(risk, confidence)
