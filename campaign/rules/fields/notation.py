"""How a user wrote a requirement, so that every page can repeat it in the same way."""

from decimal import Decimal
from typing import NamedTuple, Self

from campaign.basics import formats
from campaign.basics.values import Number, complement, is_percentage


class Notation(NamedTuple):
    """Whether the reliability was given as a percentage, and whether the confidence was given in place of the risk."""

    percent: bool = False
    confidence: bool = False

    @classmethod
    def of(cls, reliability: Number | None, confidence: Number | None) -> Self:
        return cls(reliability is not None and is_percentage(reliability), confidence is not None)

    @classmethod
    def decode(cls, text: str | None) -> Self:
        return cls(*(name in (text or "").split() for name in cls._fields))

    def encode(self) -> str | None:
        return " ".join(name for name, is_set in self._asdict().items() if is_set) or None

    def level(self, reliability: Decimal) -> str:
        return formats.percent(reliability) if self.percent else formats.plain(reliability)

    def lower_bound(self, reliability: float) -> str:
        """
        >>> Notation().lower_bound(0.89996), Notation(percent=True).lower_bound(0.89996)
        ('0.8999', '89.99%')
        """
        rounded = formats.lower(reliability)
        return f"{Decimal(rounded).scaleb(2):f}%" if self.percent else rounded

    def certainty(self, risk: Decimal) -> str:
        """Such as "90% confidence" or "10% risk"."""
        return f"{formats.percent(complement(risk))} confidence" if self.confidence else f"{formats.percent(risk)} risk"
