"""A log's columns that say how many trials each row stands for."""

from collections.abc import Iterable, Sequence
from itertools import chain, repeat
from operator import sub
from typing import Any

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.values import MAX_FAILURES_AT_ONCE, MAX_PASSES_AT_ONCE, whole
from campaign.intake.batches import TrialBatch
from campaign.intake.columns import shapes
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.numbers import NumberColumn, is_no_value
from campaign.intake.columns.outcomes import FAIL, PASS, SKIP
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.doubts import Answer
from campaign.intake.logs.pieces import Pieces
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

MAX_EXPANDED_FAILURES = 1_000_000
COUNT_ROLES = ("count", "passes", "failures")


class CountColumns:
    def __init__(self, table: Table, reading: TrialReading, needs: Needs, *, may_doubt: bool) -> None:
        self._table, self._order_vouched = table, reading.order is not None
        self._numbers = {
            role: NumberColumn(table, place, reading) for role, place in table.columns.items() if role in COUNT_ROLES
        }
        self._guessed = {"count", "passes"} & table.columns.keys() - reading.choices().keys() if may_doubt else set()
        self._multiplied = "value" if needs.limits else "duration" if needs.adds_durations else None
        self._in_doubt: set[str] = set()
        self._expanded = 0
        self.has_summary_rows = False

    def doubt(self, batch: CellBatch) -> None:
        """Question the guessed columns, by the first batch. One that is in doubt is not read."""
        for role in sorted(self._guessed):
            if shapes.has_unit(self._table.heading(role)):
                self._ask(role, "has a unit of measure", batch)
            elif shapes.is_counter(shapes.rough_numbers(batch.cells[role]), batch.cells.get("object")):
                self._ask(role, "only rises or only falls, like a row number or a running total", batch)
            elif self._multiplied in batch.cells and set(batch.cells[role]) - {"", "0", "1"}:
                sign = f"looks like a count, so each row's {self._multiplied} would be counted that many times"
                self._ask(role, sign, batch, may_be_totals=False)
        self._guessed = set()
        for role in self._in_doubt:
            batch.cells[role] = [""] * len(batch.lines)

    def _ask(self, role: str, sign: str, batch: CellBatch, *, may_be_totals: bool = True) -> None:
        table = self._table
        if self._in_doubt:
            return
        self._in_doubt = {"count", "passes"} & table.columns.keys()
        yes = Answer(
            "Yes", tuple(choose_column(name, table.head.choice(table.columns[name])) for name in sorted(self._in_doubt))
        )
        if may_be_totals and (lines := self._lines_of_totals(role, batch)):
            no = Answer("No, the numbers are running totals, so use only the last total", (Setting("lines", lines),))
        else:
            settings = [choose_column(name, "") for name in sorted(self._in_doubt)]
            if failures := table.head.places("failures"):
                settings.append(choose_column("failures", table.head.choice(*failures)))
            no = Answer(
                "No, a row with no failure is one pass" if failures else "No, each row is one trial", tuple(settings)
            )
        table.source.doubt(
            "count-column", f"Column {table.label(role)} {sign}. Is it the number of trials in each row?", no, yes
        )

    def _lines_of_totals(self, role: str, batch: CellBatch) -> str | None:
        """Each object's highest reading. None if the failures fall as the count rises: no running total does."""
        roles = self._table.columns.keys()
        if not roles & {"passes", "failures"}:
            return None

        def numbers(name: str) -> list[float]:
            rows = zip(*map(shapes.rough_numbers, batch.all_of(name)), strict=True)
            return [sum(filter(None, row)) for row in rows] or [0] * len(batch.lines)

        failures = numbers("failures")
        if {"count", "passes"} <= roles and "failures" not in roles:
            failures = list(map(sub, numbers("count"), numbers("passes")))
        readings = zip(numbers(role), failures, batch.lines, batch.cells.get("object", repeat("")), strict=False)
        most_failures: dict[str, float] = {}
        last: dict[str, int] = {}
        for _, failed, line, name in sorted(readings):
            if failed < most_failures.get(name, 0):
                return None
            most_failures[name], last[name] = failed, line
        return ",".join(map(str, sorted(last.values())))

    def beside_outcomes(self, batch: CellBatch, meanings: Sequence[str | None]) -> list[int]:
        if "count" not in batch.cells:
            return [0 if meaning in (SKIP, None) else 1 for meaning in meanings]
        cells = self._numbers["count"].plain(batch.lines, batch.cells["count"])
        counts = [
            0 if meaning in (SKIP, None) else self._whole(cell or "1", line, "count", meaning == FAIL)
            for line, cell, meaning in zip(batch.lines, cells, meanings, strict=True)
        ]
        self.has_summary_rows |= max(counts, default=0) > 1
        return counts

    def split(self, batch: CellBatch, checked: Sequence[str | None]) -> Pieces:
        """Cut each row into its passes and its failures. `checked` is what a column of outcomes says of it."""
        rows, meanings, counts = list[int](), list[str | None](), list[int]()
        columns = [self._column(batch, role) for role in COUNT_ROLES]
        for row, (line, check, *numbers) in enumerate(zip(batch.lines, checked, *columns, strict=True)):
            passes, failures = self._passes_and_failures(line, *numbers)
            if check == FAIL and not failures:
                passes, failures = max(passes - 1, 0), 1
            self.has_summary_rows |= passes + failures > 1
            # Passes come first, so that a fix after the failure follows them too. The store still counts the failure
            # ahead of them, unless the order was vouched for.
            parts = [(PASS, 0 if check == SKIP and not failures else passes), (FAIL, failures)]
            parts = [part for part in (parts[::-1] if self._order_vouched else parts) if part[1]] or [(SKIP, 0)]
            for meaning, count in parts:
                rows.append(row)
                meanings.append(meaning)
                counts.append(count)
        cut = batch.picked(rows)
        for second in (index for index in range(1, len(rows)) if rows[index] == rows[index - 1]):
            if "fix" in cut.cells:
                cut.cells["fix"][second - 1] = ""
            if "id" in cut.cells and cut.cells["id"][second]:
                cut.cells["id"][second - (meanings[second] == FAIL)] += "/passes"
        return Pieces(cut, meanings, counts, rows)

    def _column(self, batch: CellBatch, role: str) -> list[int | None]:
        """Where the role has several columns, their sum."""
        sums: list[int | None] = [None] * len(batch.lines)
        for column in batch.all_of(role):
            for row, cell in enumerate(self._numbers[role].plain(batch.lines, column)):
                if not is_no_value(cell):
                    sums[row] = (sums[row] or 0) + self._whole(cell, batch.lines[row], role, role == "failures")
        return sums

    def _passes_and_failures(self, line: int, *numbers: int | None) -> tuple[int, int]:
        tested, passes, failures = numbers
        roles = self._table.columns
        if "passes" not in roles:
            alone = 0 if "count" in roles or failures is None or failures else 1
            passes = alone if tested is None else tested - (failures or 0)
        elif tested is not None and passes is not None and failures is None:
            failures = tested - passes
        elif tested and passes is None and not failures:
            raise self._table.error("The number of passes is missing. Fill it in.", line, "passes")
        passes, failures = passes or 0, failures or 0
        if min(passes, failures) < 0 or tested not in (None, passes + failures):
            problem = f"The passes and failures do not add up to the {tested:,} tested. Correct the row, or give "
            raise self._table.error(Message(problem, choose_column("count", ""), "."), line, "count")
        return passes, self._whole(str(failures), line, "failures", True)

    def _whole(self, cell: str, line: int, role: str, failed: bool) -> int:
        try:
            label = role if role == "count" else f"number of {role}"
            return whole(cell, label, most=MAX_FAILURES_AT_ONCE if failed else MAX_PASSES_AT_ONCE)
        except InvalidInputError as error:
            raise self._table.error(error.message, line, role) from None

    def one_failure_a_row(self, batch: TrialBatch, *, share_duration: bool) -> TrialBatch:
        """With `share_duration`, the row's duration is that of all its failures together."""
        copies = [count if failed else 1 for count, failed in zip(batch.count, batch.failed, strict=True)]
        if sum(copies) == len(copies):
            return batch
        self._expanded += sum(copies) - len(copies)
        if self._expanded > MAX_EXPANDED_FAILURES:
            raise self._table.source.error(f"The counts add up to over {MAX_EXPANDED_FAILURES:,} failures. Check them.")

        def spread(name: str, value: Any, size: int) -> Iterable[Any]:
            if size > 1 and name == "id" and value:
                return [value, *(f"{value}/{index}" for index in range(2, size + 1))]
            if name == "fix":
                return [*[None] * (size - 1), value]
            if name == "duration" and share_duration:
                # Which came when is unknown, so all but one count as early as they could have come.
                return [*[0.0] * (size - 1), value]
            if name == "reading":
                return [*[None] * (size - 1), value]
            return repeat(1 if size > 1 and name == "count" else value, size)

        batch.row = batch.row or list(range(len(copies)))
        columns = {name: map(spread, repeat(name), values, copies) for name, values in vars(batch).items()}
        return TrialBatch(**{name: list(chain.from_iterable(pieces)) for name, pieces in columns.items()})
