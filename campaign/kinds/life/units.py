"""The units of a life test taken together: how far they must run, and what a reader must know of them."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.rules.certificates.qualifications import Finding, QualificationKind
from campaign.rules.records.series import NOTHING
from campaign.rules.trials.units import Unit, loose_serial
from campaign.rules.verdict.judgement import Standing
from campaign.stats.numerics.exact import at_most, precise

if TYPE_CHECKING:
    from campaign.kinds.life.terms import LifeTerms

LARGEST_SHARE = Decimal("0.75")


@precise
def target_time(terms: "LifeTerms", standing: Standing, units: Sequence[Unit]) -> Decimal:
    """The least time to which the running units must be taken. At a fixed length, new units may be needed too."""
    running = sorted((unit for unit in units if unit.running), key=lambda unit: unit.time)
    if not (terms.earns_by_age and running):
        return terms.planned_duration
    # The youngest go first, and each older one joins them when they have caught up with it.
    needed, moving = Decimal(standing.remaining), 0
    for unit in running:
        credit = terms.ages.credit(unit.time)
        if moving and credit >= needed / moving:
            break
        needed, moving = needed + credit * unit.count, moving + unit.count
    target = terms.ages.duration_for(needed / moving)
    return min(target, terms.trial_duration or target)


@precise
def new_units_needed(terms: "LifeTerms", standing: Standing, units: Sequence[Unit]) -> int:
    """Those to add in a test of fixed length, if the running ones all reach it."""
    short = [unit for unit in units if unit.running and not terms.ages.reaches_length(unit.time)]
    full = terms.ages.full_credit() if terms.earns_by_age else Decimal(1)
    to_come = sum(((full or NOTHING) - _credit(terms, unit)) * unit.count for unit in short)
    return terms.rule.trials_for(max(standing.remaining - to_come, 0)) or 0


@precise
def time_left(terms: "LifeTerms", standing: Standing, units: Sequence[Unit]) -> Decimal:
    """The time on test that remains, with the rig kept full: it is done only when its slowest unit is."""
    target = target_time(terms, standing, units)
    left = [(target - unit.time, unit.count) for unit in units if unit.running and unit.time < target]
    places = sum(count for _, count in left)
    if terms.trial_duration and (new := new_units_needed(terms, standing, units)):
        left.append((terms.trial_duration, new))
    in_all = sum((time * count for time, count in left), NOTHING)
    return max([in_all, *(time * places for time, _ in left)])


@precise
def _credit(terms: "LifeTerms", unit: Unit) -> Decimal:
    return terms.ages.credit(unit.time) if terms.earns_by_age else Decimal(terms.ages.reaches_length(unit.time))


@precise
def findings(terms: "LifeTerms", name: str, current: Sequence[Unit], closed: Sequence[Unit]) -> list[Finding]:
    return list(_findings(terms, name, current, closed)) if current else []


def _findings(terms: "LifeTerms", name: str, current: Sequence[Unit], closed: Sequence[Unit]) -> Iterator[Finding]:
    oldest = max(current, key=lambda unit: unit.time)
    longest = {"objects": [name], "time": oldest.time, "measured_in": terms.measured_in}
    total = sum(_credit(terms, unit) * unit.count for unit in current)
    if _credit(terms, oldest) > LARGEST_SHARE * total:
        share = _credit(terms, oldest) / total
        yield Finding(QualificationKind.ONE_UNIT, {**longest, "unit": oldest.label, "share": share})
    if not at_most(Decimal(1), oldest.time * terms.on_test.per_duration):
        yield Finding(QualificationKind.SHORT_OF_MISSION, {**longest, "mission": 1 / terms.on_test.per_duration})
    ran_before = {loose_serial(unit.serial) for unit in closed if unit.serial and unit.time}
    # Under a shape below 1 a used unit is the more reliable, so it flatters a new one.
    ageing_helps = terms.shape is not None and terms.shape < 1
    with_total = [unit for unit in current if unit.serial and _was_given_a_total(unit)]
    carried = [unit.label for unit in with_total if loose_serial(unit.label) in ran_before]
    used = [unit.label for unit in current if ageing_helps and unit.first_reading]
    if carried or used:
        yield Finding(QualificationKind.REUSED_UNITS, {"objects": [name], "carried": carried, "used": used})


def _was_given_a_total(unit: Unit) -> bool:
    return any(row.reading is None and bool(row.duration) for row in unit.rows)
