"""A programme's sheet of results: a column for each requirement, or a row for each result.

It is read once for each requirement, as an ordinary log of that requirement's rows.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, name_key, quoted, suggestion
from campaign.intake.columns import measures, outcomes, shapes, units
from campaign.intake.columns.head import Head, Row, header_key
from campaign.intake.columns.headers import ColumnRole, Selection, choose_column, offer_columns
from campaign.intake.columns.words import word_key
from campaign.intake.doubts import Answer
from campaign.intake.logs import durations, measure_roles, objects
from campaign.intake.logs.layout import ROLES, TrialLayout, layout
from campaign.intake.needs import Needs
from campaign.intake.readings import LineRanges, TrialReading

# What a row says of its unit, whichever requirement it is read for.
SHARED_ROLES = ("serial", "lot", "time", "clock", "id", "operator", "note", "duration", "mode", "cause")
# These have a meaning only where each row names its requirement.
ROW_ROLES = ("requirement", "object", "outcome", "check", "value", "unit", "meter", "count", "passes", "failures")
_TIME_ROLES = ("duration", "meter")
_MOST_OFFERED = 6


def layout_for(reading: TrialReading, needs: Needs) -> TrialLayout:
    """That of a campaign's log or, if the needs are a requirement's, of a sheet of results."""
    if not needs.requirement:
        return layout(reading, needs)
    own = {label.lower(): ColumnRole(several=own.limits is not None) for label, own in needs.programme.items()}
    timed = (label.lower() for label, own in needs.programme.items() if own.duration_unit)
    own |= {f"{label} {role}": ColumnRole() for label in timed for role in _TIME_ROLES}
    common = {role: ROLES.get(role, ColumnRole()) for role in (*SHARED_ROLES, *ROW_ROLES)}
    # Every requirement must see the same cells.
    return replace(_SheetLayout.of(reading, needs, own | common), finds_elapsed=True, reads_units=True)


@dataclass(frozen=True, kw_only=True)
class _SheetLayout(TrialLayout):
    @cached_property
    def _ids(self) -> dict[str, str]:
        return {name_key(label): label for label in self.needs.programme}

    def _id_in(self, text: str) -> str | None:
        """The longest id that the text is or starts with, as in "DV-02 Leak" or "PULL (N)"."""
        key = name_key(text[:200])
        ends = (found.start() for found in re.finditer(r"[\s_:(\[]|[,.]\s|$", key))
        return next(filter(None, (self._ids.get(key[:end]) for end in sorted(ends, reverse=True))), None)

    def header_among(self, rows: Sequence[Sequence[str]]) -> int | None:
        """A row of ids that is full, has no result itself, and is not one of many that name a requirement."""
        named = [[place for place, cell in enumerate(cells) if self._id_in(cell)] for cells in rows]
        filled = [[place for place, cell in enumerate(cells) if cell.strip()] for cells in rows]
        for index in sorted(range(len(rows)), key=lambda index: -len(named[index])):
            others = [rows[index][place] for place in filled[index] if place not in named[index]]
            has_result = any(outcomes.is_usual(cell) or measures.holds_measures([cell]) for cell in others)
            is_one_of_many = len(named[index]) == 1 and 2 * named.count(named[index]) > max(len(rows), 2)
            is_full = 2 * len(filled[index]) > max(map(len, filled))
            if named[index] and is_full and not (has_result or is_one_of_many):
                return index
        return super().header_among(rows)

    def select(self, head: Head, lines: LineRanges, rows: Callable[[], Iterator[Row]]) -> Selection | None:
        if self.header_only:
            return None
        self.assign_chosen(head)
        own_columns = {} if "requirement" in head.columns else self._own_columns(head)
        if own_columns:
            return self._select_by_column(head, own_columns)
        place = head.columns["requirement"] if "requirement" in head.columns else self._find_requirement(head)
        names = [(line, cells[place].strip()) for line, cells in rows()]
        ids = {name: self._id_in(name) for name in {name for _, name in names}}
        if strays := {line: name for line, name in names if ids[name] is None}:
            self._ask_about_stray_rows(head, strays, lines.without(strays, names[-1][0]))
        return lambda cells: ids.get(cells[place].strip()) == self.needs.requirement

    def assign(self, head: Head) -> None:
        if self.header_only:
            return
        if head.role_names:
            if any(head.sample):
                measure_roles.find_duration(head, self.chosen, self.needs)
                measure_roles.ask_for_missing(head, self.chosen, self.needs)
        elif any(head.sample):
            self.assign_the_rest(head)
        else:
            self.guess(head, SHARED_ROLES)

    def _own_columns(self, head: Head) -> dict[str, dict[str, list[int]]]:
        """Each requirement's columns by role, if it has one of results."""
        found: dict[str, dict[str, list[int]]] = {}
        ids = {place: self._id_in(head.title(place)) for place in head.free()}
        for label, needs in self.needs.programme.items():
            headed = [place for place, named in ids.items() if named == label]
            lengths = [place for place in headed if _holds_durations(head, place, label, needs)]
            times = {role: places for role in _TIME_ROLES if (places := head.take(f"{label.lower()} {role}"))}
            is_chosen = label.lower() in self.chosen and label.lower() not in (*SHARED_ROLES, *ROW_ROLES)
            results = head.take(label.lower()) if is_chosen else _best_headed(head, label, headed, lengths)
            if not is_chosen and len(results) > 1:
                several = (
                    f"Columns {listing(str(place + 1) for place in results)} all have the header {quoted(label)}. "
                    "Choose the column to read with "
                )
                way_out = Message(choose_column(label), ", or leave out the others with ", Setting("ignore"), ".")
                raise head.source.error(Message(several, way_out))
            if results:
                found[label] = {"value" if needs.limits else "outcome": results, **(times or {"duration": lengths[:1]})}
        return found

    def _select_by_column(self, head: Head, columns: Mapping[str, Mapping[str, Sequence[int]]]) -> Selection:
        label, needs = self.needs.requirement, self.needs
        if misplaced := [role for role in ROW_ROLES if head.take(role) and role not in needs.recalled.roles]:
            problem = Message(
                "Each column's header names its requirement, so ", choose_column(misplaced[0]), " does not apply. "
            )
            raise head.source.error(Message(problem, "Choose a requirement's column with ", choose_column("ID"), "."))
        own = {role: places for role, places in columns.get(label, {}).items() if places}
        results = own.get("value") or own.get("outcome") or []
        if results and len(needs.candidates) > 1 and any(any(head.sample[place]) for place in results):
            unclear = (
                f"{quoted(label)} does not have exactly one object, so a cell cannot show which object was tested."
            )
            raise head.source.error(unclear, column=head.label(results[0]))
        head.of_others = {place for roles in columns.values() for places in roles.values() for place in places}
        for other, roles in columns.items():
            if limits := needs.programme[other].limits:
                head.limits_of_others |= dict.fromkeys(roles["value"], limits)
        self._find_shared(head)
        self._ask_about_strangers(head, [other for other in needs.programme if other not in columns])
        if own.keys() & _TIME_ROLES:
            head.of_others.update(head.take("duration"))
        for role, places in own.items():
            head.give(role, *places)
        head.of_others -= head.used()
        head.role_names = {"value": label, "outcome": label, **{role: f"{label} {role}" for role in _TIME_ROLES}}
        return lambda cells: any(cells[place].strip() for place in results)

    def _find_shared(self, head: Head) -> None:
        """A row is a unit, so a column of objects, or else a first column of labels, holds serials."""
        self.guess(head, [role for role in SHARED_ROLES if role != "lot"])
        self.find_lot(head)
        if "time" not in head.columns:
            head.take("clock")
        if "serial" not in {*head.columns, *self.chosen}:
            first = [0] if 0 in head.free() and not any(map(outcomes.is_usual, head.sample[0])) else []
            head.give("serial", *(ROLES["object"].among(head) or first)[:1])
        objects.find_serial(head, self.chosen, Needs(), None)

    def _ask_about_strangers(self, head: Head, lacking: Sequence[str]) -> None:
        """Under a misspelt id, a requirement's failures would be lost. `lacking` has the ids with no column."""
        meanings, programme = outcomes.meanings("", self.reading), self.needs.programme
        for place in head.free():
            cells, title = head.sample[place], head.title(place)
            has_values = measures.holds_measures(cells) and not shapes.rises_by_one(cells)
            fitting = [label for label in lacking if bool(programme[label].limits) == has_values]
            said = {meanings.get(word_key(cell)) for cell in cells if cell}
            if not (outcomes.FAIL in said or (fitting and (has_values or outcomes.PASS in said))):
                continue
            answers = [
                Answer(f"It belongs to {quoted(label)}", (head.choose(label, place),))
                for label in fitting[:_MOST_OFFERED]
            ]
            answers.append(
                Answer("It does not hold results of this programme", (Setting("ignore", head.choice(place)),))
            )
            question = (
                f"Column {head.label(place)} seems to hold results, but its header is not the id of a requirement."
            )
            hint = suggestion(title, programme)
            head.source.doubt(
                "strange-column",
                f"{question} {hint} Which requirement does the column belong to?",
                *answers,
                must_choose=True,
            )
            head.of_others.add(place)

    def _find_requirement(self, head: Head) -> int:
        """The column in which most cells name one. Numbers may do so by chance."""
        found = [place for place in head.free() if _mostly(map(self._id_in, filter(None, head.sample[place])))]
        headed = [place for place in found if head.keys and head.keys[place] in _REQUIREMENT_HEADERS]
        if not found or "requirement" in self.chosen:
            problem = f"No header is the id of a requirement ({listing(map(quoted, self.needs.programme))}), and "
            way_out = Message(
                "Give ", choose_column("ID"), " for each requirement, or ", choose_column("requirement"), "."
            )
            raise head.source.error(Message(problem, "no column names a requirement in each row. ", way_out))
        place, *others = headed or found
        if others or (not headed and shapes.is_numeric(head.sample[place])):
            answers = offer_columns(head, "requirement", [place, *others][:_MOST_OFFERED])
            head.source.doubt("requirement-column", "Which column names each row's requirement?", *answers)
        head.give("requirement", place)
        return place

    def _ask_about_stray_rows(self, head: Head, strays: Mapping[int, str], kept: str) -> None:
        line, name = next(iter(strays.items()))
        names = listing(quoted(name) if name else "an empty cell" for name in dict.fromkeys(strays.values()))
        problem = f"Column {head.label(head.columns['requirement'])} has {names}, which is not the id of a requirement."
        problem = f"{problem} {suggestion(name, self.needs.programme)} Correct any misspelt id."
        if not kept:
            raise head.source.error(problem, line)
        left_out = Answer("Yes, they are not results of this programme", (Setting("lines", kept),))
        question = f"{problem} Should such rows be left out?"
        head.source.doubt("strange-row", question, left_out, line=line, must_choose=True)


_REQUIREMENT_HEADERS = frozenset(map(header_key, shapes.listed("signs.requirement")))


def _mostly(ids: Iterator[str | None]) -> bool:
    found = list(ids)
    return any(found) and 2 * found.count(None) <= len(found)


def _best_headed(head: Head, label: str, headed: Sequence[int], lengths: Sequence[int]) -> list[int]:
    """The id alone goes before the id with a remark, and that before a longer name. "Test date" is no id's."""
    places = [place for place in headed if place not in lengths]
    alone = [place for place in places if name_key(head.title(place)) == name_key(label)]
    remarked = [place for place in places if head.keys[place] == header_key(label)]
    longer = [place for place in places if not any(ROLES[role].candidates([head.keys[place]]) for role in SHARED_ROLES)]
    return alone or remarked or longer


def _holds_durations(head: Head, place: int, label: str, needs: Needs) -> bool:
    """That of a timed requirement is headed by its id and its unit, as in "WEAR cycles" or "WEAR duration"."""
    if not needs.duration_unit:
        return False
    if any(head.sample[place]):
        return durations.look_like(head.sample[place])
    rest = head.title(place)[len(label) :]
    return units.names_length_in(f"duration {rest}", needs.duration_unit) or header_key(rest) in ROLES["duration"].usual
