"""Columns of numbers, whose decimal mark is settled from the column as a whole."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress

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
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}([{grouping}]\d{{3}})+([{mark}]\d*)?") for mark, grouping in (".,", ",.")
}
_PLAIN = re.compile(r"[0-9.\n+-]*")
_FLOAT = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,2})?")
# A number this many times the greatest of the others is out of place.
_FAR_OUT = 30
_NO_VALUE = {"", *map(name_key, vocabulary.words("cells.no_value"))}


def is_no_value(cell: str) -> bool:
    return name_key(cell) in _NO_VALUE


def approximate(cells: Sequence[str]) -> list[float | None]:
    """A column's numbers, with no question: a mark that nothing settles is taken to group digits only among integers.

    >>> approximate(["1,250", "0,5", "x"]), approximate(["500", "1,250"]), approximate(["25.125"])
    ([1.25, 0.5, None], [500.0, 1250.0], [25.125])
    """
    if _PLAIN.fullmatch("\n".join(cells)) and all(cells):
        with suppress(ValueError):
            return list(map(float, cells))
    spellings = {cell: _unspaced(cell[:40]) for cell in set(cells)}
    among_integers = any(map(str.isdigit, spellings.values()))
    has_commas = any("," in text for text in spellings.values())
    mark = _one_mark_shown(spellings.values()) or ("," if has_commas and not among_integers else ".")
    plain = {cell: _rewritten(text, mark) for cell, text in spellings.items()}
    known = {cell: float(text) if _FLOAT.fullmatch(text) else None for cell, text in plain.items()}
    return list(map(known.__getitem__, cells))


class NumberColumn:
    """A reader that gives a column's numbers a decimal point and no grouping. It leaves other cells as they are."""

    def __init__(self, table: Table, place: int, reading: Reading) -> None:
        self._table, self._place = table, place
        self._mark = self._given = _MARKS.get(reading.decimal or "")
        self._texts = table.texts_among_numbers(place)

    def plain(self, lines: Sequence[int], cells: Sequence[str]) -> list[str]:
        if self._mark == "." and self._texts is None and are_plain(cells):
            return list(cells)
        spellings = {cell: _unspaced(cell) for cell in set(cells)}
        shown = _one_mark_shown(spellings.values())
        self._mark = self._mark or shown
        if unclear := self._unclear(spellings):
            self._doubt(*next((line, cell) for line, cell in zip(lines, cells, strict=True) if cell in unclear))
        rewritten = {cell: _rewritten(text, self._mark_of(cell, shown)) for cell, text in spellings.items()}
        return list(map(rewritten.__getitem__, cells))

    def _mark_of(self, cell: str, shown: str | None) -> str | None:
        """True numbers keep their mark, whichever was given for the texts among them."""
        if self._texts is not None:
            return self._mark if cell in self._texts else "."
        return shown if shown and shown in cell else self._mark

    def _unclear(self, spellings: Mapping[str, str]) -> set[str]:
        either = {cell: text for cell, text in spellings.items() if _EITHER_WAY.fullmatch(text)}
        if self._given or not either:
            return set()
        if self._texts is not None:
            return either.keys() & self._texts
        if self._mark is None and self._table.separator == ";" and self._others_show_a_comma():
            self._mark = ","
        if self._mark is None:
            # A point is taken as decimal, except where semicolons suggest a country that groups with it.
            return {cell for cell, text in either.items() if "," in text or self._table.separator == ";"}
        # Among 25.3 and 26.1, the cell 19,500 is more likely a slip of the mark than nineteen thousand.
        others = approximate([text for cell, text in spellings.items() if cell not in either])
        most = max(map(abs, filter(None, others)), default=math.inf)
        grouped = {cell: float(re.sub("[.,]", "", text)) for cell, text in either.items() if self._mark not in text}
        return {cell for cell, number in grouped.items() if abs(number) > _FAR_OUT * most}

    def _others_show_a_comma(self) -> bool:
        cells = (cell for column in self._table.head.sample for cell in column[:5])
        return _one_mark_shown(cell for cell in cells if cell.count(".") + cell.count(",") == 1) == ","

    def _doubt(self, line: int, cell: str) -> None:
        """Reading goes on with whole numbers, which suit every column."""
        text, source = _unspaced(cell), self._table.source
        shown, other = ("comma", "point") if "," in text else ("point", "comma")
        self._mark = self._given = _MARKS[other]
        if not source.has_doubt("decimal-mark"):
            source.doubt(
                "decimal-mark",
                f"{quoted(cell)} in column {self._table.head.label(self._place)} can be read in two ways. Is its "
                f"{shown} the decimal mark?",
                Answer("Yes", (Setting("decimal", shown),)),
                Answer(f"No, the number is {text.replace(_MARKS[shown], '')}", (Setting("decimal", other),)),
                line=line,
                must_choose=True,
            )


def are_plain(cells: Sequence[str]) -> bool:
    """Whether they have only digits, signs and at most one point each. That is the usual case, and quick to see."""
    joined = "\n".join(cells)
    return bool(_PLAIN.fullmatch(joined)) and not re.search(r"\.\d*\.", joined)


def _rewritten(text: str, usual_mark: str | None) -> str:
    mark = _mark_shown_by(text) or usual_mark or "."
    if _GROUPED[mark].fullmatch(text):
        text = text.replace("," if mark == "." else ".", "")
    return text.replace(",", ".") if _LAST_MARK.fullmatch(text) else text


def _unspaced(cell: str) -> str:
    text = cell if cell.isascii() else unicodedata.normalize("NFKC", cell).replace("\u2212", "-")
    return re.sub("[ '’]", "", text) if _SPACED.fullmatch(text) else text


def _one_mark_shown(texts: Iterable[str]) -> str | None:
    shown = set(map(_mark_shown_by, texts)) - {None}
    return shown.pop() if len(shown) == 1 else None


def _mark_shown_by(text: str) -> str | None:
    found = _LAST_MARK.fullmatch(text)
    if found is None or _EITHER_WAY.fullmatch(text):
        return None
    return found[1] if text.count(found[1]) == 1 else {",": ".", ".": ","}[found[1]]
