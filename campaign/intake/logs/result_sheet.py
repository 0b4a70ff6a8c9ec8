"""A programme's sheet of results: a row for each unit, and a column for each requirement.

It is read once for each requirement, as an ordinary log with that one column.
"""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from campaign.basics.files import FilePath
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, name_key, quoted, suggestion
from campaign.intake import memory
from campaign.intake.columns import outcomes, shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.tables import Table
from campaign.intake.columns.words import word_key
from campaign.intake.doubts import Answer, Doubt
from campaign.intake.formats.readers import open_table
from campaign.intake.logs import durations
from campaign.intake.logs.layout import ROLES, TrialLayout, layout
from campaign.intake.memory import Memory
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading, one_or_more

# What a row says of its unit. A fix is of one requirement, so no column can hold it.
SHARED_ROLES = ("serial", "time", "clock", "id", "operator", "note", "duration", "mode", "cause")


@dataclass(frozen=True)
class ResultSheet:
    """A sheet's layout. `readings` says how to read each requirement that has results, by its id."""

    readings: dict[str, TrialReading]
    without_results: list[str]


@dataclass(frozen=True, kw_only=True)
class _SheetLayout(TrialLayout):
    ids: frozenset[str] = frozenset()

    def header_among(self, rows: Sequence[Sequence[str]]) -> int | None:
        named = [sum(_without_remark(cell) in self.ids for cell in set(cells)) for cells in rows]
        return named.index(max(named)) if max(named) else super().header_among(rows)

    def assign(self, head: Head) -> None:
        self.assign_chosen(head)


def read_sheet(
    file: FilePath, reading: TrialReading, needs: Mapping[str, Needs], memories: Sequence[Memory], doubts: list[Doubt]
) -> ResultSheet:
    """`needs` has those of each requirement, by its id. Questions are added to `doubts`."""
    reading = replace(reading, columns_are="objects")
    sheet_layout = _SheetLayout(**vars(layout(reading, Needs())), ids=frozenset(map(name_key, needs)))
    with open_table(file, sheet_layout, reading) as table:
        head = table.head
        results = _result_columns(head, needs)
        lengths = {
            label: place for label in results if (place := _duration_column(head, label, needs[label])) is not None
        }
        theirs = {*results.values(), *lengths.values()}
        head.ignored |= theirs
        _find_shared(head, sheet_layout)
        filled, telling, failing = _survey(table, reading)
        for place in sorted(telling - _ignored_before(head, memories, failing)):
            _ask_about_stranger(head, place, needs)
        doubts += head.source.doubts
        head.source.doubts.clear()
    shared = {role: _numbers(head.places(role)) for role in head.columns}
    readings = {}
    for label, place in results.items():
        own = {"outcome": _numbers([place])} | ({"duration": _numbers([lengths[label]])} if label in lengths else {})
        others = [_numbers([other]) for other in sorted(theirs - {place, lengths.get(label)})]
        readings[label] = replace(
            reading,
            object=needs[label].objects[0],
            columns={**reading.choices(), **shared, **own, "fix": ""},
            ignore=(*one_or_more(reading.ignore), *others),
        )
    with_results = {label: own for label, own in readings.items() if results[label] in filled}
    return ResultSheet(with_results, [label for label in needs if label not in with_results])


def _without_remark(header: str) -> str:
    return name_key(re.sub(r"\s*[(\[（［].*[)\]）］]$", "", header.strip()))


def _numbers(places: Sequence[int]) -> str:
    return "+".join(str(place + 1) for place in places)


def _result_columns(head: Head, needs: Mapping[str, Needs]) -> dict[str, int]:
    """By the id alone, or else with a remark in brackets."""
    found = {}
    for label, own in needs.items():
        for key in (name_key, _without_remark):
            places = [place for place in head.free() if key(head.title(place)) == name_key(label)]
            if places := [place for place in places if not _holds_durations(head, place, own)]:
                break
        if len(places) > 1:
            several = (
                f"Columns {listing(str(place + 1) for place in places)} are all {quoted(label)}. Keep one, or give "
            )
            raise head.source.error(Message(several, Setting("ignore"), " the number of the others."))
        if places:
            _refuse_unfit(head, places[0], label, own)
            found[label] = places[0]
    if not found:
        raise head.source.error(f"No column is headed by a requirement's id: {listing(map(quoted, needs))}.")
    return found


def _refuse_unfit(head: Head, place: int, label: str, needs: Needs) -> None:
    if len(needs.objects) != 1:
        problem = f"{quoted(label)} does not have just one object, so a cell cannot say which was tested."
        raise head.source.error(problem, column=head.label(place))
    unit, stated = needs.limits and needs.limits.unit, shapes.remark_of(head.title(place)).strip()
    # Letter case counts, since mN is not MN.
    if unit and stated not in ("", unit) and name_key(head.title(place)) != name_key(label):
        problem = f"The column is in {quoted(stated)} and the requirement in {quoted(unit)}. Convert it."
        raise head.source.error(problem, column=head.label(place))


def _holds_durations(head: Head, place: int, needs: Needs) -> bool:
    return needs.duration_unit is not None and any(head.sample[place]) and durations.look_like(head.sample[place])


def _duration_column(head: Head, label: str, needs: Needs) -> int | None:
    """That of a timed requirement is headed by its id and its unit, as in "WEAR cycles", or "WEAR duration"."""
    for place in head.free():
        title, start = name_key(head.title(place)), name_key(label)
        rest = header_key(re.sub(r"[()\[\]]", " ", title.removeprefix(start))) if title.startswith(start) else ""
        if rest and needs.duration_unit and rest in {header_key(needs.duration_unit), *ROLES["duration"].usual}:
            return place
    return None


def _find_shared(head: Head, sheet_layout: TrialLayout) -> None:
    """A row is a unit, so a column of objects, or else a first column of labels, holds serials."""
    sheet_layout.guess(head, SHARED_ROLES)
    if "time" not in head.columns:
        head.take("clock")
    if "serial" not in {*head.columns, *sheet_layout.chosen}:
        first = [0] if 0 in head.free() and not any(map(outcomes.is_usual, head.sample[0])) else []
        head.give("serial", *(ROLES["object"].among(head) or first)[:1])


class _Survey(NamedTuple):
    """The columns with no shared role that hold anything, and of the unused, those with results and with failures."""

    filled: set[int]
    telling: set[int]
    failing: set[int]


def _survey(table: Table, reading: TrialReading) -> _Survey:
    head, meanings = table.head, outcomes.meanings("", reading)
    filled, telling, failing = set[int](), set[int](), set[int]()
    for batch in table.batches():
        for place, column in batch.unused.items():
            cells = set(filter(None, map(str.strip, column)))
            filled |= {place} if cells else set()
            counts_rows = shapes.rises_by_one(column)
            if any(word_key(cell) in meanings for cell in cells) or (shapes.is_numeric(cells) and not counts_rows):
                telling.add(place)
            if any(meanings.get(word_key(cell)) == outcomes.FAIL for cell in cells):
                failing.add(place)
    return _Survey(filled, telling & filled & set(head.free()), failing)


def _ignored_before(head: Head, memories: Sequence[Memory], failing: set[int]) -> set[int]:
    """The columns ignored in the last sheet with this header, less those that hold a failure for the first time."""
    alike = [known for known in memories if known.layout == memory.layout_key(head.header)]

    def places(option: str, among: Sequence[Memory]) -> set[int]:
        return {place for known in among for choice in known.options.get(option, ()) for place in head.matches(choice)}

    return places("ignore", alike[:1]) - (failing - places(memory.PASSED_OVER, alike))


def _ask_about_stranger(head: Head, place: int, ids: Collection[str]) -> None:
    """Under a misspelt id, a requirement's failures would be lost."""
    question = (
        f"Column {head.label(place)} seems to hold results, and is no requirement's id. "
        f"{suggestion(head.title(place), ids)} If it is one of those, correct its header. Is it to be left out?"
    )
    left_out = Answer("It is no result of this programme", (Setting("ignore", head.choice(place)),))
    head.source.doubt("strange-column", question, left_out)
