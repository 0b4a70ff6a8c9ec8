"""Answers, tables and sections in a form that the terminal, the web pages and the documents can all show."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from campaign.basics.charts import Chart


class Grid(NamedTuple):
    """A table. A header that starts with > is aligned right, and one that starts with ~ is free text.

    If its rows are plans to choose from, `choices` has the options that give each.
    """

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str | None = None
    choices: Sequence[Mapping[str, str]] = ()

    def without(self, header: str) -> "Grid":
        kept = [place for place, own in enumerate(self.headers) if own != header]
        headers, *rows = ([row[place] for place in kept] for row in (self.headers, *self.rows))
        return self._replace(headers=headers, rows=rows)


class Summary(NamedTuple):
    """A calculator's result in words.

    `answer` is one sentence. `figures` are (label, value, remark), and repeat on a page what `details` say.

    `advice` is for the person who is choosing, and stays off a page that is handed over.
    """

    title: str
    answer: str
    details: Sequence[str | None]
    figures: Sequence[tuple[str, str, str]] = ()
    grids: Sequence[Grid] = ()
    assumptions: Sequence[str] = ()
    warnings: Sequence[str] = ()
    to_sign: bool = False
    advice: str | None = None


class Section(NamedTuple):
    """A titled part of a document."""

    title: str
    paragraphs: Sequence[str] = ()
    charts: Sequence["Chart"] = ()
    grids: Sequence[Grid] = ()
