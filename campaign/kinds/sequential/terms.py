"""The terms of a sequential test."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Self

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.kinds.common.terms import ReliabilityTerms, admit_two_risks
from campaign.kinds.sequential.plots import SequentialPlots
from campaign.kinds.sequential.rule import Sequential
from campaign.kinds.sequential.wording import SequentialWording
from campaign.rules.fields.options import PlanKind
from campaign.stats.pass_fail.sequential_lines import Lines, guaranteed_lines


@dataclass(frozen=True, kw_only=True)
class SequentialTerms(ReliabilityTerms):
    good: Decimal = field()  # with no default
    producer_risk: Decimal
    fresh_units: bool = False
    lower: Decimal | None = None
    upper: Decimal | None = None

    noun = "a sequential plan"
    also_takes = ("sequential",)
    one_object = True

    @classmethod
    def from_options(cls, objects: int, **options: Any) -> Self:
        if not options.keys() >= {"good", "producer_risk"}:
            raise InvalidInputError("A sequential plan needs ", Setting("good"), " and ", Setting("producer_risk"), ".")
        terms = super().from_options(objects, **options)
        admit_two_risks(terms.reliability, terms.risk, terms.producer_risk)
        return terms

    @property
    def kind(self) -> PlanKind:
        return PlanKind.SEQUENTIAL

    @property
    def allows_failures(self) -> bool:
        return True

    @property
    def lines(self) -> Lines:
        return guaranteed_lines(self.reliability, self.risk, self.good, self.producer_risk)

    @property
    def rule(self) -> Sequential:
        return Sequential(self)

    @property
    def words(self) -> SequentialWording:
        return SequentialWording(self)

    @property
    def plots(self) -> SequentialPlots:
        return SequentialPlots(self)


TERMS = SequentialTerms
