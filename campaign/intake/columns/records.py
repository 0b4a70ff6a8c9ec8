"""A table read row by row, in which a bad value is refused with its line and column."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.basics.text import quoted
from campaign.intake.columns.numbers import NumberColumn
from campaign.intake.columns.tables import Table
from campaign.intake.columns.words import TOTALS_ROW, is_total, totals_among
from campaign.intake.doubts import Answer
from campaign.intake.readings import Reading

_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Record:
    """A row's `cells` by role. Those that were asked for `by_place` are as written."""

    table: Table
    line: int
    cells: dict[str, str]
    by_place: dict[int, str] = field(default_factory=dict)

    def has(self, role: str) -> bool:
        return bool(self.cells.get(role))

    def required(self, role: str, read: Callable[[str, str], _Value]) -> _Value:
        """`read` takes the cell and a label for its messages."""
        try:
            if not self.has(role):
                raise InvalidInputError(f"A value for {quoted(role)} is missing. Fill it in.")
            return read(self.cells[role], role.replace("_", " "))
        except InvalidInputError as error:
            raise self.error(error.message, role) from None

    def optional(self, role: str, read: Callable[[str, str], _Value], default: _Value) -> _Value:
        return self.required(role, read) if self.has(role) else default

    def error(self, problem: str, role: str) -> InvalidInputError:
        if role in self.table.columns:
            return self.table.error(problem, self.line, role)
        return self.table.source.error(problem, self.line)


def records(
    table: Table, reading: Reading, numeric: Collection[str] = (), places: Collection[int] = ()
) -> Iterator[Record]:
    """The `numeric` roles may have grouped digits and either decimal mark. An empty table is refused."""
    columns = {role: NumberColumn(table, table.columns[role], reading) for role in numeric if role in table.columns}
    empty, totals, line = True, [], 0
    for batch in table.batches():
        cells = batch.cells | {role: column.plain(batch.lines, batch.cells[role]) for role, column in columns.items()}
        first = () if table.columns.keys() & {"name", "from"} else table.cells_at(batch, 0)
        named = {batch.lines[row] for row in totals_among(first)}
        for index, (line, *values) in enumerate(zip(batch.lines, *cells.values(), strict=True)):
            by_place = {place: table.cells_at(batch, place)[index] for place in places}
            record = Record(table, line, dict(zip(cells, values, strict=True)), by_place)
            if is_total(record.cells.get("name", "")) or line in named:
                totals.append(line)
            else:
                empty = False
                yield record
    if totals and empty:
        raise table.source.error(TOTALS_ROW, totals[0])
    if totals:
        leave = Answer("Leave it out", (Setting("lines", table.lines.without(totals, line)),))
        question = "This looks like a row of totals. If it is an ordinary row, give it another name."
        table.source.doubt("total-row", question, leave, line=totals[0])
    if empty:
        raise table.source.error("The table has a header and no rows.")
