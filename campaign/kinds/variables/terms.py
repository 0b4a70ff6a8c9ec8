"""The terms of a variables plan."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Self

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.basics.values import complement
from campaign.kinds.common.terms import ReliabilityTerms
from campaign.kinds.variables.plots import VariablesPlots
from campaign.kinds.variables.rule import Values, Variables
from campaign.kinds.variables.wording import VariablesWording
from campaign.rules.fields.options import PlanKind

# The integrals behind the factor k are accurate within these.
MIN_RISK, MIN_SHORTFALL = Decimal("1e-6"), Decimal("1e-12")


@dataclass(frozen=True, kw_only=True)
class VariablesTerms(ReliabilityTerms):
    samples: int
    fresh_units: bool = False
    lower: Decimal | None = None
    upper: Decimal | None = None

    noun = "a variables plan"
    one_object = True

    @classmethod
    def from_options(cls, objects: int, **options: Any) -> Self:
        if not options.keys() & {"lower", "upper"}:
            raise InvalidInputError(
                "A variables plan needs a limit. Give ", Setting("lower"), " or ", Setting("upper"), "."
            )
        terms = super().from_options(objects, **options)
        admit_levels(terms.reliability, terms.risk)
        return terms

    @property
    def kind(self) -> PlanKind:
        return PlanKind.VARIABLES

    @property
    def sides(self) -> int:
        return (self.lower is not None) + (self.upper is not None)

    @property
    def rule(self) -> Variables:
        return Variables(self, Values(self.samples, self.fresh_units))

    @property
    def words(self) -> VariablesWording:
        return VariablesWording(self)

    @property
    def plots(self) -> VariablesPlots:
        return VariablesPlots(self)


def admit_levels(reliability: Decimal, risk: Decimal) -> None:
    half = Decimal("0.5")
    if not (half < reliability <= complement(MIN_SHORTFALL) and MIN_RISK <= risk <= half):
        raise InvalidInputError(
            f"A variables plan needs a reliability above 0.5 and up to 1 − {MIN_SHORTFALL:e}, and a risk from "
            f"{MIN_RISK:e} to 0.5."
        )


TERMS = VariablesTerms
