"""Columns of numbers, whose decimal mark is settled from the column as a whole."""

import re
import unicodedata
from collections.abc import Sequence

from campaign.basics.messages import Setting
from campaign.basics.text import name_key, quoted
from campaign.intake import vocabulary
from campaign.intake.columns.tables import Table
from campaign.intake.doubts import Answer
from campaign.intake.readings import Reading

_MARKS = {"point": ".", "comma": ","}
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_SPACED = re.compile(r"[+-]?\d{1,3}([ '’]\d{3})+([.,]\d*)?")
_LAST_MARK = re.compile(r"[+-]?[\d.,]*([.,])\d+(e[+-]?\d+)?", re.IGNORECASE)
_NO_VALUE = {"", *map(name_key, vocabulary.words("cells.no_value"))}


def is_no_value(cell: str) -> bool:
    return name_key(cell) in _NO_VALUE


class NumberColumn:
    """A reader that gives a column's numbers a decimal point and no grouping. It leaves other cells as they are."""

    def __init__(self, table: Table, role: str, reading: Reading) -> None:
        self._table, self._role = table, role
        self._mark = _MARKS.get(reading.decimal or "")

    def plain(self, lines: Sequence[int], cells: list[str]) -> list[str]:
        spellings = {cell: _unspaced(cell) for cell in set(cells)}
        if self._mark is None:
            shown = {_mark_shown_by(text) for text in spellings.values()} - {None}
            self._mark = shown.pop() if len(shown) == 1 else None
        if unclear := {cell for cell, text in spellings.items() if self._unclear(text)}:
            self._doubt(*next((line, cell) for line, cell in zip(lines, cells, strict=True) if cell in unclear))
        rewritten = {cell: self._rewritten(text) for cell, text in spellings.items()}
        return list(map(rewritten.__getitem__, cells))

    def _doubt(self, line: int, cell: str) -> None:
        """Reading goes on with whole numbers, which suit every column."""
        text, source = _unspaced(cell), self._table.source
        shown, other = ("comma", "point") if "," in text else ("point", "comma")
        self._mark = _MARKS[other]
        if all(doubt.kind != "decimal-mark" for doubt in source.doubts):
            place = f" in column {self._table.label(self._role)}" if self._role in self._table.columns else ""
            source.doubt(
                "decimal-mark",
                f"{quoted(cell)}{place} can be read in two ways. Is its {shown} the decimal mark?",
                Answer("Yes", (Setting("decimal", shown),)),
                Answer(f"No, it is {text.replace(_MARKS[shown], '')}", (Setting("decimal", other),)),
                line=line,
            )

    def _unclear(self, text: str) -> bool:
        """A point is taken as decimal, except where semicolons suggest a country that groups with it."""
        return (
            self._mark is None and bool(_EITHER_WAY.fullmatch(text)) and ("," in text or self._table.separator == ";")
        )

    def _rewritten(self, text: str) -> str:
        mark = _mark_shown_by(text) or self._mark or "."
        grouping = "," if mark == "." else "."
        if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}([{grouping}]\d{{3}})+([{mark}]\d*)?", text):
            text = text.replace(grouping, "")
        return text.replace(",", ".") if _LAST_MARK.fullmatch(text) else text


def _unspaced(cell: str) -> str:
    text = cell if cell.isascii() else unicodedata.normalize("NFKC", cell).replace("\u2212", "-")
    return re.sub("[ '’]", "", text) if _SPACED.fullmatch(text) else text


def _mark_shown_by(text: str) -> str | None:
    found = _LAST_MARK.fullmatch(text)
    if found is None or _EITHER_WAY.fullmatch(text):
        return None
    return found[1] if text.count(found[1]) == 1 else {",": ".", ".": ","}[found[1]]
