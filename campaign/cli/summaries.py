"""Showing a calculator's result. This avoids rich, whose import would take longer than a plan does."""

import unicodedata
from collections.abc import Callable
from typing import TypeVar

import campaign
from campaign.basics.summary import Grid, Summary
from campaign.basics.text import printable, shortened
from campaign.cli import output

MOST_ROWS = 20
LONGEST_NAME = 28

_Result = TypeVar("_Result")


def show(
    result: _Result,
    summarise: Callable[[_Result], Summary],
    json: bool,
    file: str | None = None,
    most_rows: int = MOST_ROWS,
) -> None:
    if file is not None:
        campaign.write_page(result, file)
    summary = summarise(result)
    output.warn(summary.warnings)
    if output.as_json(json, result):
        return
    output.say(summary.answer, *summary.details, summary.advice)
    for grid in summary.grids:
        show_grid(grid, most_rows)
    if file is not None:
        output.say("", f"Wrote {file}.")


def show_grid(grid: Grid, most_rows: int) -> None:
    limits = [LONGEST_NAME if header.startswith("~") else 200 for header in grid.headers]
    rows = [[header.lstrip(">~") for header in grid.headers]]
    rows += [list(map(shortened, map(printable, row), limits)) for row in grid.rows[:most_rows]]
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    output.say("", f"{grid.title}:")
    for row in rows:
        cells = []
        for header, cell, width in zip(grid.headers, row, widths, strict=True):
            padding = " " * (width - _width(cell))
            cells.append(padding + cell if header.startswith(">") else cell + padding)
        output.emit("  ".join(cells).rstrip())
    hidden = len(grid.rows) - most_rows
    output.say(f"Not shown: {hidden:,} more. See --json or -o." if hidden > 0 else None, grid.note)


def _width(text: str) -> int:
    return sum(0 if unicodedata.combining(char) else 1 + (unicodedata.east_asian_width(char) in "WF") for char in text)
