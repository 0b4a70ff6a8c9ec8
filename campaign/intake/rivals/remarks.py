"""Rivals in which a remark or a failure mode says that a pass is a failure, or no trial."""

import re
from abc import abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal

from campaign.basics.messages import Setting
from campaign.basics.text import listing, loose_key, quoted
from campaign.intake.columns import measures, outcomes, shapes
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.words import is_legend, is_placeholder, tells_of_failure, word_key
from campaign.intake.doubts import Answer
from campaign.intake.logs import wide
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.rivals.failures import LONGEST_WORD, NUMBERS_ONLY, failing_where
from campaign.intake.rivals.weighing import REMARK, UNCHANGED, Evidence, Rival, Sign

_MOST_WORDS = 20
_RARE = 0.2
_NEAR = 3
_TROUBLE = shapes.listed("signs.failed") | shapes.listed("signs.trouble")
_AGAIN = shapes.listed("signs.again")


def _any_word(key: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W\d_])({'|'.join(map(re.escape, sorted(shapes.listed(key))))})(?![^\W\d_])")


class _FailureInText(Rival):
    """A pass has a text in this `role` that tells of a failure."""

    finds_failures = goes_by_texts = True
    role: str
    _has_failure = False

    @abstractmethod
    def telling(self, cells: Sequence[str]) -> set[str]:
        """Those of a column's cells that tell of one."""

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        self.settled_by = [self.role]
        return () if wide.shape_of(self.head) else self.head.places(self.role)

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        cells = self.table.cells_at(rows.batch, place)
        self._has_failure = self._has_failure or outcomes.FAIL in rows.pieces.meanings
        if failing := {cell for cell in self.telling(cells) if REMARK + cell not in self.needs.recalled.passed_over}:
            cells = [
                cell if cell in failing and not self._failed_another(rows, at) else "" for at, cell in enumerate(cells)
            ]
            self.texts.update((cell, None) for cell, passed in zip(cells, rows.passed, strict=True) if passed and cell)
        return failing_where(rows, cells, failing)

    def _failed_another(self, rows: ReadRows, row: int) -> bool:
        """In a sheet of results, the text may be about another requirement that the unit failed."""
        cells = {place: rows.batch.unused[place][row] for place in self.head.of_others}
        limits = self.head.limits_of_others
        values = ((limits[place], measures.figures([cells[place]])[0]) for place in cells.keys() & limits.keys())
        is_outside = any(value is not None and own.exclude(Decimal(str(value))) for own, value in values)
        return is_outside or any(map(outcomes.is_failure, cells.values()))

    def ask(self, signs: Mapping[int, Sign]) -> None:
        head, (place, (line, cell, _)) = self.head, next(iter(signs.items()))
        as_read = (head.choose(self.role, *head.places(self.role)),) if self.role in self.settled_by else ()
        answers = [Answer("No, that is not a failure", as_read or self.ignoring(signs))]
        words = [Setting("fail_words", word) for word in self.texts if not outcomes.is_failure(word)]
        if len(words) <= _MOST_WORDS and not head.role_names:
            check = choose_column("check", head.choice(*head.places("check"), *signs))
            answers.insert(0, Answer("Yes", (*dict.fromkeys([*as_read, check]), *words)))
        others = [quoted(other) for other in self.texts if other != cell]
        also = f" Other passes have {listing(others)}." if others else ""
        question = f"This row was read as a pass, but column {head.label(place)} says {quoted(cell)}.{also}"
        if self.needs.duration_unit and any(shapes.has_unit(head.title(at)) for at in signs):
            question += (
                " If that is only time when the unit was not running, subtract it from the duration in the file."
            )
        if answers[1:]:
            question += (
                " If only some of these trials failed, mark those in the file. Did they all fail?"
                if others
                else " Did the trial fail?"
            )
        else:
            question += " Write any failure into its column of results. Is a failure missing from the results?"
        head.source.doubt("failure-in-text", question, *answers, line=line, must_choose=True)


class FailureMode(_FailureInText):
    role = "mode"

    def telling(self, cells: Sequence[str]) -> set[str]:
        """A specimen that is pulled until it breaks has a mode, though its value is good."""
        meanings = outcomes.meanings("", self.reading, timed=True)
        said = () if self.needs.limits else set(cells)
        return {cell for cell in said if not is_placeholder(cell) and meanings.get(word_key(cell)) != outcomes.PASS}


class Remark(_FailureInText):
    role = "note"

    def telling(self, cells: Sequence[str]) -> set[str]:
        meanings, texts = outcomes.meanings("", self.reading), set(cells) - {""}
        short = (cell for cell in texts if 1 < len(cell) < LONGEST_WORD or not cell.isascii())
        found = {cell for cell in short if not cell[-1].isdigit() and meanings.get(word_key(cell)) == outcomes.FAIL}
        # A second attempt is a sign only if no failure is on record for the first.
        signs = _TROUBLE if self._has_failure or self.needs.last_event is not None else _TROUBLE | _AGAIN
        # Most batches are ruled out by one search, which is quicker.
        if any(map(loose_key("\n".join(texts)).replace("-", " ").__contains__, signs)):
            found |= {text for text in texts if tells_of_failure(text, signs)}
        # In a test to destruction every specimen breaks, so beside good values only a rare remark is a sign.
        worded = found if not self.needs.limits or _are_rare(found, cells) else set()
        return worded | self._quoting_bad_values(texts, cells)

    def _quoting_bad_values(self, texts: set[str], cells: Sequence[str]) -> set[str]:
        """In any language, as in "first 5 V" or "first 4.61, then reseated". What many rows say is a condition."""
        if not (limits := self.needs.limits):
            return set()
        with_unit = rf"\d+(?:[.,]\d+)?(?= ?{re.escape(limits.unit)}(?![\w/]))|" if limits.unit else ""
        # With no unit, it needs decimals and must end its clause, or it may be of something else.
        quote = re.compile(rf"(?<![\w.,±+-])-?(?:{with_unit}\d+[.,]\d+(?=$|[,;.)](?!\d)))")
        numbers = (
            (text, number.replace(",", "."))
            for text in texts
            for number in quote.findall(text)
            if not measures.holds_measures([text])
        )
        found = {text for text, number in numbers if limits.exclude(Decimal(number)) and self._is_near(Decimal(number))}
        return found if _are_rare(found, cells) else set()

    def _is_near(self, number: Decimal) -> bool:
        """A number of another size is more likely a difference, or the range of a gauge."""
        ends = [abs(end) for end in (self.needs.limits or ())[:2] if isinstance(end, Decimal)]
        return any(end <= _NEAR * abs(number) and abs(number) <= _NEAR * end for end in ends)


def _are_rare(texts: set[str], cells: Sequence[str]) -> bool:
    return sum(map(texts.__contains__, cells)) <= _RARE * len(cells)


class UnreadRemark(Remark):
    """The same in a column with no role. A lone word for a failure is a second outcome."""

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        # To name the outcome is to say that the other columns are none. They are still disclosed as unread.
        self.settled_by = ["outcome"] if self.chosen.get("outcome") else []
        return () if wide.shape_of(self.head) else self.head.spare()

    def telling(self, cells: Sequence[str]) -> set[str]:
        if NUMBERS_ONLY.fullmatch("".join(cells)):
            return set()
        meanings = outcomes.meanings("", self.reading)
        found = {cell for cell in super().telling(cells) if meanings.get(word_key(cell)) != outcomes.FAIL}
        # A legend, such as "red = dead", is not about the row that it stands beside.
        found = {cell for cell in found if not ("=" in cell and is_legend(cell))}
        # What most rows say is what was done to them, as in a test that injects faults.
        return found if 2 * sum(map(found.__contains__, cells)) <= len(cells) + 1 else set()


class FailureDetail(FailureMode):
    """A column such as "Failed at" or "Downtime" is empty in most rows, and not in a pass."""

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        head = self.head
        named = (place for place in head.spare() if _TROUBLE.intersection(shapes.words_of(head.title(place))))
        for place in () if wide.shape_of(head) else named:
            title, cells = head.title(place), head.sample[place]
            filled = [cell for cell in cells if not is_placeholder(cell)]
            # Counts and outcomes have rivals of their own.
            is_count = (
                shapes.has_word(title, "signs.failures") and not shapes.has_unit(title) and shapes.is_numeric(filled)
            )
            is_outcome = any(map(outcomes.meanings_beside(title, self.reading).get, map(word_key, filled)))
            if 2 * len(filled) <= len(cells) and not (is_count or is_outcome):
                yield place


class RemarkInCheck(Remark):
    """The same in a second outcome, which fails a row only by the words that are known."""

    role = "check"

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        watched = {*self.head.places("note"), *self.head.places("mode")}
        return [place for place in super().plausible(rows) if place not in watched]


class NoTrial(Rival):
    """A pass has a remark such as "not tested"."""

    settled_by: Collection[str] = ("note",)
    role, words = "note", _any_word("signs.no_trial")
    sign = "nothing was tested"

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        self._lines: list[int] = []
        return () if self.reading.lines or self.head.role_names else self.head.places(self.role)

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        cells = self.table.cells_at(rows.batch, place)
        if not self.words.search(loose_key("\n".join(set(cells)))):
            return UNCHANGED
        read = zip(rows.batch.lines, cells, rows.passed, strict=True)
        self._lines += (lines := [line for line, cell, passed in read if passed and self.words.search(loose_key(cell))])
        return Evidence(share=1 - len(lines) / len(cells))

    def ask(self, signs: Mapping[int, Sign]) -> None:
        head, lines = self.head, sorted(set(self._lines))
        as_read = head.choose(self.role, *head.places(self.role)) if self.settled_by else self.table.only_lines()
        answers = [Answer("Yes", (as_read,))]
        if (kept := self.table.only_lines(without=lines)).value:
            answers.insert(0, Answer("No, leave them out", (kept,)))
        where = f"{'lines' if lines[1:] else 'line'} {listing(map(str, lines))}"
        question = (
            f"Column {listing(map(head.label, signs))} suggests that {self.sign} on {where}. Are such rows trials?"
        )
        head.source.doubt("no-trial", question, *answers, line=lines[0], must_choose=not kept.value)


class Control(NoTrial):
    """Among the units of a measured or timed test, a few are named as controls or references."""

    settled_by = ()
    role, words = "serial", _any_word("signs.control")
    sign = "a control or reference sample was logged"

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        places = super().plausible(rows) if self.needs.limits or self.needs.duration_unit else ()
        # What is tested may itself be called "Control 1".
        return [place for place in places if not all(map(self.words.search, map(loose_key, self.head.sample[place])))]
