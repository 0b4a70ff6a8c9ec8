"""A sheet of an xlsx, xls or ods workbook, turned into CSV.

The conversion runs in a process of its own with a cap on memory. The library lays a sheet out in full, so a small file
with one far-off cell can ask for more than any machine has, and that ends the process without an exception.
"""

import csv
import gc
import pickle
import re
import shutil
import sys
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import timedelta
from itertools import repeat
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, cast

from campaign.basics.messages import Message, Setting
from campaign.basics.text import find_name, listing, quoted, suggestion
from campaign.intake.columns import shapes
from campaign.intake.formats.signs import Signs, ods, xls, xlsx
from campaign.intake.formats.xlsx_slices import sliced
from campaign.intake.processes import output_within
from campaign.intake.sources import Source, scratch_file

if TYPE_CHECKING:
    from python_calamine import CalamineSheet, CalamineWorkbook

MAX_UNPACKED_BYTES = 2**30
MAX_PACKING_RATIO = 200
MAX_MEMORY_BYTES = 3 * 2**30
MAX_CELLS = 50_000_000

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNREADABLE = "The workbook is damaged, locked with a password, or too large to open. Save the sheet as CSV."
_SIGN_READERS = {".xlsx": xlsx.read, ".xls": xls.read, ".ods": ods.read}
_EITHER_WAY = re.compile(r"\s*[+-]?[1-9]\d{0,2}[.,]\d{3}")
_PIECES = shapes.listed("signs.pieces") - {"n"}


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


def _displayed(
    rows: Sequence[Sequence[object]], margin: int, first_line: int, signs: Signs, *, find_elapsed: bool
) -> list[Sequence[object]]:
    """The columns of these rows, as their cells display. What the cells' types tell goes into the `signs`."""
    lines, columns = range(first_line, first_line + len(rows)), list[Sequence[object]]()
    displays = [(index, signs.displays[line]) for index, line in enumerate(lines) if line in signs.displays]
    for place, values in enumerate(zip(*rows, strict=True), margin):
        types = set(map(type, values))
        texts = cast(Sequence[str], values) if types == {str} else [text for text in values if type(text) is str]
        if doubtful := set(map(str.strip, filter(_EITHER_WAY.fullmatch, texts))):
            signs.texts.setdefault(place, set()).update(doubtful)
        if types & {float, int}:
            signs.numeric.add(place)
        if find_elapsed and timedelta in types:
            elapsed = (line for line, value in zip(lines, values, strict=True) if type(value) is timedelta)
            signs.elapsed.setdefault(place, set()).update(elapsed)
        cells = list(map(_cell, values) if types & {float, timedelta} else values)
        for index, own in displays:
            if place in own and type(values[index]) in (float, int) and own[place].unit.lower() not in _PIECES:
                cells[index] = own[place].of(cast(float, values[index]))
        columns.append(cells)
    return columns


def _write(slices: Iterable["CalamineSheet"], width: int, file: Path, signs: Signs, *, find_elapsed: bool) -> None:
    """A line for each row of the sheet, with `width` cells."""
    with file.open("w", encoding="utf-8", newline="") as stream:
        writer, written = csv.writer(stream), 0
        for sheet in slices:
            top, margin = sheet.start or (0, 0)
            writer.writerows(repeat([""] * width, top - written))
            # A slice whose rows do not say their place starts at the top.
            written = max(written, top)
            left, right = [repeat("")] * margin, [repeat("")] * (width - margin - sheet.width)
            columns = _displayed(sheet.to_python(), margin, written + 1, signs, find_elapsed=find_elapsed)
            writer.writerows(zip(*left, *columns, *right, strict=False))
            written += sheet.height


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

    copy, slices = sliced(path, names)
    with CalamineWorkbook.from_path(copy) as workbook:
        if (widths := _widths(workbook, slices)) is None:
            return (
                f"The workbook spans over {MAX_CELLS:,} cells. Clear any cell that is far outside the table, or save "
                "the sheet as CSV."
            )
        files = {name: Path(f"{path}.{number}.csv") for number, name in enumerate(widths)}
        signs = _signs(path, list(files), show_units)
        for name, file in files.items():
            _write(_filled_sheets(workbook, slices[name]), widths[name], file, signs[name], find_elapsed=find_elapsed)
    return Sheets(files, signs, _filled(path, [name for name in offered if name not in names]))


def _filled_sheets(workbook: "CalamineWorkbook", names: list[str]) -> Iterator["CalamineSheet"]:
    return (sheet for sheet in map(workbook.get_sheet_by_name, names) if sheet.start is not None)


def _widths(workbook: "CalamineWorkbook", slices: dict[str, list[str]]) -> dict[str, int] | None:
    """Those of the sheets that hold anything. None if they span too many cells."""
    widths, cells = dict[str, int](), 0
    for name, own in slices.items():
        for sheet in _filled_sheets(workbook, own):
            _, margin = sheet.start or (0, 0)
            widths[name] = max(widths.get(name, 0), margin + sheet.width)
            if (cells := cells + sheet.height * (margin + sheet.width)) > MAX_CELLS:
                return None
    return widths


def _filled(path: Path, names: list[str]) -> list[str]:
    """Those of these sheets that hold anything or, where that cannot be told, might."""
    from python_calamine import CalamineWorkbook

    if not names:
        return []
    with suppress(Exception):
        if path.suffix == ".xlsx":
            # Its bytes are searched, since such a sheet may be too large to lay out.
            return xlsx.filled_sheets(path, names)
        with CalamineWorkbook.from_path(path) as workbook:
            return [sheet.name for sheet in _filled_sheets(workbook, names)]
    return names


def _signs(path: Path, names: list[str], show_units: bool) -> dict[str, Signs]:
    # Whatever stops this second reader, the values were readable, and the user is told what was not checked.
    with suppress(Exception):
        return _SIGN_READERS[path.suffix](path, names, with_displays=show_units)
    return {name: Signs(checked=False) for name in names}


def _serve() -> None:
    """The other process."""
    gc.disable()  # the millions of rows hold no cycles to look for
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
    pickle.dump(_convert(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
