"""Tables and progress bars for the terminal."""

import os
import sys
from collections.abc import Collection, Iterable, Sequence
from itertools import compress

from rich.console import Console, JustifyMethod
from rich.table import Table
from rich.text import Text

from campaign.basics.text import listing, printable
from campaign.cli import output, streams

_GAP, _NARROWEST_TEXT = 2, 12
TONES = {
    **dict.fromkeys(("passed", "accepted", "certified"), "green"),
    **dict.fromkeys(("failed", "rejected", "fail"), "bold red"),
    **dict.fromkeys(("on hold", "on-hold"), "bold yellow"),
}


def table(
    headers: Sequence[str],
    rows: Iterable[Sequence[str | Text]],
    without: Collection[str] = (),
    optional: Sequence[str] = (),
) -> None:
    """A header that starts with > is aligned right. One that starts with ~ is free text, which may wrap.

    The columns whose headers are in `without` are left out. So are the `optional` ones, in that order, while the
    terminal is too narrow for the rest.
    """
    # Outside a terminal nothing is wrapped, so that each row stays one line for scripts.
    width = None if streams.is_terminal(sys.stdout) else 10_000_000
    console = Console(highlight=False, width=width, color_system=None if os.environ.get("NO_COLOR") else "auto")
    rows = list(rows)
    needs = {header: _least_width(header, rows, place) for place, header in enumerate(headers) if header not in without}
    left_out = []
    for header in optional:
        if header in needs and sum(needs.values()) + _GAP * (len(needs) - 1) > console.width:
            del needs[header]
            left_out.append(header.lstrip(">~"))
    kept = [header in needs for header in headers]
    grid = Table(box=None, pad_edge=False, header_style="bold", padding=(0, 1))
    for header in compress(headers, kept):
        justify: JustifyMethod = "right" if header.startswith(">") else "left"
        grid.add_column(header.lstrip(">~"), justify=justify, no_wrap=not header.startswith("~"), overflow="fold")
    for row in rows:
        grid.add_row(*(cell if isinstance(cell, Text) else Text(printable(cell)) for cell in compress(row, kept)))
    with console.capture() as captured:
        console.print(grid)
    output.emit("\n".join(line.rstrip() for line in captured.get().splitlines()))
    output.say(f"A wider window also shows: {listing(left_out)}." if left_out else None)


def _least_width(header: str, rows: Sequence[Sequence[str | Text]], place: int) -> int:
    longest = max([len(header.lstrip(">~")), *(len(row[place]) for row in rows)])
    return min(longest, _NARROWEST_TEXT) if header.startswith("~") else longest


def toned(word: str) -> Text:
    return Text(word, style=TONES.get(word, ""))


def bar(done: float, whole: float, word: str = "", width: int = 16) -> Text:
    """Full only when all is done, and empty only when nothing is."""
    filled = width if done >= whole else max(int(width * done / whole), done > 0)
    full, empty = "█░" if (sys.stdout.encoding or "").lower().startswith("utf") else "#."
    return Text.assemble((full * filled, TONES.get(word, "blue")), (empty * (width - filled), "dim"))
