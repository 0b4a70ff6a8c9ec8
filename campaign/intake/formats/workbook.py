"""A sheet of an xlsx, xls or ods workbook, turned into CSV.

The conversion runs in a process of its own with a cap on memory. The library lays a sheet out in full, so a small file
with one far-off cell can ask for more than any machine has, and that ends the process without an exception.
"""

import csv
import pickle
import re
import shutil
import sys
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import timedelta
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, cast

from campaign.basics.messages import Message, Setting
from campaign.basics.text import find_name, listing, quoted, suggestion
from campaign.intake.columns import shapes
from campaign.intake.formats.signs import Signs, ods, xls, xlsx
from campaign.intake.processes import output_within
from campaign.intake.sources import Source, scratch_file

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

MAX_UNPACKED_BYTES = 2**30
MAX_PACKING_RATIO = 200
MAX_MEMORY_BYTES = 3 * 2**30
MAX_CELLS = 50_000_000

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNREADABLE = "The workbook is damaged, locked with a password, or too large to open. Save the sheet as CSV."
_SIGN_READERS = {".xlsx": xlsx.read, ".xls": xls.read, ".ods": ods.read}
_EITHER_WAY = re.compile(r"\s*[+-]?[1-9]\d{0,2}[.,]\d{3}")
_PIECES = shapes.listed("signs.pieces") - {"n"}
SLICE_BYTES = 2**23

# Everything else is left out, so a sheet under an unusual path cannot be read once for each slice.
_SHARED = re.compile(r"_rels/\.rels|xl/(_rels/workbook\.xml\.rels|workbook\.xml|styles\.xml|sharedStrings\.xml)", re.I)
_WORKSHEET = re.compile(r"xl/\w*sheets/[^/]+\.xml", re.I)
_ROWS_BEGIN = re.compile(rb"<(\w+:|)sheetData\s*>")
_EMPTY_SHEET = b"<worksheet><sheetData></sheetData></worksheet>"


class Sheets(NamedTuple):
    """Each converted sheet's CSV file and signs, by name, and the names of the `others` that hold anything."""

    files: dict[str, Path]
    signs: dict[str, Signs]
    others: list[str]


def is_workbook(source: Source) -> bool:
    return source.head().startswith((_ZIP, _OLE))


@contextmanager
def converted(source: Source, sheet: str | None, *, find_elapsed: bool, show_units: bool) -> Iterator[Sheets]:
    """The chosen sheet, or else all that are neither empty nor hidden."""
    # The library goes by a file's ending, so it gets a copy whose ending is true.
    with scratch_file(_checked_suffix(source)) as copy:
        shutil.copyfile(source.path, copy)
        script = f"from {__name__} import _serve; _serve()"
        command = [sys.executable, "-P", "-X", "utf8", "-c", script]
        request = pickle.dumps((copy, sheet, find_elapsed, show_units))
        if (printed := output_within(command, request, MAX_MEMORY_BYTES)) is None:
            raise source.error(_UNREADABLE)
        answer = pickle.loads(printed)
        if isinstance(answer, str):
            raise source.error(answer)
        if answer.files:
            yield answer
        elif answer.others and not sheet:
            problem = f"Only hidden sheets could hold the table: {listing(map(quoted, answer.others))}. Name one with "
            raise source.error(Message(problem, Setting("sheet"), "."))
        else:
            raise source.error("There is nothing on the sheet.")


def _checked_suffix(source: Source) -> str:
    if source.head().startswith(_OLE):
        return ".xls"
    try:
        with zipfile.ZipFile(source.path) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
            if unpacked > min(MAX_UNPACKED_BYTES, max(MAX_PACKING_RATIO * source.path.stat().st_size, 2**25)):
                raise source.error(f"The workbook unpacks to {unpacked >> 20:,} MB, over the limit. Save it as CSV.")
            # Reading every part proves the sizes that the archive declares.
            if archive.testzip() is not None:
                raise source.error(_UNREADABLE)
            names = archive.namelist()
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, UnicodeError, OSError):
        raise source.error(_UNREADABLE) from None
    return ".ods" if "content.xml" in names else ".xlsb" if "xl/workbook.bin" in names else ".xlsx"


def _cell(value: object) -> object:
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 1e18 else value
    return value.total_seconds() if isinstance(value, timedelta) else value


def _row(row: Sequence[object], margin: int, line: int, signs: Signs, *, find_elapsed: bool) -> list[object]:
    """Its cells as they display. What their types tell goes into the `signs`."""
    cells, displays = list(map(_cell, row)), signs.displays.pop(line, None)
    for column, value in enumerate(row, margin):
        if type(value) is str:
            if value[-4:-3] in (",", ".") and _EITHER_WAY.fullmatch(value):
                signs.texts.setdefault(column, set()).add(value.strip())
        elif type(value) in (float, int):
            signs.numeric.add(column)
            if displays and column in displays and displays[column].unit.lower() not in _PIECES:
                cells[column - margin] = displays[column].of(cast(float, value))
        elif find_elapsed and type(value) is timedelta:
            signs.elapsed.setdefault(column, set()).add(line)
    return cells


def _convert(path: Path, choice: str | None, find_elapsed: bool, show_units: bool) -> Sheets | str:
    """The sheets, or a refusal."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    with CalamineWorkbook.from_path(path) as workbook:
        offered = workbook.sheet_names
        hidden = [sheet.name for sheet in workbook.sheets_metadata if sheet.visible != SheetVisibleEnum.Visible]
    names = [name for name in offered if name not in hidden]
    if choice:
        by_number = {str(number): name for number, name in enumerate(offered, 1)}
        if (chosen := find_name(choice, offered) or by_number.get(choice)) is None:
            return f"There is no sheet {quoted(choice)}. {suggestion(choice, offered)}"
        names = [chosen]

    widths: dict[str, int] = {}
    cells = 0
    for name, margin, sheet in _filled_parts(path, names):
        widths[name] = max(widths.get(name, 0), margin + sheet.width)
        if (cells := cells + sheet.height * (margin + sheet.width)) > MAX_CELLS:
            return (
                f"The workbook spans over {MAX_CELLS:,} cells. Clear any cell that is far outside the table, or save "
                "the sheet as CSV."
            )

    files = {name: Path(f"{path}.{number}.csv") for number, name in enumerate(widths)}
    signs, written = _signs(path, list(widths), show_units), dict.fromkeys(widths, 0)
    for name, margin, sheet in _filled_parts(path, names):
        left, right = [""] * margin, [""] * (widths[name] - margin - sheet.width)
        with files[name].open("a", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            for number, row in enumerate(sheet.iter_rows()):
                # A later slice has empty rows in place of those already written.
                if number >= written[name] or row.count("") < len(row):
                    written[name] += 1
                    cells_shown = _row(row, margin, written[name], signs[name], find_elapsed=find_elapsed)
                    writer.writerow([*left, *cells_shown, *right])
    return Sheets(files, signs, _filled(path, [name for name in offered if name not in names]))


def _filled(path: Path, names: list[str]) -> list[str]:
    """Those of these sheets that hold anything or, where that cannot be told, might."""
    with suppress(Exception):
        if names and path.suffix == ".xlsx":
            # Its bytes are searched, since such a sheet may be too large to lay out.
            return xlsx.filled_sheets(path, names)
        return [name for name, _, _ in _filled_parts(path, names)] if names else []
    return names


def _signs(path: Path, names: list[str], show_units: bool) -> dict[str, Signs]:
    # Whatever stops this second reader, the values were readable, and the user is told what was not checked.
    with suppress(Exception):
        return _SIGN_READERS[path.suffix](path, names, with_displays=show_units)
    return {name: Signs(checked=False) for name in names}


def _filled_parts(path: Path, names: list[str]) -> Iterator[tuple[str, int, "CalamineSheet"]]:
    """A sheet's name, the empty columns on the left, and its cells. A long sheet comes several times, in order."""
    from python_calamine import CalamineWorkbook

    for part in slices(path) if path.suffix == ".xlsx" else [path]:
        with CalamineWorkbook.from_path(part) as workbook:
            for name in names:
                sheet = workbook.get_sheet_by_name(name)
                if sheet.start is not None:
                    yield name, sheet.start[1], sheet


def _serve() -> None:
    """The other process."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
    pickle.dump(_convert(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)


def slices(workbook: Path) -> Iterator[Path]:
    """Workbooks with the same sheets that together hold every row once, in order. Each overwrites the one before."""
    with zipfile.ZipFile(workbook) as whole:
        sheets = list(filter(_WORKSHEET.fullmatch, whole.namelist()))
        if all(whole.getinfo(name).file_size <= SLICE_BYTES for name in sheets):
            yield workbook
            return
        part = workbook.with_stem("slice")
        for pieces in zip_longest(*(_pieces(whole, name) for name in sheets), fillvalue=_EMPTY_SHEET):
            with zipfile.ZipFile(part, "w") as archive:
                for name, piece in zip(sheets, pieces, strict=True):
                    archive.writestr(name, piece)
                for name in filter(_SHARED.fullmatch, whole.namelist()):
                    with whole.open(name) as original, archive.open(name, "w") as copy:
                        shutil.copyfileobj(original, copy)
            yield part


def _pieces(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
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
