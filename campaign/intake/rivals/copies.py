"""The rival in which a block of measured or timed rows was pasted in twice, as when two exports overlap."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from campaign.basics import times
from campaign.basics.formats import counted
from campaign.intake.doubts import Answer
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.rivals.weighing import UNCHANGED, Evidence, Rival, Sign

# Rows that come again are a copy if they have this many dates, or this many different measures in the same order.
_FEW, _MANY = 3, 8


class PastedTwice(Rival):
    """Identical rows are separate trials, but a run of different rows that comes again is a copy."""

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        self._lines: list[int] = []
        columns, counts = self.head.columns, self.needs.limits or self.needs.duration_unit
        measured = [columns[role] for role in ("value", "duration") if role in columns]
        # Rows with ids are known by them.
        return measured[:1] if counts and self.reading.lines is None and "id" not in columns else ()

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        batch, first_rows, before = rows.batch, dict[tuple[str, ...], int](), len(self._lines)
        if any(len(set(batch.cells.get(role, ()))) == len(batch.lines) for role in ("time", "serial")):
            return UNCHANGED
        whole = list(zip(*batch.cells.values(), *batch.unused.values(), strict=True))
        distances = [row - first_rows.setdefault(cells, row) for row, cells in enumerate(whole)]
        dates, numbers = batch.cells.get("time", [""] * len(whole)), self.table.cells_at(batch, place)
        copied = _runs(list(map(bool, distances)), dates, _FEW) | _runs(distances, numbers, _MANY)
        copied |= self._beyond_a_day(rows, distances)
        self._lines += (batch.lines[row] for row in sorted(copied))
        return Evidence(share=1 - (len(self._lines) - before) / len(whole))

    def _beyond_a_day(self, rows: ReadRows, distances: Sequence[int]) -> set[int]:
        """The repeated rows of an MTBF log that would give one unit more than a day of running on one date, twice."""
        trials, seconds = rows.trials, times.seconds_in(self.needs.duration_unit)
        if not (self.needs.adds_durations and seconds and any(distances)):
            return set()
        day = times.DAY / times.SECOND / float(seconds)
        entries = zip(trials.line, trials.serial, trials.at, trials.duration, strict=False)
        long_runs = {line for line, serial, at, length in entries if serial and at and length and length > day}
        return {row for row, line in enumerate(rows.batch.lines) if distances[row] and line in long_runs}

    def ask(self, signs: Mapping[int, Sign]) -> None:
        # Rows look alike if their serials were left out.
        if self.head.source.has_doubt("serial-above"):
            return
        self.head.source.doubt(
            "pasted-twice",
            f"From this line on, {counted(len(self._lines), 'row')} repeat earlier rows exactly. Are they separate "
            "trials?",
            Answer("No, leave them out", (self.table.only_lines(without=self._lines),)),
            Answer("Yes", (self.table.only_lines(),)),
            line=self._lines[0],
        )


def _runs(keys: Sequence[int], cells: Sequence[str], different: int) -> set[int]:
    """The rows of each run with one key other than 0, if it has that many different cells."""
    runs = (list(run) for key, run in groupby(range(len(keys)), keys.__getitem__) if key)
    return {row for run in runs if len({cells[row] for row in run}) >= different for row in run}
