"""The signs on the sheets of an xlsx workbook. A sheet is parsed only if a quick search of its bytes finds one."""

import posixpath
import re
from collections.abc import Collection
from pathlib import Path
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from campaign.intake.formats.signs import UNCALCULATED, Signs, row_and_column
from campaign.intake.formats.signs.number_formats import Display, display_of
from campaign.intake.formats.signs.xml_parts import attributes, blocks, elements

_TRUE = ("1", "true")
# Each starts with fixed text, which makes the search fast.
_HIDDEN_ROW = rb"""hidden=["'][1t]""", rb"""ht=["']0(?:\.0*)?["']"""
_ERROR = rb"""t=["']e["']"""
_STRIKE = rb"strike\b"
_BUILT_IN_PERCENTAGES = {"9": "0%", "10": "0.00%"}
_FORMULA_ENDS = rb"</f>", rb":f>", rb"<f\b[^>]*/>", rb":f\b[^>]*/>"
_VALUE = re.compile(rb"[<:](?:v|is)>")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+):([A-Z]+\d+)""")


def read(path: Path, sheets: Collection[str], *, with_displays: bool) -> dict[str, Signs]:
    with ZipFile(path) as archive:
        book, parts = _Book(archive, with_displays=with_displays), sheet_parts(archive)
        return {name: book.signs(parts[name]) for name in sheets}


def filled_sheets(path: Path, sheets: Collection[str]) -> list[str]:
    with ZipFile(path) as archive:
        parts = sheet_parts(archive)
        return [name for name in sheets if any(map(_VALUE.search, blocks(archive, parts[name])))]


def sheet_parts(archive: ZipFile) -> dict[str, str]:
    """By each sheet's name, the part of the archive that holds it."""
    parts = {name.lower(): name for name in archive.namelist()}
    targets = {
        link.get("Id"): re.sub("^/?(xl/)?", "xl/", link.get("Target", "").lower())
        for link in elements(archive, parts["xl/_rels/workbook.xml.rels"], "Relationship")
    }
    sheets = map(attributes, elements(archive, parts["xl/workbook.xml"], "sheet"))
    return {said["name"]: part for said in sheets if (part := parts.get(targets.get(said.get("id"), "")))}


class _Book:
    def __init__(self, archive: ZipFile, *, with_displays: bool) -> None:
        self._archive = archive
        self._parts = {name.lower(): name for name in archive.namelist()}
        self._awaits_calculation = any(
            said.get("fullCalcOnLoad") in _TRUE for said in elements(archive, self._parts["xl/workbook.xml"], "calcPr")
        )
        self._struck_styles, self._struck_texts = self._find_struck_styles(), self._find_struck_texts()
        self._displays = self._find_displays() if with_displays else {}

    def signs(self, part: str) -> Signs:
        no_result = rb"(?!\s*<(?:\w+:)?v>%b[^<])" % (rb"(?!0<)" if self._awaits_calculation else b"")
        searches = [*_HIDDEN_ROW, _ERROR, _STRIKE, *(end + no_result for end in _FORMULA_ENDS)]
        if styles := [*self._struck_styles, *self._displays]:
            searches.append(rb"""s=["'](?:%b)["']""" % "|".join(styles).encode())
        merged: set[tuple[bytes, bytes]] = set()
        suspect = bool(self._struck_texts) or "0" in self._displays
        for block in blocks(self._archive, part):
            suspect = suspect or any(re.search(search, block) for search in searches)
            merged.update(_MERGED.findall(block))
        signs = self._parsed(part) if suspect else Signs()
        for corners in sorted(merged):
            (top, left), (bottom, right) = (row_and_column(corner.decode()) for corner in corners)
            signs.merged.append((range(top, bottom + 1), range(left, right + 1)))
        signs.commented = self._commented_rows(part)
        return signs

    def _commented_rows(self, part: str) -> set[int]:
        """Excel keeps a plain copy of each threaded comment among these."""
        folder, _, name = part.lower().rpartition("/")
        links = self._parts.get(f"{folder}/_rels/{name}.rels")
        rows: set[int] = set()
        for link in elements(self._archive, links, "Relationship") if links else ():
            target = posixpath.normpath(posixpath.join(f"/{folder}", link.get("Target", "").lower()))
            if link.get("Type", "").endswith("/comments") and (comments := self._parts.get(target[1:])):
                places = (comment.get("ref", "A1") for comment in elements(self._archive, comments, "comment"))
                rows.update(row_and_column(place.partition(":")[0])[0] for place in places)
        return rows

    def _find_struck_styles(self) -> set[str]:
        struck_fonts, styles = set[str](), set[str]()
        part = self._parts.get("xl/styles.xml")
        for group in elements(self._archive, part, "fonts", "cellXfs") if part else ():
            for number, item in enumerate(group):
                if _has_strike(item):
                    struck_fonts.add(str(number))
                elif item.get("fontId") in struck_fonts:
                    styles.add(str(number))
        return styles

    def _find_struck_texts(self) -> set[str]:
        """The numbers of the shared texts in which some run is struck through."""
        part = self._parts.get("xl/sharedstrings.xml")
        if not part or not any(re.search(_STRIKE, block) for block in blocks(self._archive, part)):
            return set()
        return {str(number) for number, text in enumerate(elements(self._archive, part, "si")) if _has_strike(text)}

    def _find_displays(self) -> dict[str, Display]:
        codes, found = dict(_BUILT_IN_PERCENTAGES), {}
        part = self._parts.get("xl/styles.xml")
        for group in elements(self._archive, part, "numFmts", "cellXfs") if part else ():
            for number, item in enumerate(group):
                if group.tag == "numFmts":
                    codes[item.get("numFmtId", "")] = item.get("formatCode", "")
                elif display := display_of(codes.get(item.get("numFmtId", ""), "")):
                    found[str(number)] = display
        return found

    def _parsed(self, part: str) -> Signs:
        signs, number = Signs(), 0
        zeros: dict[int, list[int]] = {}
        calculated: set[int] = set()
        for row in elements(self._archive, part, "row"):
            number, column = int(row.get("r", number + 1)), -1
            if len(row) and (row.get("hidden") in _TRUE or float(row.get("ht", 1)) == 0):
                signs.hidden.add(number)
            for cell in row.findall("c"):
                column = row_and_column(place)[1] if (place := cell.get("r")) else column + 1
                is_struck_text = cell.get("t") == "s" and cell.findtext("v") in self._struck_texts
                if cell.get("s") in self._struck_styles or is_struck_text or _has_strike(cell):
                    signs.strike(number, column)
                signs.display(number, column, self._displays.get(cell.get("s", "0")))
                if fault := _fault(cell):
                    signs.fault(number, column, fault)
                elif self._awaits_calculation and cell.find("f") is not None:
                    if cell.findtext("v") == "0" and cell.get("t", "n") == "n":
                        zeros.setdefault(column, []).append(number)
                    else:
                        calculated.add(column)
        # A program that cannot calculate stores 0 for every formula, and asks the spreadsheet to do it on opening.
        for column in zeros.keys() - calculated:
            for number in zeros[column]:
                signs.fault(number, column, UNCALCULATED)
        return signs


def _has_strike(element: Element) -> bool:
    return any(line.get("val", "1") in _TRUE for line in element.iter("strike"))


def _fault(cell: Element) -> str | None:
    kind, value = cell.get("t"), cell.findtext("v")
    if kind == "e":
        return value or UNCALCULATED
    has_result = bool(value) or (kind == "str" and value is not None) or cell.find("is") is not None
    return None if has_result or cell.find("f") is None else UNCALCULATED
