"""Finding the column of values or of durations, and that of their units, in a campaign that needs one."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import pairwise

from campaign.basics.text import listing, name_key, quoted
from campaign.intake.columns import measures, shapes, units
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import column_roles, offer_columns
from campaign.intake.doubts import Answer
from campaign.intake.logs import count_roles, durations
from campaign.intake.needs import Needs

_HEADERS = column_roles("trials", "value", "outcome")
_MOST_OFFERED = 9
_MOST_UNITS, _LONGEST_UNIT = 8, 8


def is_value_header(header: str, needs: Needs) -> bool:
    in_unit = needs.limits is not None and shapes.remark_of(header).strip() == needs.limits.unit
    return in_unit or header_key(header) in _HEADERS["value"].usual


def find_value(head: Head, chosen: Mapping[str, str], needs: Needs) -> None:
    """By its header, as a "Result" that holds numbers, or by a unit that converts to the campaign's."""
    if not needs.limits or "value" in chosen or "value" in head.columns:
        return
    unit = needs.limits.unit
    in_unit = [
        place
        for place in head.free()
        if unit and units.sizes(_unit_of(head, place, unit), unit) and measures.holds_measures(head.sample[place])
    ]
    # A limit is printed in every row, under the same unit as what was measured.
    in_unit = [place for place in in_unit if not shapes.has_word(head.title(place), "signs.limit")]
    in_unit = [place for place in in_unit if not _is_limit(head.sample[place], needs)] or in_unit
    in_unit = [place for place in in_unit if len(set(head.sample[place])) > 1] or in_unit
    results = [place for place in _HEADERS["outcome"].among(head) if measures.holds_measures(head.sample[place])]
    results = [place for place in results if not count_roles.counts_outcomes(head.title(place))]
    results = [place for place in results if not set(head.sample[place]) <= {"", "0", "1"}]
    # "Reading" may only number the rows.
    named = [place for place in _HEADERS["value"].among(head) if not (in_unit and _numbers_rows(head, place))]
    if len(found := named or results or in_unit) > 1:
        _ask_for_value(
            head, found, f"{listing(map(head.label, found))} could each be the value. Which column is the value?"
        )
    else:
        head.give("value", *found)


def _unit_of(head: Head, place: int, wanted: str | None) -> str:
    return measures.unit_shown(head.title(place), head.sample[place][:3], wanted)


def _is_limit(cells: Sequence[str], needs: Needs) -> bool:
    limits = {float(limit) for limit in (needs.limits or ())[:2] if isinstance(limit, Decimal)}
    return len(set(cells)) == 1 and measures.figures(cells[:1])[0] in limits


def _numbers_rows(head: Head, place: int) -> bool:
    """Whether it counts up one by one, perhaps starting again for each unit."""
    numbers = shapes.rough_numbers(head.sample[place])
    steps = [after == 1 or after - 1 == before for before, after in pairwise(filter(None, numbers))]
    return bool(steps) and all(steps) and len(set(numbers)) > 1


def find_duration(head: Head, chosen: Mapping[str, str], needs: Needs) -> None:
    """A column that names the campaign's unit goes before one that is only called "Duration"."""
    unit = needs.duration_unit
    if unit is None or "duration" in chosen or head.columns.keys() & {"duration", "meter"}:
        return
    found = [
        place
        for place in head.free()
        if name_key(head.title(place)) == name_key(unit)
        or (units.names_length_in(head.title(place), unit) and durations.look_like(head.sample[place]))
    ]
    if needs.adds_durations:
        # Beside each row's own time, "Cumulative hours" only adds them up.
        found = [place for place in found if not shapes.has_word(head.title(place), "signs.meter")] or found
    found = [place for place in found if not units.names_period(head.title(place))] or found
    if len(found) > 1:
        _ask_for_duration(
            head, found, f"{listing(map(head.label, found))} could each be the duration. Which column is the duration?"
        )
    else:
        head.give("duration", *found)


def find_units(head: Head, measure: int | None, wanted: str | None, objects: Sequence[str] | None) -> None:
    """The column that has the units of the one at `measure`, by its cells.

    `objects` are the campaign's, or None if a column called "Unit" may yet be the object.
    """
    has_own = measure is not None and bool(_unit_of(head, measure, wanted))
    for place in sorted(head.free(), key=lambda place: place - 1 != measure):
        cells = set(filter(None, head.sample[place]))
        if not 0 < len(cells) <= _MOST_UNITS or any(cell[0].isdigit() for cell in cells):
            continue
        is_beside = place - 1 == measure
        if has_own and not is_beside and place and measures.holds_measures(head.sample[place - 1]):
            continue
        # Units on test may be called A, B, C and D.
        fitting = [cell for cell in cells if wanted and units.sizes(cell, wanted)]
        fitting = [cell for cell in fitting if cell == wanted or cell[1:] or cell.islower()]
        known, fits = all(map(units.is_unit, cells)), 2 * len(fitting) >= len(cells)
        if header_key(head.title(place)) in map(header_key, shapes.listed("signs.unit")):
            is_symbol = max(map(len, cells)) <= _LONGEST_UNIT and not any(map(shapes.has_digit, cells))
            unknown = objects is not None and is_symbol and not {*map(name_key, cells)} & {*map(name_key, objects)}
            is_units = fits or (max(map(len, cells)) > 1 and (known or (unknown and is_beside and len(cells) == 1)))
        else:
            # A lone letter is as likely a grade or an answer.
            is_units = known and max(map(len, cells)) > 1 and (fits or (is_beside and not has_own))
        if is_units:
            head.give("unit", place)
            return


def refuse_read_points(head: Head, needs: Needs) -> None:
    """A column for each time on test is a common form, which no option can read."""
    if (unit := needs.duration_unit) and not head.columns.keys() & {"duration", "meter"}:
        titles = {place: measures.parts_of(head.title(place)) for place in head.free()}
        if (
            len(points := [place for place, shown in titles.items() if shown.unit and units.sizes(shown.unit, unit)])
            > 1
        ):
            raise head.source.error(
                f"Columns {listing(map(head.label, points), 3)} are read points (one column for each inspection "
                "time), which cannot be imported. Give each unit one row, with its outcome and its duration. The "
                "duration is the last time at which the unit was seen working."
            )


def ask_for_missing(head: Head, chosen: Mapping[str, str], needs: Needs) -> None:
    if "meter" in head.columns:
        head.take("duration")
    elif (unit := needs.duration_unit) and "duration" not in {*head.columns, *chosen}:
        if "time" in head.columns and "time" not in chosen and _too_small_for_dates(head.sample[head.columns["time"]]):
            head.take("time")
        if found := _numeric(head, unit):
            _ask_for_duration(head, found, "This campaign needs the duration of each pass. Which column has it?")
        else:
            # Its cells cannot be read, and the refusal will show the first.
            head.give("duration", *[at for at in head.free() if units.names_length_in(head.title(at), unit)][:1])
    if needs.limits and "value" not in {*head.columns, *chosen} and "outcome" in head.columns:
        ask_for_value(head, needs)


def _too_small_for_dates(cells: Sequence[str]) -> bool:
    return measures.holds_measures(cells) and min(filter(None, measures.figures(cells)), default=0) < 20_000


def ask_for_value(head: Head, needs: Needs) -> bool:
    """Offer the columns of numbers, and say whether there were any."""
    wanted = needs.limits.unit if needs.limits else None
    if found := _numeric(head, wanted):
        question = "This campaign needs the value of each pass. Which column has it?"
        # To choose a column whose brackets hold no known unit is to say that it is in the campaign's.
        unknown = [own for at in found if wanted and (own := _unit_of(head, at, wanted)) and not units.is_unit(own)]
        unclear = (
            f" The values must be in {wanted}, and {listing(map(quoted, unknown))} is not a known unit."
            if unknown
            else ""
        )
        _ask_for_value(head, found, question + unclear, must_choose=bool(unknown))
    return bool(found)


def _numeric(head: Head, wanted: str | None) -> list[int]:
    """The free columns of numbers, the likeliest first. Those that cannot be meant count only if there is no other."""

    def is_unlikely(place: int) -> bool:
        unit = _unit_of(head, place, wanted)
        is_other = bool(wanted) and units.is_unit(unit) and not units.sizes(unit, wanted or "")
        return is_other or _numbers_rows(head, place) or shapes.has_word(head.title(place), "signs.limit")

    numeric = [place for place in head.free() if durations.look_like(head.sample[place])]
    numeric = [place for place in numeric if not is_unlikely(place)] or numeric
    return sorted(numeric, key=lambda place: len(set(head.sample[place])) == 1)


def _ask_for_value(head: Head, places: list[int], question: str, *, must_choose: bool = False) -> None:
    answers = offer_columns(head, "value", places[:_MOST_OFFERED])
    if 1 < len(places) <= _MOST_OFFERED:
        each = head.choose("value", *places)
        answers.append(Answer("All of them: a row is one trial, and its worst value counts", (each,)))
    head.source.doubt("value-column", question, *answers, must_choose=must_choose or len(places) > 1)
    head.give("value", places[0])


def _ask_for_duration(head: Head, places: list[int], question: str) -> None:
    """A choice of the column also settles what it means, so both meanings are offered."""
    answers = [
        Answer(f"Column {head.label(place)}, {meaning}", (head.choose(role, place),))
        for place in places[: _MOST_OFFERED // 2]
        for role, meaning in (
            ("meter", "as a meter's running total"),
            ("duration", "as the duration of each row alone"),
        )
    ]
    head.source.doubt("duration-column", question, *answers, must_choose=True)
    head.give("duration", places[0])
