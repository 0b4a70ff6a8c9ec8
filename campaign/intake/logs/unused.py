"""The columns of a log that no role uses, watched for failures that would be lost."""

from collections.abc import Iterable, Sequence

from campaign.basics.messages import Setting
from campaign.basics.text import listing, name_key, quoted
from campaign.intake.columns import outcomes, shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import ColumnRole, choose_column
from campaign.intake.columns.tables import CellBatch
from campaign.intake.columns.words import word_key
from campaign.intake.doubts import Answer
from campaign.intake.logs import count_roles, wide
from campaign.intake.needs import Recalled
from campaign.intake.readings import TrialReading

_MOST_NAMES = 10_000
_LONGEST_WORD = 20


class OverriddenNames:
    """A watcher of unused columns that look like the object. `names` has each name's key, with its column's header."""

    def __init__(self, head: Head, object_role: ColumnRole) -> None:
        self.names: dict[str, str] = {}
        self._head, self._places = head, object_role.among(head)

    def watch(self, batch: CellBatch) -> None:
        for place in self._places if len(self.names) < _MOST_NAMES else ():
            self.names.update(dict.fromkeys(map(name_key, set(batch.unused[place])), self._head.title(place)))


def failing_words(header: str, reading: TrialReading) -> set[str]:
    """An empty outcome may have been called a failure, but that says nothing of the other columns."""
    meanings = outcomes.meanings_beside(header, reading)
    return {key for key, meaning in meanings.items() if key and meaning == outcomes.FAIL}


def _places(head: Head, choices: Iterable[str]) -> set[int]:
    return {place for choice in choices for place in head.matches(choice.strip())} - head.used()


def ignored_unseen(head: Head, recalled: Recalled) -> set[int]:
    """Columns that are ignored from memory, and held no failure when the user said so."""
    return _places(head, recalled.ignore) - _places(head, recalled.passed_over)


def counts_failures(header: str) -> bool:
    named = shapes.has_word(header, "signs.failures") and not shapes.has_word(header, "signs.label")
    return not shapes.has_unit(header) and bool(named or header_key(header) in count_roles.HEADERS["failures"].usual)


class FailureWords:
    """Columns that say "fail" in a row that passed. `passed_over` has those whose failures the user has left out."""

    def __init__(self, head: Head, reading: TrialReading, recalled: Recalled) -> None:
        self._head, self._chosen, self._outcome_recalled = head, reading.choices(), recalled.outcome
        self._unseen = ignored_unseen(head, recalled)
        self._ignored_now = head.ignored - head.used() - _places(head, recalled.ignore)
        self.passed_over = _places(head, recalled.passed_over) - self._ignored_now
        self._remarks = [] if "note" in self._chosen else head.further.get("note", [])
        self._watched = {*head.free(), *self._unseen, *self._remarks}
        self._failing = {
            place: failing_words(head.title(place), reading) for place in self._watched | self._ignored_now
        }
        self._found: dict[int, tuple[int, str]] = {}

    def watch(self, batch: CellBatch, passed: Sequence[bool]) -> None:
        columns = {**batch.unused, **dict(zip(self._remarks, batch.further.get("note", ()), strict=False))}
        for place in self._watched - self._found.keys():
            cells = columns[place]
            if failing := {cell for cell in set(cells) if self._says_failure(cell.strip(), place)}:
                rows = zip(batch.lines, cells, passed, strict=True)
                if found := next(((line, cell.strip()) for line, cell, ok in rows if ok and cell in failing), None):
                    self._found[place] = found
        for place in self._ignored_now - self.passed_over:
            cells = list(set(columns[place]))
            counted = counts_failures(self._head.title(place)) and any(shapes.rough_numbers(cells))
            if counted or any(self._says_failure(cell.strip(), place) for cell in cells):
                self.passed_over.add(place)

    def _says_failure(self, cell: str, place: int) -> bool:
        if len(cell) >= _LONGEST_WORD or cell[-1:].isdigit():
            return False
        # A lone F is as likely a unit or a grade, unless it stands among Ps.
        if cell.upper() == "F" and {other.upper() for other in self._head.sample[place]} - {"F", ""} != {"P"}:
            return False
        return word_key(cell) in self._failing[place]

    def ask(self) -> list[str]:
        """Where the outcome was chosen there is no doubt, and notes that point the columns out are returned."""
        head = self._head
        signs = {
            place: f"Line {line} was read as a pass, but its unused column {head.label(place)} says {quoted(word)}."
            for place, (line, word) in sorted(self._found.items())
        }
        if wide.shape_of(head) and (self._chosen.get("outcome") or self._chosen.get("value")):
            return []
        places = list(signs)
        if self._chosen.get("outcome") and "check" not in self._chosen:
            # A choice from memory was made without sight of this file's failures.
            unseen = signs.keys() - self.passed_over if self._outcome_recalled else signs.keys() & self._unseen
            if not unseen:
                self.passed_over.update(signs)
                return [f"{sign} Check that the right column is the outcome." for sign in signs.values()]
        if not places:
            return []
        ignore = tuple(Setting("ignore", head.choice(place)) for place in places)
        answers = [Answer(f"No, ignore {listing(map(head.label, places))}", ignore)]
        if not wide.shape_of(head):
            answers.insert(0, Answer("Yes", (choose_column("check", head.choice(*head.places("check"), *places)),)))
        head.source.doubt("other-outcome", " ".join([*list(signs.values())[:5], "Did such rows fail?"]), *answers)
        return []
