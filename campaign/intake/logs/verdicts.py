"""What each row of a log says of its outcome: by a word, by a measured value, or by a second column."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import compress, repeat

from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, quoted
from campaign.intake.columns import measures, outcomes, shapes
from campaign.intake.columns.headers import choose_column, offer_columns
from campaign.intake.columns.numbers import is_no_value
from campaign.intake.columns.outcomes import FAIL, PASS
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.columns.words import word_key
from campaign.intake.doubts import Answer
from campaign.intake.logs import wide
from campaign.intake.logs.count_roles import has_counts
from campaign.intake.logs.values import Value, ValueColumns
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

# With more unknown words than this, a column that was only guessed is more likely the wrong one.
_FEW_WORDS = 3
_MOST_QUESTIONS = 20


def _checked(word: str, meanings: Mapping[str, str]) -> str | None:
    """Where 1 says that the row failed, so does a greater count. An empty cell says nothing."""
    if not (key := word_key(word)):
        return None
    return meanings.get(key) or (FAIL if key.isdigit() and key.strip("0") and meanings.get("1") == FAIL else None)


class Verdicts:
    """A reader of each row's outcome. `unknown` has each word that is not understood, with its first line."""

    def __init__(self, table: Table, reading: TrialReading, needs: Needs) -> None:
        self._table, self._limits, chosen = table, needs.limits, reading.choices()
        self._is_chosen = table.head.is_chosen("outcome", chosen)
        # A verdict beside counts that were only guessed may say that the row was never run.
        self._checks_need_meaning = has_counts(table.head) and chosen.keys().isdisjoint({"check", "passes", "failures"})
        heading = table.heading("outcome") if "outcome" in table.columns else ""
        self._meanings = outcomes.meanings(heading, reading, timed=needs.duration_unit is not None)
        self._checks = [
            outcomes.meanings_beside(table.head.title(place), reading) for place in table.head.places("check")
        ]
        has_values = "value" in table.columns or (needs.limits and wide.shape_of(table.head))
        self.values = ValueColumns(table, reading, needs) if has_values else None
        self._bad_numbers: dict[int, str] = {}
        self._in_place_of_values: set[str] = set()
        self._words: Counter[str] = Counter()
        self.unknown: dict[str, int] = {}

    def meaning(self, word: str) -> str | None:
        return self._meanings.get(word_key(word))

    def words(self) -> dict[str, tuple[str, int]]:
        return {word: (self.meaning(word) or "fix only", rows) for word, rows in self._words.items()}

    def read(self, batch: CellBatch) -> list[str | None]:
        """None is a row that only carries a fix. The batch's values are rewritten as plain numbers."""
        if self._limits and wide.shape_of(self._table.head):
            batch.cells["value"] = batch.cells.pop("outcome")
        if self.values:
            meanings = self._with_values(batch, self.values.read(batch))
        else:
            meanings = self._of_words(batch, batch.cells["outcome"])
        if self._checks:
            checked = self.checked(batch)
            meanings = [FAIL if check == FAIL else meaning for meaning, check in zip(meanings, checked, strict=True)]
        return meanings

    def checked(self, batch: CellBatch) -> list[str | None]:
        """The worst that the role `check` says of each row."""
        said = [
            list(map({word: _checked(word, meanings) for word in set(cells)}.__getitem__, cells))
            for meanings, cells in zip(self._checks, batch.all_of("check"), strict=True)
        ]
        for meanings, cells in zip(said, batch.all_of("check"), strict=True) if self._checks_need_meaning else ():
            for line, meaning, word in zip(batch.lines, meanings, cells, strict=True):
                if meaning is None and not is_no_value(word):
                    self.unknown.setdefault(word, line)
                    self._words[word] += 1
        worst = (FAIL if FAIL in row else row[0] for row in zip(*said, strict=True))
        return list(worst) if said else [None] * len(batch.lines)

    def _of_words(self, batch: CellBatch, words: Sequence[str]) -> list[str | None]:
        found = Counter(words)
        self._words.update(found)
        known = {word: self.meaning(word) for word in found}
        meanings = list(map(known.__getitem__, words))
        if None in known.values():
            for row, (word, fix) in enumerate(zip(words, batch.cells.get("fix", repeat("")), strict=False)):
                if meanings[row] is None and (word or not fix):
                    self.unknown.setdefault(word, batch.lines[row])
                    # It will be asked about. Meanwhile, a pass is the reading that raises every other doubt.
                    meanings[row] = PASS
        return meanings

    def _with_values(self, batch: CellBatch, values: Sequence[Value]) -> list[str | None]:
        stated = batch.cells.get("outcome") or [""] * len(values)
        # In place of a value, a cell may say "fail" or "not run".
        words = [word or (value.cell if value.problem else "") for word, value in zip(stated, values, strict=True)]
        worded = [bool(word or not value.meaning) for word, value in zip(words, values, strict=True)]
        for row in (row for row, value in enumerate(values) if value.problem and not stated[row]):
            self._in_place_of_values.add(words[row])
            if shapes.has_digit(words[row]) and not self.meaning(words[row]):
                self._bad_numbers[batch.lines[row]], worded[row] = values[row].problem, False
        said = iter(self._of_words(batch.only(worded), list(compress(words, worded))))
        meanings = [next(said) if has else value.meaning or PASS for has, value in zip(worded, values, strict=True)]
        for row, value in enumerate(values):
            if meanings[row] == PASS and worded[row] and words[row] not in self.unknown:
                self._admit(batch.lines[row], value if value.cell != words[row] else Value(""))
            if value.is_bound or (value.problem and value.cell != words[row] and not is_no_value(value.cell)):
                notes = batch.cells.setdefault("note", [""] * len(values))
                notes[row] = "; ".join(filter(None, [notes[row], f"Value: {value.cell}"]))
        batch.cells["value"] = ["" if value.number is None else str(value.number) for value in values]
        return meanings

    def _admit(self, line: int, value: Value) -> None:
        """Note a pass with a bad value. That cannot wait, since steps joined into one trial keep only one value."""
        if value.meaning == FAIL:
            assert self._limits is not None
            problem = self._limits.objection(value.cell if value.number is None else value.number)
            overruled = self._table.head.choose("check", *self._table.head.places("outcome"))
            way_out = Message(" To count every such pass as a failure, give ", overruled, ".")
            self._bad_numbers[line] = Message(problem, way_out if overruled.value else "")
        elif value.problem and not is_no_value(value.cell):
            self._bad_numbers[line] = value.problem

    def ask(self) -> None:
        if self.unknown and not self._doubts_column():
            self._ask_about_words()

    def refuse_bad_numbers(self) -> None:
        """Call it once every question has been put, since an answer may cure them."""
        if self._bad_numbers:
            (line, problem), *others = self._bad_numbers.items()
            also = f" Also check {'lines' if others[1:] else 'line'} {listing(str(at) for at, _ in others)}."
            column = self._table.label("value") if len(self._table.head.places("value")) == 1 else None
            raise self._table.source.error(Message(problem, also if others else ""), line, column)

    def _doubts_column(self) -> bool:
        """Whether the column is in question, so that its words must wait."""
        table, head = self._table, self._table.head
        if len(self.unknown) <= _FEW_WORDS:
            return False
        if table.source.has_doubt("outcome-column"):
            return True
        is_measured = not self._limits and measures.holds_measures(list(self.unknown)) and "outcome" in table.columns
        if is_measured and (self._is_chosen or table.head.role_names):
            problem = (
                "The column has numbers, and no limit was declared to judge them by. Write pass or fail in each row"
            )
            raise table.source.error(
                f"{problem}, or declare the test again with its limits.", None, table.label("outcome")
            )
        understood = sum(rows for word, rows in self._words.items() if word not in self.unknown)
        if self._is_chosen or "outcome" not in table.columns or understood:
            return False
        others = [place for place in head.free() if any(map(self.meaning, head.sample[place]))]
        question = (
            f"Column {table.label('outcome')} has {listing(map(quoted, self.unknown), 3)}, but no word that is known "
            "as an outcome."
        )
        answers = offer_columns(head, "outcome", [*others[:5], table.columns["outcome"]])
        table.source.doubt("outcome-column", f"{question} Which column is the outcome?", *answers)
        return True

    def _ask_about_words(self) -> None:
        source = self._table.source
        described = {
            word: f"{quoted(word) if word else 'an empty cell'} ({counted(self._words[word], 'row')})"
            for word in self.unknown
        }
        if len(described) > _MOST_QUESTIONS:
            problem = f"Many outcomes are not understood: {listing(described.values())}. Name the right column with "
            words = Message(Setting("pass_words"), ", ", Setting("fail_words"), " or ", Setting("skip_words"))
            raise source.error(
                Message(problem, choose_column("outcome"), ", or say what each word means with ", words, ".")
            )
        for word, line in self.unknown.items():
            answers = [
                Answer("A failure", (Setting("fail_words", word),)),
                Answer("Not a trial", (Setting("skip_words", word),)),
            ]
            if self._limits and word in self._in_place_of_values:
                question = f"In place of a number there is {described[word]}. Write the number, or say what it means."
            else:
                question = f"What does {described[word]} mean as an outcome?"
                answers.append(Answer("A pass", (Setting("pass_words", word),)))
            source.doubt("outcome-word", question, *answers, line=line, must_choose=True)
