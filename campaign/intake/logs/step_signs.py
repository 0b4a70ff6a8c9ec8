"""The signs that a log's rows are steps, and no trials of their own."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import repeat

from campaign.basics.messages import Setting
from campaign.intake.columns import outcomes, shapes
from campaign.intake.columns.head import Head
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.tables import CellBatch
from campaign.intake.doubts import Answer
from campaign.intake.logs import wide
from campaign.intake.logs.steps import has_time_of_day, headed_step, moments_of, repeating
from campaign.intake.needs import Needs

_DATE_OR_TIME = re.compile(r"\d+[./:-]\d+[./:-]\d+|\d\d?:\d\d")
ONE_TRIAL = Answer("They are steps of one trial, which fails if any step fails", (Setting("per", "unit"),))
EACH_A_TRIAL = Answer("Each is a separate trial", (Setting("per", "row"),))


class StepSigns:
    """A watcher for rows that share their object, serial and time of day.

    Under a header such as "Step", one of the last two will do.
    """

    def __init__(self, head: Head, needs: Needs) -> None:
        self._source, self._named = head.source, headed_step(head)
        self._watching = len(head.columns.keys() & {"serial", "time"}) + bool(self._named) >= 2
        self._one_trial, self._second_row_is_step = ONE_TRIAL, False
        # In an MTBF log, names that come round again are the rigs.
        if not (self._named or needs.adds_durations) and (serial := _serials_beside_steps(head)) is not None:
            self._watching = self._second_row_is_step = True
            if "serial" not in head.columns:
                settings = (*ONE_TRIAL.settings, choose_column("serial", head.choice(serial)))
                self._one_trial = replace(ONE_TRIAL, settings=settings)

    def watch(self, batch: CellBatch) -> None:
        if self._watching and (rows := self._two_steps(batch)):
            first, second = (batch.lines[row] for row in rows)
            question = f"Lines {first} and {second} look like steps in one test of one unit. What are such rows?"
            self._source.doubt("steps", question, self._one_trial, EACH_A_TRIAL, line=second)
            self._watching = False

    def _two_steps(self, batch: CellBatch) -> tuple[int, int] | None:
        if self._second_row_is_step and len(batch.lines) > 1:
            return 0, 1
        serials, moments = batch.cells.get("serial", []), moments_of(batch)
        named = [batch.unused[place] for place in self._named]
        if any(serials) and len(set(serials)) == len(serials):
            return None
        if named and (found := _differing(batch, serials if any(serials) else _timed(moments), named)):
            return found
        if not any(serials) or len(set(moments)) == len(moments):
            return None
        others = [*batch.unused.values(), *(batch.cells[role] for role in ("note", "value") if role in batch.cells)]
        both = [serial and moment and (serial, moment) for serial, moment in zip(serials, _timed(moments), strict=True)]
        return _differing(batch, both, others) if others else None


def _timed(moments: Sequence[str]) -> list[str]:
    """The same moments, with "" in place of each that has no time of day."""
    kept = {moment: moment if has_time_of_day(moment) else "" for moment in set(moments)}
    return list(map(kept.__getitem__, moments))


def _differing(batch: CellBatch, keys: Sequence[object], columns: Sequence[Sequence[str]]) -> tuple[int, int] | None:
    """Two rows of one object that have the same key, and differ in one of the `columns`."""
    first_rows: dict[object, int] = {}
    for row, (name, key) in enumerate(zip(batch.cells.get("object", repeat("")), keys, strict=False)):
        first = first_rows.setdefault((name, key), row) if key else row
        if first != row and any(column[row] != column[first] for column in columns):
            return first, row
    return None


def _serials_beside_steps(head: Head) -> int | None:
    """Under any headers: a column of names comes round again, and the serial changes each time that it does."""
    if head.columns.keys() & {"count", "passes", "failures", wide.OBJECTS, wide.TRIALS}:
        return None
    for cells in (head.sample[place] for place in repeating(head)):
        size = cells.index(cells[0], 1)
        if shapes.is_numeric(cells) or not all(cells) or any(map(outcomes.is_usual, cells[:size])):
            continue
        if "object" in head.columns and len(set(head.sample[head.columns["object"]][:size])) > 1:
            continue
        for place in head.places("serial") or head.free():
            serials = head.sample[place]
            units = serials[::size]
            in_blocks = all(serial == units[row // size] for row, serial in enumerate(serials))
            if in_blocks and all(units) and len(set(units)) == len(units) and not _DATE_OR_TIME.match(units[0]):
                return place
    return None
