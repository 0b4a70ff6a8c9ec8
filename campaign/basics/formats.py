"""Numbers as text, rounded to the cautious side, and results as JSON values."""

import dataclasses
import math
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from enum import Enum
from typing import Any

_WIDE = Context(prec=700)


def _rounded(value: float | Decimal, places: int, rounding: str) -> Decimal:
    return Decimal(str(value)).quantize(Decimal(1).scaleb(-places), rounding, _WIDE)


def _places_near_one(value: float) -> int:
    """Four places, and more where the digits that matter come after a row of nines."""
    return max(4, min(16, 2 - math.floor(math.log10(1 - value)))) if 0.999 < value < 1 else 4


def lower(value: float) -> str:
    """A lower bound, rounded down: 0.89996 reads as 0.8999."""
    if 0 < value < 0.0001:
        return figure(value, 3, ROUND_FLOOR)
    return f"{_rounded(value, _places_near_one(value), ROUND_FLOOR):f}"


def upper(value: float) -> str:
    """An upper bound, rounded up."""
    return f"{_rounded(value, _places_near_one(value), ROUND_CEILING):f}"


def percent(value: Decimal) -> str:
    """A probability that the user gave, digit for digit."""
    return f"{plain(value.scaleb(2, _WIDE))}%"


def risk(value: float) -> str:
    """A risk as a percentage, rounded up to three digits."""
    return percent(Context(prec=3, rounding=ROUND_CEILING).create_decimal(str(value)))


def chance(value: float) -> str:
    """A chance of success as a percentage, rounded down."""
    return percent(_rounded(value, 3, ROUND_FLOOR))


def plain(value: Decimal) -> str:
    value = value.normalize(_WIDE)
    return f"{value:f}" if value.adjusted() > -16 else f"{value:e}"


def figure(value: float | None, digits: int = 5, rounding: str | None = None) -> str:
    """A time or another amount, to a few significant digits."""
    if value is None:
        return "–"
    if math.isinf(value):
        return "infinite"
    rounded = Context(prec=digits, rounding=rounding).create_decimal(str(value)).normalize()
    return f"{rounded:,f}" if -5 < rounded.adjusted() < 12 else f"{rounded:e}"


def figure_down(value: float | None) -> str:
    return figure(value, rounding=ROUND_FLOOR)


def figure_up(value: float | None) -> str:
    return figure(value, rounding=ROUND_CEILING)


def time_to_run(duration: Decimal) -> Decimal:
    """A duration as it is printed: rounded up, so that running for as long as is shown is enough."""
    return Context(prec=5, rounding=ROUND_CEILING).create_decimal(f"{duration:.11g}")


def with_unit(number: str, unit: str | None) -> str:
    return f"{number} {unit}" if unit else number


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def numbered_trials(first: int, last: int) -> str:
    return f"trial {first}" if first == last else f"trials {first} to {last}"


def as_json(value: Any) -> Any:
    """Turn a result, `value`, into dicts, lists and plain values, with the fields of the command's JSON output.

    Times become ISO 8601 text, decimals become floats, and a number that is not finite becomes None.
    """
    if isinstance(value, Enum):
        return value.value
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, dict):
        return {key: as_json(item) for key, item in value.items()}
    if dataclasses.is_dataclass(value):
        # A name that Python reserves carries a trailing underscore, which JSON does not need.
        return {
            field.name.rstrip("_"): as_json(getattr(value, field.name))
            for field in dataclasses.fields(value)
            if field.repr
        }
    return [as_json(item) for item in value]
