"""What a file says beside its rows, and which may tell of a failure: titles, legends and comments on cells."""

from collections.abc import Iterator
from itertools import compress

from campaign.basics.text import listing, quoted
from campaign.intake.columns.outcomes import FAIL
from campaign.intake.columns.shapes import has_digit
from campaign.intake.columns.tables import Table
from campaign.intake.columns.words import is_legend, tells_of_failure
from campaign.intake.doubts import Answer
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.needs import Needs

_LONGEST_LEGEND = 5
_WRITE_IT_IN = (
    "If so, write the failure into its row and import the file again. Do the rows already show every failure?"
)


class Asides:
    """A watcher of one log. A choice of its lines says that the user has looked, so none is needed then."""

    def __init__(self, table: Table, needs: Needs) -> None:
        self._table, self._commented = table, list[int]()
        # A programme's titles may describe the failures that it guards against.
        self._minds_titles = not needs.requirement

    def watch(self, rows: ReadRows) -> None:
        self._minds_titles = self._minds_titles and FAIL not in rows.pieces.meanings
        if commented := self._table.commented_lines():
            self._commented += filter(commented.__contains__, compress(rows.batch.lines, rows.passed))

    def ask(self) -> None:
        self._ask_about_titles()
        if legend := next(filter(is_legend, self._texts_beside_rows()), None):
            sign = f"The file says {quoted(legend)}, but an import cannot see colours. A colour may mark a failure."
            self._ask("legend", f"{sign} {_WRITE_IT_IN}")
        if lines := self._commented:
            where = f"{'lines' if lines[1:] else 'line'} {listing(map(str, lines))}"
            sign = (
                f"A cell has a comment on {where}, but an import does not read comments. A comment may report a "
                "failure."
            )
            self._ask("comment", f"{sign} {_WRITE_IT_IN}")

    def _texts_beside_rows(self) -> Iterator[str]:
        """The titles, the header, and the cells of unused columns that are nearly empty."""
        table = self._table
        yield from (cell for _, cells in table.above for cell in cells)
        yield from table.header
        for cells in map(table.head.sample.__getitem__, table.head.spare()):
            if len(cells) - cells.count("") <= _LONGEST_LEGEND:
                yield from filter(None, cells)

    def _ask_about_titles(self) -> None:
        """A report may list only the units that passed, under a line that counts those that did not."""
        for line, cells in self._table.above if self._minds_titles else ():
            if tells_of_failure(text := " ".join(filter(None, cells))) and has_digit(text):
                question = (
                    f"The title {quoted(text)} mentions a failure, but no row shows one. Add any row that is missing."
                )
                self._ask("title", f"{question} Is the table complete?", line)
                return

    def _ask(self, kind: str, question: str, line: int | None = None) -> None:
        self._table.source.doubt(
            kind, question, Answer("Yes", (self._table.only_lines(),)), line=line, must_choose=True
        )
