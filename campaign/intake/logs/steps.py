"""Rows that are the steps of one trial."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, repeat
from typing import Any

from campaign.basics.messages import Message, Setting
from campaign.intake.batches import BATCH_ROWS, TrialBatch
from campaign.intake.columns import shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.tables import CellBatch


def headed_step(head: Head) -> list[int]:
    headers = set(map(header_key, shapes.listed("signs.step")))
    return [place for place in head.free() if header_key(head.title(place)) in headers]


def moments_of(batch: CellBatch) -> list[str]:
    """Each row's date and time, as written."""
    dates = batch.cells.get("time") or [""] * len(batch.lines)
    return list(map(" ".join, zip(dates, batch.cells["clock"], strict=True))) if "clock" in batch.cells else dates


def has_time_of_day(moment: str) -> bool:
    number = shapes.rough_number(moment) if ":" not in moment else None
    return ":" in moment or bool(number and (number >= 1e9 or not number.is_integer()))


@dataclass
class _Trial:
    """A trial that is being joined, with the `cells` of a row of a TrialBatch and its last step's `moment`."""

    cells: dict[str, Any]
    moment: str
    steps: set[str] = field(default_factory=set)

    def add(self, step: dict[str, Any]) -> None:
        cells = self.cells
        texts = {name: [cells[name], step[name]] for name in ("note", "fix")}
        lengths = {name: {cells[name], step[name]} - {None} for name in ("duration", "reading")}
        if step["count"] and (step["failed"] > cells["failed"] or not cells["count"]):
            cells |= {name: step[name] for name in ("failed", "count", "line", "value", "mode", "cause")}
        cells |= {name: "; ".join(dict.fromkeys(filter(None, both))) or None for name, both in texts.items()}
        cells |= {name: max(both, default=None) for name, both in lengths.items()}


class Units:
    """The open trial of each unit.

    A unit's next trial starts after a fix, on another day, or when a step comes round again.
    `places` has the column that names the steps, if there is one.
    """

    def __init__(self, head: Head) -> None:
        if head.columns.keys() & {"count", "passes", "failures"}:
            problem = Message(
                "Rows that count several trials cannot be steps of one trial. Leave out ", Setting("per"), ", or give "
            )
            raise head.source.error(Message(problem, choose_column("count", ""), "."))
        if not head.columns.keys() & {"serial", "time"}:
            problem = Message(
                "The table has no serial or time to show which steps belong to which unit. Give ",
                choose_column("serial"),
            )
            raise head.source.error(Message(problem, "."))
        self._place = next(iter(headed_step(head) or repeating(head)), None)
        self.places = [] if self._place is None else [self._place]
        self._trials: list[_Trial] = []
        self._open: dict[tuple[object, ...], _Trial] = {}

    def add(self, batch: CellBatch, trials: TrialBatch) -> None:
        """`trials` is what was read from `batch`, row for row."""
        names = batch.unused[self._place] if self._place is not None else repeat("")
        for row, (moment, name) in enumerate(zip(moments_of(batch), names, strict=False)):
            step = {column: cells[row] if cells else None for column, cells in vars(trials).items()}
            if step["failed"] and name.strip():
                step["note"] = ": ".join(filter(None, [name.strip(), step["note"]]))
            # With no serial, only the time holds steps together.
            key = step["object"], step["lot"], step["serial"] or moment or f"line {step['line']}"
            trial = self._open.get(key)
            if trial and not _starts_anew(trial, moment, name):
                trial.add(step)
            else:
                trial = self._open[key] = _Trial(step, moment)
                self._trials.append(trial)
            trial.moment = moment or trial.moment
            trial.steps.add(name)

    def batches(self) -> Iterator[TrialBatch]:
        filled = [name for name in vars(TrialBatch()) if any(trial.cells[name] is not None for trial in self._trials)]
        trials = iter(self._trials)
        while chunk := list(islice(trials, BATCH_ROWS)):
            yield TrialBatch(**{name: [trial.cells[name] for trial in chunk] for name in filled})


def _starts_anew(trial: _Trial, moment: str, step: str) -> bool:
    if moment == trial.moment and has_time_of_day(moment):
        return False
    another_day = bool(moment) and _day(moment) != _day(trial.moment)
    return another_day or bool(step and step in trial.steps) or bool(trial.cells["fix"])


def _day(moment: str) -> str:
    number = shapes.rough_number(moment)
    if number is None:
        return moment.partition(":")[0].rstrip("0123456789")
    return str(int(number // (86_400_000 if number >= 1e12 else 86_400 if number >= 1e9 else 1)))


def repeating(head: Head) -> list[int]:
    """The columns that could name the steps: they change from row to row, and come round again."""

    def cycles(cells: Sequence[str]) -> bool:
        size = next((row for row in range(1, len(cells)) if cells[row] == cells[0]), 0)
        return size > 1 and len(set(cells[:size])) == size and 2 * len(set(cells)) <= len(cells)

    return [place for place in head.free() if cycles(head.sample[place])]
