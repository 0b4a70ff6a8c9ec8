"""The top of a table: its titles, its header and its row of units."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

from campaign.basics.messages import Setting
from campaign.intake.columns import shapes, units
from campaign.intake.columns.head import Row
from campaign.intake.columns.headers import Layout
from campaign.intake.doubts import Answer
from campaign.intake.readings import Reading
from campaign.intake.sources import Source

# The header must be among this many rows that are not empty.
HEADER_SEARCH = 100
# A tester may put rows of limits between the header and the units.
_UNITS_SEARCH = 5
_ROWS_COMPARED = 20
_BRACKETED = re.compile(r"[(\[（](.{1,20})[)\]）]")


class Top(NamedTuple):
    """`header` is empty if there is none, and has the units in brackets. `heading` has the rows that it was made of."""

    above: list[Row]
    heading: list[Row]
    header: list[str]
    below: list[Row]


def first_filled(rows: Iterator[Row]) -> Iterator[Row]:
    """The rows among which the header must be."""
    return islice((row for row in rows if any(map(str.strip, row[1]))), HEADER_SEARCH)


def usual_width(head: list[Row]) -> tuple[int, int]:
    """How many rows have the commonest number of cells, and that number."""
    return max(((alike, width) for width, alike in Counter(len(cells) for _, cells in head).items()), default=(0, 0))


def find_top(source: Source, rows: list[Row], layout: Layout, reading: Reading) -> Top:
    """`rows` are the first that are filled."""
    if reading.no_header:
        return Top([], [], [], rows)
    cells = [cells for _, cells in rows]
    named = layout.header_among(cells)
    place = _first_full_row(rows, layout) if named is None else named
    if place is None:
        return Top([], [], [], rows)
    if place and _is_row_of_units(cells, place, layout):
        place -= 1
    elif named is None and reading.lines is None and _is_like_the_rows_below(cells[place:]):
        source.doubt(
            "no-header",
            "The first row looks like those below it. Is it a header?",
            Answer("No, the file has no header", (Setting("no_header", True),)),
            Answer("Yes", (Setting("lines", f"{rows[place + 1][0]}-"),)),
            line=rows[place][0],
        )
        return Top([], [], [], rows)
    header, below = [cell.strip() for cell in cells[place]], range(place + 1, len(rows))
    if (found := next((at for at in below[:_UNITS_SEARCH] if _is_row_of_units(cells, at, layout)), None)) is None:
        return Top(rows[:place], [rows[place]], header, rows[place + 1 :])
    header = [_with_unit(*pair) for pair in zip_longest(header, cells[found][: len(header)], fillvalue="")]
    return Top(rows[:place], [rows[place], rows[found]], header, [rows[at] for at in below if at != found])


def _first_full_row(rows: list[Row], layout: Layout) -> int | None:
    """With no name to go by, that is the header, unless it is plainly data."""
    cells, width = [cells for _, cells in rows], usual_width(rows)[1]
    place = next(index for index, row in enumerate(cells) if len(row) >= width)
    filled = [sum(map(bool, map(str.strip, row))) for row in cells]
    if not layout.numbered and filled[place] == 1 < max(filled) and not layout.is_data(cells, place):
        place = next(index for index, size in enumerate(filled) if size > 1)
    bare_numbers = layout.lone and re.fullmatch(r"[\d\s.,+-]+(e[+-]?\d+)?", "".join(cells[0]), re.IGNORECASE)
    return None if layout.numbered or layout.is_data(cells, place) or bare_numbers else place


def _column(rows: Sequence[Sequence[str]], place: int) -> list[str]:
    return [cell for row in rows[:_ROWS_COMPARED] if len(row) > place and (cell := row[place].strip())]


def _is_row_of_units(rows: Sequence[Sequence[str]], index: int, layout: Layout) -> bool:
    """It has a unit above some column of numbers, and neither a number nor an outcome."""
    cells = {place: cell.strip() for place, cell in enumerate(rows[index]) if cell.strip()}
    if any(cell[0].isdigit() or (cell[-1].isdigit() and not units.is_unit(cell)) for cell in cells.values()):
        return False
    named = [place for place, cell in cells.items() if _BRACKETED.fullmatch(cell) or units.is_unit(cell)]
    of_numbers = (place for place in named if shapes.is_numeric(_column(rows[index + 1 :], place)))
    # The first cell may say what the row is. A header such as "Serial, Hours" is told by the roles that it names.
    others = [cell for place, cell in cells.items() if place and place not in named]
    is_header = layout.fit([cells.get(0, ""), *others])[1] > (cells.get(0, "").lower() in ("unit", "units"))
    mostly = 2 * len(named) > len(others) and not is_header
    return mostly and not any(map(layout.is_value, cells.values())) and next(of_numbers, None) is not None


def _with_unit(title: str, cell: str) -> str:
    unit = found[1] if (found := _BRACKETED.fullmatch(cell.strip())) else cell.strip()
    is_label = unit.lower() in ("unit", "units") or not any(map(str.isalpha, unit.replace("%", "x")))
    return title if is_label or shapes.remark_of(title) == unit else f"{title} ({unit})".strip()


def _is_like_the_rows_below(rows: Sequence[Sequence[str]]) -> bool:
    """Each cell has a digit just if those below it do, and one is a date or a number, or comes again."""
    first, signs = [cell.strip() for cell in rows[0]], 0
    for place, cell in enumerate(first):
        if not (cell and (below := _column(rows[1:], place))):
            continue
        if shapes.has_digit(cell) != (2 * sum(map(shapes.has_digit, below)) > len(below)):
            return False
        signs += cell in below or (cell[0].isdigit() and any(other[0].isdigit() for other in below))
    return bool(signs)
