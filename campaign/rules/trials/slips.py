"""Entries that look like slips of the finger, such as 155 for 1,55. A tester is asked before one is stored."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from campaign.basics import formats
from campaign.rules.protocol.terms import Limits, Terms
from campaign.rules.records.series import NOTHING, Timing
from campaign.rules.trials.units import Unit

# A lost decimal mark or a doubled digit multiplies by ten or more, and a real result seldom by five.
_FAR = 5
NO_SERIAL = "The other units have serial numbers. A pass with no serial counts as one more unit."


class Usual(NamedTuple):
    """The numbers that need no question. In the `doubt` about any other, {} stands for the number."""

    least: Decimal | None
    most: Decimal | None
    doubt: str

    def doubt_about(self, number: Decimal) -> str | None:
        is_far = (self.least is not None and number < self.least) or (self.most is not None and number > self.most)
        return self.doubt.replace("{}", f"{number:f}", 1) if is_far else None


def usual_values(limits: Limits, recent: Iterable[Decimal]) -> Usual:
    """With only a lower limit, a slip makes a pass, so a value far above the `recent` ones is asked about too."""
    lower, upper, _ = limits
    doubt = f"The value {{}} is far from what is expected: a pass is {limits}."
    if lower is not None and upper is not None:
        reach = (_FAR - 1) * (upper - lower)
        # With a wide range, a slip can land within that reach.
        return Usual(lower - reach, upper + min(reach, (_FAR - 1) * abs(upper) or reach), doubt)
    if upper is not None:
        return Usual(None, upper + (_FAR - 1) * abs(upper) if upper else None, doubt)
    size = abs(lower or NOTHING)
    highest = _FAR * max([size, *recent])
    return Usual((lower or NOTHING) - size + size / _FAR if size else None, highest or None, doubt)


def usual_times(terms: Terms, units: Sequence[Unit], unit: Unit | None = None) -> dict[str, Usual]:
    """For the fields `duration` and `reading`, of one `unit` or of any."""
    if not (step := max((gain for own in units for gain in own.gains), default=NOTHING)):
        return _first_times(terms, units)
    chosen = [unit] if unit else units
    total = max(own.time for own in chosen) if terms.timing is Timing.UNIT_TOTAL else NOTHING
    starts = {"duration": total, "reading": max((own.meter for own in chosen if own.meter is not None), default=None)}
    largest = terms.with_unit(formats.figure(float(step), 8))
    doubt = f"{{}} is far beyond the other entries. So far, an entry has added up to about {largest}."
    found = {field: Usual(None, start + _FAR * step, doubt) for field, start in starts.items() if start is not None}
    if unit and terms.timing is Timing.SINCE_LAST_ENTRY:
        # More than the unit has run in all may be its total, typed where a further time belongs.
        most = min(_FAR * step, max(unit.time, 2 * step))
        found["duration"] = Usual(None, most, f"{doubt} Give only the time since this unit's last entry.")
    return found


def _first_times(terms: Terms, units: Sequence[Unit]) -> dict[str, Usual]:
    """While no unit has any time, there is only the plan to go by."""
    if not (units and terms.planned_duration):
        return {}
    planned = terms.with_unit(formats.figure(float(terms.planned_duration), 5))
    doubt = f"{{}} is the first time in this series, and it is more than the whole planned {planned}."
    return {"duration": Usual(None, terms.planned_duration, doubt)}


def expects_serial(units: Sequence[Unit]) -> bool:
    return any(unit.serial is not None for unit in units)
