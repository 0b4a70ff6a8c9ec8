"""Which column of a log plays which role, going by its cells as well as its header."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, name_key
from campaign.intake.columns import measures, outcomes, shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import ColumnRole, Layout, choose_column, column_roles, offer_columns
from campaign.intake.columns.words import word_key
from campaign.intake.doubts import Answer
from campaign.intake.logs import count_roles, durations, measure_roles, objects, wide
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

_GUESSED = column_roles(
    "trials",
    *("object", "outcome", "time", "clock", "id", "serial", "operator", "note", "duration", "count", "fix"),
    *("mode", "cause", "lot"),
    required=["outcome"],
    strict=["outcome"],
)
# These get a column by choice, or by what its cells hold.
_BY_CELLS = dict.fromkeys(("passes", "meter", "unit"), ColumnRole())
_SEVERAL = dict.fromkeys(("value", "check", "failures"), ColumnRole(several=True))
ROLES = _GUESSED | _BY_CELLS | _SEVERAL | {"note": replace(_GUESSED["note"], several=True)}
_MOST_OUTCOME_WORDS = 6


def layout(reading: TrialReading, needs: Needs) -> "TrialLayout":
    if reading.object is not None and reading.choices().get("object"):
        raise InvalidInputError("Give ", Setting("object"), " or ", choose_column("object"), ", not both.")
    return TrialLayout.of(reading, needs, ROLES)


@dataclass(frozen=True, kw_only=True)
class TrialLayout(Layout):
    """With `header_only` it finds the header, and gives no column a role."""

    header_only: bool = False
    reading: TrialReading = field(default_factory=TrialReading)
    needs: Needs = field(default_factory=Needs)

    @classmethod
    def of(cls, reading: TrialReading, needs: Needs, roles: Mapping[str, ColumnRole]) -> Self:
        timed = needs.duration_unit is not None
        return cls(
            {**roles, **({} if reading.object is None else {"object": ColumnRole()})},
            reading.choices(),
            outcomes.is_usual,
            finds_elapsed=timed,
            reads_units=timed or needs.limits is not None,
            reading=reading,
            needs=needs,
        )

    @property
    def numbered(self) -> bool:
        given = [self.chosen[role] for role in ("outcome", "passes", "failures", "value") if self.chosen.get(role)]
        return bool(given) and self.only_numbers_chosen and not self.reading.columns_are

    def is_data(self, rows: Sequence[Sequence[str]], index: int) -> bool:
        """A row of values has no word to give it away, but a header has no numbers."""
        of_values = self.needs.limits is not None and not self.reading.columns_are
        numbers = of_values and any(shapes.rough_number(cell) is not None for cell in rows[index])
        return (numbers and not self._named(rows[index])) or super().is_data(rows, index)

    def header_among(self, rows: Sequence[Sequence[str]]) -> int | None:
        """With no column of outcomes to go by, a full row that names any role will do."""
        found = None if self.reading.columns_are else super().header_among(rows)
        if found is not None and not self._is_remarked_data(rows, found):
            return found
        filled = [sum(bool(cell.strip()) for cell in cells) for cells in rows]
        # The corner of a table may be empty.
        full = [index for index, cells in enumerate(filled) if cells >= max(max(filled) - 1, min(max(filled), 2))]
        possible = (
            index for index in full[:5] if not (self.is_data(rows, index) or self._is_remarked_data(rows, index))
        )
        named = {index: self._named(rows[index]) for index in possible}
        best = max(named, key=named.__getitem__, default=None)
        return best if best is not None and (named[best] or self.reading.columns_are) else None

    def _is_remarked_data(self, rows: Sequence[Sequence[str]], index: int) -> bool:
        """Among counts or values, a lone "OK" or "fail" is no header, though a column may be called so."""
        cells = rows[index]
        if not index or self.fit(cells)[1] > 1 or not any(map(outcomes.is_usual, cells)):
            return False
        alike = (row for row in rows[:index] if len(row) == len(cells) and self._named(row))
        numbered = self.needs.limits or any(shapes.rough_number(cell) is not None for cell in cells)
        return bool(numbered) and any(alike)

    def _named(self, cells: Sequence[str]) -> int:
        """How many of the cells name a role. "Pass" and "fail" are left out, since a row of results has them too."""
        cells = ["" if outcomes.is_usual(cell) else cell for cell in cells]
        counting = sum(header_key(cell) in count_roles.HEADERS["failures"].usual for cell in cells)
        return self.fit(cells)[1] + counting + sum(measure_roles.is_value_header(cell, self.needs) for cell in cells)

    def assign(self, head: Head) -> None:
        if not self.header_only:
            self.assign_chosen(head)
            self.assign_the_rest(head)

    def assign_the_rest(self, head: Head) -> None:
        reading, needs = self.reading, self.needs
        if not reading.columns_are:
            measure_roles.find_value(head, self.chosen, needs)
        measure_roles.find_duration(head, self.chosen, needs)
        if (needs.limits or needs.duration_unit) and "unit" not in self.chosen:
            wanted = needs.limits.unit if needs.limits else needs.duration_unit
            objects_known = None if reading.object is None else [*needs.objects, reading.object]
            measure = next(
                (head.columns[role] for role in ("value", "duration", "meter") if role in head.columns), None
            )
            measure_roles.find_units(head, measure, wanted, objects_known)
        self.guess(head, [role for role in self.roles if role not in ("outcome", "lot")])
        measure_roles.refuse_read_points(head, needs)
        if "time" not in head.columns:
            head.take("clock")
        if reading.outcome:
            self._refuse_outcomes(head)
        elif reading.columns_are:
            wide.find_columns(head, reading, reading.columns_are, needs)
        else:
            count_roles.find(head, self.chosen, needs, ROLES["outcome"])
            self._find_outcome(head)
        self._free_modes_of_passes(head)
        measure_roles.ask_for_missing(head, self.chosen, needs)
        objects.find_serial(head, self.chosen, needs, reading.object)
        if reading.object is None and not head.columns.keys() & {"object", wide.OBJECTS}:
            objects.ask_for_object(head, needs)
        self.find_lot(head)

    def find_lot(self, head: Head) -> None:
        """A German "Charge" is a lot, but a French or an English one is a measure."""
        self.guess(head, ["lot"])
        if "lot" in head.columns and "lot" not in self.chosen and not (self.needs.terms and self.needs.terms.lots):
            place = head.columns["lot"]
            if head.keys[place] in ROLES["lot"].extra and measures.holds_measures(head.sample[place]):
                head.take("lot")

    def found_by_extra_headers(self, header: Sequence[str], columns: Mapping[str, int]) -> set[str]:
        found, role = super().found_by_extra_headers(header, columns), ROLES["serial"]
        is_guessed = bool(header) and "serial" in columns and "serial" not in self.chosen
        is_usual = is_guessed and header_key(header[columns["serial"]]) in role.usual | role.fallback
        return found | ({"serial"} if is_guessed and not is_usual else set()) | ({"lot"} & columns.keys())

    def _refuse_outcomes(self, head: Head) -> None:
        """One outcome for every row would hide whatever else the table says."""
        if self.reading.columns_are:
            raise InvalidInputError("Give ", Setting("outcome"), " or ", Setting("columns_are"), ", not both.")
        chosen = [place for role in ("outcome", "passes", "failures") for place in head.places(role)]
        if found := chosen or ([] if "outcome" in self.chosen else ROLES["outcome"].among(head)):
            problem = Message(
                f"Column {head.label(found[0])} already has outcomes. Leave out ", Setting("outcome"), ", or give "
            )
            raise head.source.error(Message(problem, Setting("ignore", head.choice(found[0])), "."))

    def _find_outcome(self, head: Head) -> None:
        found = [] if "outcome" in {*self.chosen, *head.columns} else ROLES["outcome"].among(head)
        if count_roles.has_counts(head):
            # The counts replace the outcome, but a failure in its column is not to be lost.
            head.give("check", *head.take("outcome"), *found)
        elif len(found) > 1:
            self._ask(
                head,
                found,
                f"{listing(map(head.label, found))} could each be the outcome. Which column is the outcome?",
            )
        elif found:
            head.give("outcome", found[0])
        elif "outcome" not in head.columns and not (self.needs.limits and "value" in head.columns):
            self._ask_for_missing_outcome(head)

    def _ask_for_missing_outcome(self, head: Head) -> None:
        if self.needs.limits and measure_roles.ask_for_value(head, self.needs):
            return
        if count_roles.ask_for_tested(head):
            return
        known = [
            place for place in head.free() if any(map(outcomes.meanings("", self.reading).get, _keys(head, place)))
        ]
        words = {place: set(filter(None, head.sample[place])) for place in reversed(head.free())}
        # A column of the campaign's objects stays free, to be offered as the object.
        names = set(map(name_key, self.needs.objects))
        words = {place: found for place, found in words.items() if not set(map(name_key, found)) <= names}
        few = [place for place, found in words.items() if 0 < len(found) <= _MOST_OUTCOME_WORDS]
        # Outcomes are mostly two words, in one of the last columns.
        few.sort(key=lambda place: (any(map(str.isdigit, "".join(words[place]))), len(words[place]) != 2))
        has_other_words = not known and any(not shapes.is_numeric(words[at]) and len(words[at]) <= 2 for at in few)
        counts = count_roles.answers_by_shape(head, known)
        question = Message("No outcome column was found. ", self.columns_seen(head), " Which column holds the outcome?")
        if self.needs.duration_unit and not known:
            few = [place for place in few if words[place] <= {"0", "1"} or not durations.look_like(head.sample[place])]
            counts = counts or (count_roles.answers_beside_hours(head) if self.needs.adds_durations else [])
            self._ask_for_one_outcome(head, question, [*self._answers(head, few[:4], together=False), *counts])
        elif not (known or few or counts):
            raise self.missing(head, "outcome")
        elif len(known) > 1 and head.header:
            wide.ask(head, self.reading, self.needs, question, self._answers(head, known, together=True))
        else:
            of_words = self._answers(head, known or few[:6], together=False)
            # Another column with the same unknown words may hold a failure that this one lacks.
            if has_other_words and (alike := [at for at in few[1:] if words[at] <= words[few[0]]]):
                of_words.insert(0, self._answers(head, [few[0], *alike], together=True)[0])
            answers = [*of_words, *counts] if has_other_words else [*counts, *of_words]
            # By their shape alone, the numbers may as well count something else.
            head.source.doubt("outcome-column", question, *answers, must_choose=answers[0] in counts)
            # Reading goes on under the first answer.
            for setting in answers[0].settings:
                head.give(str(setting.key), *map(head.find, str(setting.value).split("+")))

    @staticmethod
    def _ask_for_one_outcome(head: Head, question: str, columns: Sequence[Answer]) -> None:
        """A timed log may list only its running hours, or only its failures."""
        passes = Answer("No column: every row is running time without a failure", (Setting("outcome", "pass"),))
        failures = Answer("No column: every row ends in a failure", (Setting("outcome", "fail"),))
        head.source.doubt("outcome-column", question, *columns, failures, passes, must_choose=True)

    def _ask(self, head: Head, places: list[int], question: str) -> None:
        places = sorted(places, key=lambda place: not any(map(outcomes.is_usual, head.sample[place])))
        head.source.doubt("outcome-column", question, *self._answers(head, places, together=True))
        head.give("outcome", places[0])
        head.give("check", *places[1:])

    @staticmethod
    def _answers(head: Head, places: list[int], *, together: bool) -> list[Answer]:
        each = offer_columns(head, "outcome", places)
        if not together:
            return each
        both = (*each[0].settings, choose_column("check", head.choice(*places[1:])))
        return [Answer("A row is one trial, which fails if any of those columns shows a failure", both), *each[:6]]

    def _free_modes_of_passes(self, head: Head) -> None:
        """A "Mode" that passes have too is how the unit was run, and not how it failed."""
        if not head.columns.keys() >= {"outcome", "mode"} or "mode" in self.chosen:
            return
        if head.keys[head.columns["mode"]] != "mode":
            return
        rows = zip(head.sample[head.columns["outcome"]], head.sample[head.columns["mode"]], strict=True)
        if any(outcomes.is_pass(word) and header_key(mode) not in ("", "na", "none") for word, mode in rows):
            head.take("mode")


def _keys(head: Head, place: int) -> set[str]:
    return set(map(word_key, head.sample[place]))
