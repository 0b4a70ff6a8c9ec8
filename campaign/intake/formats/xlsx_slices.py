"""Long xlsx sheets cut into short ones, since the library holds all of a sheet in memory."""

import re
import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from zipfile import ZipFile

from campaign.intake.formats.signs.xlsx import sheet_parts
from campaign.intake.formats.signs.xml_parts import elements

SLICE_BYTES = 2**23

_SHARED = re.compile(r"_rels/\.rels|xl/(styles|sharedStrings)\.xml", re.I)
_ROWS_BEGIN = re.compile(rb"<(\w+:|)sheetData\s*>")
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def sliced(path: Path, names: list[str]) -> tuple[Path, dict[str, list[str]]]:
    """A workbook, and for each of these sheets the sheets in it that together hold every row once, in order."""
    if path.suffix == ".xlsx":
        # The library may still read, whole, a workbook whose sheets cannot be found here.
        with suppress(LookupError, SyntaxError, ValueError), ZipFile(path) as whole:
            found = sheet_parts(whole)
            parts = {name: found[name] for name in names}
            # A part that several sheets share would be copied for each.
            is_plain = len(set(parts.values())) == len(parts)
            if is_plain and any(whole.getinfo(part).file_size > SLICE_BYTES for part in parts.values()):
                with ZipFile(copy := path.with_stem("slices"), "w") as archive:
                    return copy, _copy(whole, parts, archive)
    return path, {name: [name] for name in names}


def _copy(whole: ZipFile, parts: dict[str, str], archive: ZipFile) -> dict[str, list[str]]:
    """All the slices go in one workbook, so that its table of texts is read once."""
    slices: dict[str, list[str]] = {name: [] for name in parts}
    sheets, links = list[str](), list[str]()
    for name, part in parts.items():
        for piece in _pieces(whole, part):
            own = f"s{len(sheets)}"
            archive.writestr(f"xl/worksheets/{own}.xml", piece)
            slices[name].append(own)
            sheets.append(f'<sheet name="{own}" r:id="{own}"/>')
            links.append(f'<Relationship Id="{own}" Type="{_LINKS}/worksheet" Target="worksheets/{own}.xml"/>')
    book = f'<workbookPr date1904="{_counts_from_1904(whole):d}"/><sheets>{"".join(sheets)}</sheets>'
    archive.writestr("xl/workbook.xml", f'<workbook xmlns:r="{_LINKS}">{book}</workbook>')
    archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{''.join(links)}</Relationships>")
    for part in filter(_SHARED.fullmatch, whole.namelist()):
        with whole.open(part) as original, archive.open(part, "w") as copy:
            shutil.copyfileobj(original, copy)
    return slices


def _counts_from_1904(archive: ZipFile) -> bool:
    part = {name.lower(): name for name in archive.namelist()}["xl/workbook.xml"]
    return any(said.get("date1904") in ("1", "true") for said in elements(archive, part, "workbookPr"))


def _pieces(archive: ZipFile, name: str) -> Iterator[bytes]:
    """One sheet's XML as well-formed sheets, cut between rows."""
    with archive.open(name) as member:
        held = member.read(SLICE_BYTES)
        if not (begin := _ROWS_BEGIN.search(held)):
            yield held + member.read()
            return
        head, prefix = held[: begin.end()], begin[1]
        while more := member.read(SLICE_BYTES):
            rows, row_end, rest = held.rpartition(b"</%brow>" % prefix)
            if row_end:
                yield b"%b%b</%bsheetData></%bworksheet>" % (rows, row_end, prefix, prefix)
                held = head + rest
            held += more
        yield held
