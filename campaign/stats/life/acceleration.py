"""How many times as fast a hot test ages a unit, and failure rates in FIT."""

import re
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Context, Decimal

from campaign.basics import formats
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted
from campaign.basics.values import amount, measured
from campaign.stats.numerics.exact import precise

BOLTZMANN = Decimal("8.617333262e-5")  # eV/K
ZERO_CELSIUS = Decimal("273.15")
# Known mechanisms lie below about 2 eV. A greater number is a slip or is in kJ/mol, and would claim far too much.
MOST_ENERGY = 3
MOST_FACTOR = 10**15
HOURS_OF_A_FIT = 10**9
_DOWNWARDS = Context(prec=12, rounding=ROUND_FLOOR)
_HOURS = {"h", "hr", "hrs", "hour", "hours", "std", "stunden", "heures", "horas", "ч", "часов", "годин"}


@dataclass(frozen=True)
class Arrhenius:
    """The Arrhenius model of a hot test: its `activation_energy` in eV, and its two temperatures in °C.

    use_temperature, test_temperature: those of service and of the test.
    """

    activation_energy: Decimal
    use_temperature: Decimal
    test_temperature: Decimal

    def __str__(self) -> str:
        return " ".join(map(formats.plain, vars(self).values()))


def read_arrhenius(given: object, label: str) -> Arrhenius:
    """Read three numbers, or one text that has them.

    >>> print(read_arrhenius("0,7 eV; 55 °C; 125 °C", "model"))
    0.7 55 125
    """
    parts = given if isinstance(given, list | tuple) else re.split(r"(?:[\s;/]|,\s|eV|°?C)+", str(given))
    if len(numbers := [part for part in parts if part != ""]) != 3:
        raise InvalidInputError(
            f"The {label} takes three numbers, not {quoted(given)}: the activation energy in eV, and the temperatures "
            "in use and on test in °C, such as 0.7 55 125."
        )
    energy, (use, test) = amount(numbers[0], "activation energy"), (measured(x, "temperature") for x in numbers[1:])
    if energy > MOST_ENERGY:
        raise InvalidInputError(
            f"The activation energy is in eV, and must be at most {MOST_ENERGY}, not {energy:f}. If yours is in "
            "kJ/mol, divide it by 96.485."
        )
    if not -ZERO_CELSIUS < use < test:
        raise InvalidInputError(
            f"Give the temperature in use first and then the higher test temperature, both in °C. You gave {use:f} "
            f"and {test:f}."
        )
    if _log_factor(model := Arrhenius(energy, use, test)) > Decimal(MOST_FACTOR).ln():
        raise InvalidInputError(
            "That test would age a unit over 10^15 times as fast as normal use. Check the temperatures."
        )
    return model


@precise
def _log_factor(model: Arrhenius) -> Decimal:
    use, test = model.use_temperature + ZERO_CELSIUS, model.test_temperature + ZERO_CELSIUS
    return model.activation_energy / BOLTZMANN * (1 / use - 1 / test)


@precise
def factor_of(model: Arrhenius) -> Decimal:
    """exp((E/k)·(1/T_use − 1/T_test)), rounded down so that an hour on test is never worth too much."""
    return _DOWNWARDS.plus(_log_factor(model).exp())


def is_hours(unit: str | None) -> bool:
    return (unit or "").casefold().rstrip(".") in _HOURS


def in_fit(mean_hours: float) -> float | None:
    """The failures in 10⁹ hours at this mean time between them, or None if there is no limit to them."""
    return HOURS_OF_A_FIT / mean_hours if mean_hours else None
