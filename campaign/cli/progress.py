"""Progress on standard error, shown only on a terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol, TextIO, cast

from campaign.basics.text import printable
from campaign.cli import streams


class Advance(Protocol):
    def __call__(self, stage: str, steps: int, total: int | None = None, /) -> None: ...


@contextmanager
def progress_bars(*, redraw_between_steps: bool = True) -> Iterator[Advance]:
    """A bar for each stage. With no total, a stage is taken to be as long as the one before it."""
    if not streams.is_terminal(sys.stderr):
        yield lambda *_: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TaskID, TextColumn, TimeElapsedColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
    stages: dict[str, TaskID] = {}
    console = Console(file=cast(TextIO, streams.Forgiving(sys.stderr)))
    with Progress(*columns, console=console, transient=True, auto_refresh=redraw_between_steps) as bars:

        def advance(stage: str, steps: int, total: int | None = None, /) -> None:
            if stage not in stages:
                before = bars.tasks[-1].completed if stages else None
                stages[stage] = bars.add_task(printable(stage), total=total or before)
            bars.update(stages[stage], advance=steps, refresh=not redraw_between_steps)

        yield advance
