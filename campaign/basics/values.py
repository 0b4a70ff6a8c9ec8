"""Probabilities, counts and amounts as people type them."""

import math
import re
from decimal import Context, Decimal
from typing import TypeVar

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.basics.text import quoted

Number = str | float | Decimal
_Typed = TypeVar("_Typed")

MAX_DIGITS = 30
MAX_COUNT = 10**15
MAX_PASSES_AT_ONCE = 10**12
MAX_FAILURES_AT_ONCE = 100_000

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(r"[1-9]\d{0,2},\d{3}", re.ASCII)
_WIDE = Context(prec=400)


def _decimal(text: str) -> Decimal | None:
    if len(text) > 400 or not _NUMBER.fullmatch(text):
        return None
    return Decimal(text.replace(",", "."))


def probability(value: Number, label: str, *, zero: bool = False, one: bool = False) -> Decimal:
    """Read 0.99, "0,99", "99%" or "99" as an exact decimal. Only text may be a percentage.

    A float means its shortest decimal spelling. `zero` and `one` admit the ends.

    >>> probability("99,5 %", "reliability")
    Decimal('0.995')
    """
    text = str(value).strip()
    percent = text.endswith("%")
    number = _decimal(text.removesuffix("%").rstrip())
    if number is None:
        raise InvalidInputError(f"The {label} {quoted(value)} is not a probability. Write it like 0.95 or 95%.")
    if isinstance(value, str) and not percent and 1 < number < 2:
        # A slip such as 1.2 is likelier than 1.2%.
        raise InvalidInputError(f"The {label} {quoted(value)} is above 1. If it is a percentage, write {text}%.")
    if is_percentage(value):
        number = number.scaleb(-2, _WIDE)
    if not (0 < number < 1 or (zero and number == 0) or (one and number == 1)):
        allowed = f"{'at least' if zero else 'above'} 0 and {'at most' if one else 'below'} 1 (100%)"
        hint = " For one per cent, write 1%." if text == "1" and "risk" in label else ""
        raise InvalidInputError(f"The {label} must be {allowed}, not {quoted(value)}.{hint}")
    return _within_limits(number.copy_abs(), label)


def is_percentage(value: Number) -> bool:
    """Whether a probability is written like "99%" or "99"."""
    text = str(value).strip()
    return text.endswith("%") or (isinstance(value, str) and (_decimal(text) or 0) > 1)


def complement(share: Decimal) -> Decimal:
    """1 − share, with no rounding."""
    return _WIDE.subtract(1, share)


def ten_times_better(reliability: Decimal) -> Decimal:
    """The reliability of a design that fails a tenth as often."""
    return complement(_WIDE.divide(complement(reliability), 10))


def amount(value: Number, label: str, *, zero: bool = False) -> Decimal:
    """Read a finite number above zero."""
    text = str(value).strip()
    number = _decimal(text)
    if number is None or not math.isfinite(number) or number < 0 or (number == 0 and not zero):
        raise InvalidInputError(f"The {label} must be a number {'from' if zero else 'above'} 0, not {quoted(value)}.")
    if _GROUPED.fullmatch(text):
        raise InvalidInputError(
            f"The {label} {quoted(value)} can be read in two ways. Write {text.replace(',', '')} or {number}."
        )
    return _within_limits(number.copy_abs(), label)


def measured(value: Number, label: str) -> Decimal:
    """Read a measured value, of either sign, with the digits that were typed.

    >>> measured("3,50", "value")
    Decimal('3.50')
    """
    text = str(value).strip().replace("\u2212", "-")
    if _decimal(text) is None:
        raise InvalidInputError(f"The {label} must be a number, not {quoted(value)}.")
    amount(text.lstrip("+-"), label, zero=True)  # refuses one that is ambiguous or out of range
    return Decimal(text.replace(",", "."))


def without_unit(value: _Typed, unit: str | None) -> _Typed | str:
    """A number that was typed with the expected unit. Any other unit stays, and is refused when it is read.

    >>> without_unit("24,5 N", "N"), without_unit("24,5 kN", "N")
    ('24,5', '24,5 kN')
    """
    if not (isinstance(value, str) and unit):
        return value
    number = value.strip().removesuffix(unit).rstrip()
    return number if _decimal(number.replace("\u2212", "-")) is not None else value


def whole(value: object, label: str, *, least: int = 0, most: int = MAX_COUNT) -> int:
    """Read a whole number in a range."""
    text = str(value).strip()
    # 1,000 and 1.000 are a thousand to some people, so they must not pass as 1.
    number = None if re.search(r"[.,]\d{3}$", text) else _decimal(text)
    if number is None or not least <= number <= most or number != int(number):
        raise InvalidInputError(f"The {label} must be a whole number from {least} to {most:,}, not {quoted(value)}.")
    return int(number)


def one_of(value: object, label: str, *allowed: str | None) -> None:
    if value not in allowed:
        raise InvalidInputError(f"The {label} must be {' or '.join(filter(None, allowed))}, not {quoted(value)}.")


def consumer_risk(risk: Number | None, confidence: Number | None) -> Decimal:
    """β, from whichever of β and γ = 1 − β was given."""
    if risk is not None and confidence is not None:
        raise InvalidInputError("Give the risk or the confidence, not both: each is 1 minus the other.")
    if confidence is not None:
        return complement(probability(confidence, "confidence"))
    if risk is None:
        raise InvalidInputError(
            "Give the risk (such as ",
            Setting("risk", "10%"),
            ") or the confidence (such as ",
            Setting("confidence", "90%"),
            ").",
        )
    return probability(risk, "risk")


def _within_limits(number: Decimal, label: str) -> Decimal:
    number = number.normalize(_WIDE)
    if len(number.as_tuple().digits) > MAX_DIGITS or number.adjusted() < -300:
        raise InvalidInputError(
            f"The {label} {quoted(number)} is too fine. Use at most {MAX_DIGITS} digits, and nothing under 1e-300."
        )
    return number
