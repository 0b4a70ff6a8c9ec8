"""The options of a plan, as users give them and as the API gives them back, and the list of the kinds of plan."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import partial
from typing import Annotated, Any, TypedDict

from campaign.basics import formats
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
from campaign.basics.values import Number, amount, complement, ten_times_better
from campaign.stats.life.longer_trials import LifeLaw, Mission, TrialLength, trial_length
from campaign.stats.pass_fail import retests
from campaign.stats.pass_fail.binomial import MAX_FAILURES

LONGEST_UNIT = 40
MAX_STRETCH = 10**15
# The Shapiro-Wilk p-value is known to be accurate up to here.
MAX_SAMPLES = 5_000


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


def _moderate(value: Number, label: str) -> Decimal:
    number = amount(value, label)
    if not 1 / MAX_STRETCH <= number <= MAX_STRETCH:
        raise InvalidInputError(f"The {label} must be from 10^-15 to 10^15.")
    return number


_MODERATE = AMOUNT._replace(read=_moderate)
_of_failures = partial(Field, group="Failures and retests")
_of_life = partial(Field, group="Life tests and longer trials", feature="a law of life")
_of_values = partial(Field, group="Measured values")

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
        "Chance of accepting a system that falls short.",
        "B",
        columns=("consumer risk", "consumer's risk"),
    ),
    "confidence": Field(
        PROBABILITY, "Confidence", "1 minus the risk; give either.", "C", columns=("confidence level",)
    ),
}


@documented
class PlanOptions(TypedDict, total=False):
    """The options that a plan and a campaign share. None is the same as leaving one out."""

    failures: Annotated[
        int | None,
        _of_failures(
            count(most=MAX_FAILURES),
            "Failures allowed",
            "Failures allowed to all objects together.",
            "C",
            hint="In all, not for each object",
            noun="number of failures",
            feature="allowed failures",
            columns=("allowed failures", "failures allowed"),
        ),
    ]
    retests: Annotated[
        int | None,
        _of_failures(
            count(most=retests.MAX_RETESTS),
            "Retest budget",
            "Failed series allowed, with the risk kept.",
            "F",
            hint="Failed series that the risk allows for",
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
            "A reliability that should pass; in an MTBF test, an MTBF.",
            "R",
            hint="One that should pass, such as 0.99",
        ),
    ]
    producer_risk: Annotated[
        Number | None,
        _of_failures(
            PROBABILITY,
            "Risk of failing the good design",
            Message("Chance of failing the good design, which sets the failures; needs ", Setting("good"), "."),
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
            Message("How long a mission lasts; needs ", Setting("measured_in"), " and a law of life."),
            "T",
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
            hint="From your earlier data. Chance failures have 1, and wear has more.",
            columns=("weibull shape",),
        ),
    ]
    life: Annotated[
        str | None,
        _of_life(
            choice(LifeLaw, {"weibull": "Weibull", "lambda": "λ-law"}),
            "Law of life",
            "The law of life.",
            noun="law of life",
        ),
    ]
    acceleration: Annotated[
        Number | None,
        _of_life(
            _MODERATE,
            "Acceleration factor",
            Message("How many times as harsh as service the test is; needs ", Setting("mission"), "."),
            "A",
            hint="How many times as harsh as service the test is",
            columns=("acceleration factor",),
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
            "Fix the trials at N and solve for their length; needs a law of life.",
            "N",
            hint="Their time on test follows",
            noun="number of units",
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
            "Judge by the mean and deviation of N values; needs a limit.",
            "N",
            noun="number of samples",
            feature="a variables plan",
            asks_for=PlanKind.VARIABLES,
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
            group="Sequential",
            feature="a sequential plan",
            asks_for=PlanKind.SEQUENTIAL,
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
    "copies": Field(FieldType("count", as_given), "Copies", "Copies installed, spares included.", "S"),
    "need": Field(FieldType("count", as_given), "Copies needed", "Copies that must work. [default: 1]", "K"),
    "usage": Field(FieldType("probability", as_given), "Usage", "Chance that the object is in use. [default: 1]", "U"),
}
# No campaign has these.
PLANNER_OPTIONS = {
    "lot": Field(count(least=1), "Units in the lot", "Sample from a finite lot of N units.", "N", noun="lot size"),
    "trials": Field(
        count(least=1),
        "Trials",
        "Trials that you can afford.",
        "N",
        hint="As many as you can afford",
        noun="number of trials",
    ),
}
# A requirement has exactly one of these.
TARGETS = ("reliability", "mtbf")


def given_options(options: Mapping[str, Any], known: Mapping[str, Field] = OPTIONS) -> dict[str, Any]:
    """The options that are set. None, and a switch that is off, are the same as leaving one out."""
    if unknown := options.keys() - known.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    return {name: value for name, value in options.items() if value is not None and value is not False}


def read_options(**options: Any) -> dict[str, Any]:
    """The options that are set, parsed."""
    return read_fields(OPTIONS, given_options(options))


@dataclass(frozen=True)
class Requirement:
    """What a campaign must show, and by which kind of plan, in one form for all kinds. What does not apply is None.

    reliability: the required chance that the system works in one trial, P_T.
    risk: the chance of accepting a system that falls short, β.
    failures: the failures allowed to all objects together.
    retests: the budget of failed series.
    good, producer_risk: a reliability that should pass, and the chance that it may fail.
    test_multiple, life, shape: the missions in one trial, the law of life, and a Weibull law's shape.
    kind: the decision rule.
    fresh_units: a pass counts only if its series has not had its serial.
    lower, upper, samples: the limits on a measured value, and the size of a variables plan's sample.
    mission, acceleration: how long a mission lasts, and how many times as harsh as service the test is.
    mtbf: the required mean time between failures, in place of a reliability.
    measured_in: the unit of the limits, the mission or the MTBF.
    """

    reliability: Decimal | None
    risk: Decimal
    failures: int = 0
    retests: int | None = None
    good: Decimal | None = None
    producer_risk: Decimal | None = None
    test_multiple: Decimal | None = None
    life: LifeLaw | None = None
    shape: Decimal | None = None
    kind: PlanKind = PlanKind.ZERO_FAILURES
    fresh_units: bool = False
    lower: Decimal | None = None
    upper: Decimal | None = None
    samples: int | None = None
    mission: Decimal | None = None
    acceleration: Decimal | None = None
    mtbf: Decimal | None = None
    measured_in: str | None = None

    # The members below are released, and stay for users' programs. The product itself asks a kind's `Terms`.

    @property
    def target(self) -> Decimal:
        """What must be shown: the MTBF, or else the reliability."""
        return self.mtbf or self.reliability or Decimal(0)

    @property
    def confidence(self) -> Decimal:
        return complement(self.risk)

    @property
    def has_limits(self) -> bool:
        return self.lower is not None or self.upper is not None

    @property
    def timed(self) -> bool:
        return self.mission is not None or self.mtbf is not None

    @property
    def missions_per_duration(self) -> Decimal:
        return Mission(self.mission or Decimal(1), self.acceleration).per_duration

    @property
    def trial_duration(self) -> Decimal | None:
        return (
            self.mission
            and self.test_multiple
            and Mission(self.mission, self.acceleration).duration_of(self.test_multiple)
        )

    @property
    def trial_length(self) -> TrialLength:
        return trial_length(self.life, self.test_multiple, self.shape)

    def per_trial(self, reliability: Decimal) -> Decimal:
        return self.trial_length.per_trial(reliability)

    def per_mission(self, reliability: float) -> float:
        return self.trial_length.per_mission(reliability)

    def series_risk(self, objects: int) -> Decimal:
        return retests.series_risk(self.risk, max(objects, 1), self.retests or 0)

    def good_design(self) -> Decimal:
        return self.good or ten_times_better(self.target)

    def with_unit(self, number: str) -> str:
        return formats.with_unit(number, self.measured_in)
