"""Finding the column of values or of durations, in a campaign that needs one."""

from collections.abc import Mapping, Sequence

from campaign.basics.messages import Message
from campaign.basics.text import listing, name_key, quoted
from campaign.intake.columns import shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import choose_column, column_roles, offer_columns
from campaign.intake.logs import durations
from campaign.intake.needs import Needs

_HEADERS = column_roles("trials", "value", "outcome")


def is_value_header(header: str, needs: Needs) -> bool:
    in_unit = needs.limits is not None and shapes.remark_of(header).strip() == needs.limits.unit
    return in_unit or header_key(header) in _HEADERS["value"].usual


def find_value(head: Head, chosen: Mapping[str, str], needs: Needs) -> None:
    """By its header, by the campaign's unit in brackets, or as a "Result" that holds numbers."""
    if not needs.limits or "value" in chosen:
        return
    unit = (needs.limits.unit or "").strip()
    numeric = [place for place in head.free() if shapes.is_numeric(head.sample[place])]
    in_unit = [place for place in numeric if unit and shapes.remark_of(head.title(place)).strip() == unit]
    results = [place for place in _HEADERS["outcome"].among(head) if place in numeric]
    results = [place for place in results if not set(head.sample[place]) <= {"", "0", "1"}]
    _settle(head, "value", _HEADERS["value"].among(head) or results or in_unit)
    for place in head.places("value"):
        # Letter case counts, since mN is not MN.
        if unit and (stated := shapes.remark_of(head.title(place)).strip()) not in ("", unit):
            problem = f"The column is in {quoted(stated)} and the campaign in {quoted(unit)}. Convert it, or give "
            way_out = Message(choose_column("value", head.choice(place)), " if they are the same.")
            raise head.source.error(Message(problem, way_out), column=head.label(place))


def find_duration(head: Head, chosen: Mapping[str, str], needs: Needs) -> None:
    """A column that names the campaign's unit goes before one that is only called "Duration"."""
    unit = needs.duration_unit
    if unit is None or "duration" in chosen or chosen.get("meter"):
        return
    found = [
        place
        for place in head.free()
        if name_key(head.title(place)) == name_key(unit)
        or (durations.names_length_in(head.title(place), unit) and durations.look_like(head.sample[place]))
    ]
    _settle(head, "duration", found)


def ask_for_missing(head: Head, chosen: Mapping[str, str], needs: Needs) -> None:
    if needs.duration_unit and not chosen.keys() & {"duration", "meter"}:
        _doubt_named_meter(head)
    if "meter" in head.columns:
        head.take("duration")
    elif needs.duration_unit and "duration" not in {*head.columns, *chosen}:
        if "time" in head.columns and "time" not in chosen and _too_small_for_dates(head.sample[head.columns["time"]]):
            head.take("time")
        ask_for(head, "duration")
    if needs.limits and "outcome" in head.columns and "value" not in {*head.columns, *chosen}:
        ask_for(head, "value")


def _doubt_named_meter(head: Head) -> None:
    """Taken for durations, a meter's readings would count all the time before the test too."""
    places = head.places("duration") or head.free()
    named = [place for place in places if shapes.has_word(head.title(place), "signs.meter_name")]
    if meters := [place for place in named if durations.look_like(head.sample[place])]:
        durations.doubt_meter(head, meters[0], "is named as a meter")
        head.give("meter", meters[0])


def _too_small_for_dates(cells: Sequence[str]) -> bool:
    return shapes.is_numeric(cells) and min(filter(None, shapes.rough_numbers(cells)), default=0) < 20_000


def ask_for(head: Head, role: str) -> bool:
    """Offer the columns of numbers, and say whether there were any."""
    numeric = [place for place in head.free() if durations.look_like(head.sample[place])]
    numeric.sort(key=lambda place: shapes.rises_by_one(head.sample[place]))
    if numeric:
        _ask(head, role, numeric, f"This campaign needs the {role} of each pass. Which column has it?")
    return bool(numeric)


def _settle(head: Head, role: str, found: list[int]) -> None:
    if len(found) > 1:
        _ask(head, role, found, f"{listing(map(head.label, found))} could each be the {role}. Which is it?")
    elif found:
        head.give(role, found[0])


def _ask(head: Head, role: str, places: list[int], question: str) -> None:
    head.source.doubt(f"{role}-column", question, *offer_columns(head, role, places[:9]))
    head.give(role, places[0])
