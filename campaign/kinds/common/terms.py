"""What the terms of several kinds share: a required reliability, a good design and a unit."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Self

from campaign.basics import formats
from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.basics.values import Number, probability
from campaign.rules.protocol.terms import Terms
from campaign.rules.protocol.wording import Plots

MIN_COMPARED = Decimal("0.001")
MIN_TWO_RISK = Decimal("1e-10")


@dataclass(frozen=True, kw_only=True)
class ReliabilityTerms(Terms):
    """The terms of any plan that shows a reliability."""

    reliability: Decimal

    @classmethod
    def from_options(cls, objects: int, **options: Any) -> Self:
        if "good" in options:
            options["good"] = read_good(options["good"], options.get("reliability"))
        return super().from_options(objects, **options)

    @property
    def target(self) -> Decimal:
        return self.reliability

    @property
    def plots(self) -> Plots:
        from campaign.kinds.common.plots import ReliabilityPlots

        return ReliabilityPlots(self)


def read_good(good: Number, reliability: Decimal | None) -> Decimal:
    value = probability(good, "good design's reliability")
    if reliability and value <= reliability:
        raise InvalidInputError(
            f"The good design ({formats.plain(value)}) must be better than the required reliability "
            f"({formats.plain(reliability)}), or no test can tell them apart. Raise ",
            Setting("good"),
            ".",
        )
    return value


def admit_two_risks(reliability: Decimal, *risks: Decimal) -> None:
    """Refuse the far corners, where the floating point of a plan with two risks is not exact enough."""
    if reliability < MIN_COMPARED or min(risks) < MIN_TWO_RISK:
        raise InvalidInputError(
            f"A plan with two risks needs a reliability of at least {MIN_COMPARED} in one trial, and risks of at least "
            f"{MIN_TWO_RISK:e}."
        )


def two_risks_misused() -> InvalidInputError:
    return InvalidInputError(
        "Give ",
        Setting("producer_risk"),
        " with ",
        Setting("good"),
        " and without ",
        Setting("failures"),
        ": the two risks set those.",
    )


def refuse_unequal_shares(setting: str, size: int, lots: int | None) -> None:
    if lots and size % lots:
        raise InvalidInputError(
            f"{size:,} cannot be shared equally among {lots:,} lots: ",
            Setting(setting),
            f" counts those of all lots together. Give {size * lots:,} for {size:,} of each, or another multiple of "
            f"{lots:,}.",
        )


def require_unit(terms: Terms, of_what: str) -> None:
    if terms.measured_in is None:
        raise InvalidInputError(f"{of_what} needs its unit, such as h or cycles. Give ", Setting("measured_in"), ".")
