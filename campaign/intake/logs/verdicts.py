"""What each row of a log says of its outcome: by a word, by a measured value, or by a second column."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from itertools import repeat

from campaign.basics.errors import InvalidInputError
from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, quoted
from campaign.basics.values import measured
from campaign.intake.columns import outcomes
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.numbers import NumberColumn, is_no_value
from campaign.intake.columns.outcomes import FAIL, PASS
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.columns.words import word_key
from campaign.intake.doubts import Answer
from campaign.intake.logs import wide
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

_MOST_QUESTIONS = 20


class Verdicts:
    """A reader of each row's outcome. `unknown` has each word that is not understood, with its first line."""

    def __init__(self, table: Table, reading: TrialReading, needs: Needs) -> None:
        self._table, self._limits = table, needs.limits
        self._meanings = outcomes.meanings(table.heading("outcome") if "outcome" in table.columns else "", reading)
        self._checks = [
            outcomes.meanings_beside(table.head.title(place), reading) for place in table.head.places("check")
        ]
        self._numbers = NumberColumn(table, "value", reading)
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
        meanings = self._with_values(batch) if "value" in batch.cells else self._of_words(batch, batch.cells["outcome"])
        if self._checks:
            checked = self.checked(batch)
            meanings = [FAIL if check == FAIL else meaning for meaning, check in zip(meanings, checked, strict=True)]
        return meanings

    def checked(self, batch: CellBatch) -> list[str | None]:
        """The worst that the role `check` says of each row."""
        said = [
            map({word: meanings.get(word_key(word)) for word in set(cells)}.__getitem__, cells)
            for meanings, cells in zip(self._checks, batch.all_of("check"), strict=True)
        ]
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

    def _with_values(self, batch: CellBatch) -> list[str | None]:
        cells = self._numbers.plain(batch.lines, batch.cells["value"])
        values = list(map({cell: _value(cell) for cell in set(cells)}.__getitem__, cells))
        stated = batch.cells.get("outcome") or [""] * len(cells)
        # In place of a value, a cell may say "fail" or "not run".
        words = [
            word or (cell if value is None else "") for word, cell, value in zip(stated, cells, values, strict=True)
        ]
        worded = [bool(word) or value is None or not self._limits for word, value in zip(words, values, strict=True)]
        said = iter(self._of_words(batch.only(worded), [word for word, has in zip(words, worded, strict=True) if has]))
        meanings = [next(said) if has else self._by_limits(value) for has, value in zip(worded, values, strict=True)]
        for row, (cell, value) in enumerate(zip(cells, values, strict=True)):
            unreadable = value is None and cell != words[row] and not is_no_value(cell)
            if meanings[row] == PASS and words[row] and words[row] not in self.unknown:
                self._admit(batch.lines[row], cell if unreadable else value)
            elif unreadable:
                notes = batch.cells.setdefault("note", [""] * len(cells))
                notes[row] = "; ".join(filter(None, [notes[row], f"Value: {cell}"]))
        batch.cells["value"] = ["" if value is None else str(value) for value in values]
        return meanings

    def _by_limits(self, value: Decimal | None) -> str:
        assert self._limits is not None and value is not None
        return FAIL if self._limits.exclude(value) else PASS

    def _admit(self, line: int, value: Decimal | str | None) -> None:
        """Refuse a pass with a bad value. That cannot wait, since steps joined into one trial keep only one value."""
        try:
            if value is not None and not self._table.source.doubts:
                number = measured(value, "value")
                if self._limits:
                    self._limits.admit(number)
        except InvalidInputError as error:
            raise self._table.error(error.message, line, "value") from None

    def ask(self) -> None:
        source = self._table.source
        described = {
            word: f"{quoted(word) if word else 'an empty cell'} ({counted(self._words[word], 'row')})"
            for word in self.unknown
        }
        if len(described) > _MOST_QUESTIONS:
            if any(doubt.kind == "outcome-column" for doubt in source.doubts):
                return
            problem = f"Many outcomes are not understood: {listing(described.values())}. Name the right column with "
            words = Message(Setting("pass_words"), ", ", Setting("fail_words"), " or ", Setting("skip_words"))
            raise source.error(Message(problem, choose_column("outcome"), ", or say what each means with ", words, "."))
        for word, line in self.unknown.items():
            answers = [
                Answer("A failure", (Setting("fail_words", word),)),
                Answer("No trial", (Setting("skip_words", word),)),
                Answer("A pass", (Setting("pass_words", word),)),
            ]
            source.doubt("outcome-word", f"What outcome is {described[word]}?", *answers, line=line)


def _value(cell: str) -> Decimal | None:
    try:
        return measured(cell, "value")
    except InvalidInputError:
        return None
