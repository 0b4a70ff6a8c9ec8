"""Watching a log's rows, while they are read, for every sign of a second reading."""

from dataclasses import replace

from campaign.intake.columns.headers import ColumnRole
from campaign.intake.columns.outcomes import FAIL, PASS
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.logs import stray_rows, wide
from campaign.intake.logs.counts import Pieces
from campaign.intake.logs.layout import ROLES
from campaign.intake.logs.objects import SampleNames
from campaign.intake.logs.step_signs import StepSigns
from campaign.intake.logs.unused import FailureWords, OverriddenNames
from campaign.intake.logs.unused_counts import FailureCounts, RowCounts
from campaign.intake.logs.unused_dates import UnusedDates
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

_OWN_EXPORT = ["trial", "object", "series", "time", "outcome", "count", "voided"]


class Doubting:
    """A watcher of one log. Give each batch to `without_totals`, and to `watch` once it is read. Then `ask`."""

    def __init__(self, table: Table, reading: TrialReading, needs: Needs) -> None:
        head, chosen = table.head, reading.choices()
        self._table, self._last_line, self._rows_share_lines = table, 0, False
        # The layout of our own export is known.
        self.active = table.header[: len(_OWN_EXPORT)] != _OWN_EXPORT
        self.overridden = OverriddenNames(head, ColumnRole() if "object" in chosen else ROLES["object"])
        self._is_wide = bool(wide.shape_of(head))
        self._totals = stray_rows.Totals(table, reading, needs)
        self._filled_down = stray_rows.FilledDown() if reading.lines is None else None
        self._steps = StepSigns(head) if reading.per not in ("unit", "row") else None
        self._samples = SampleNames(head, needs, guessed="object" not in chosen and not self._is_wide)
        self._words = FailureWords(head, reading, needs.recalled)
        self._counts = FailureCounts(head, reading, needs.recalled)
        self._dates = UnusedDates(head, reading, needs)

    def without_totals(self, batch: CellBatch) -> CellBatch:
        self._last_line = batch.lines[-1]
        self._rows_share_lines |= batch.lines[-1] - batch.lines[0] < len(batch.lines) - 1
        return self._totals.without(batch) if self.active else batch

    def watch(self, batch: CellBatch, pieces: Pieces, *, words_unknown: bool) -> None:
        self.overridden.watch(batch)
        if not self.active:
            return
        passed = _passed(len(batch.lines), pieces)
        self._words.watch(batch, passed)
        if self._counts.watching:
            self._counts.watch(batch, _row_counts(len(batch.lines), pieces))
        self._dates.watch(batch, words_unknown or FAIL in pieces.meanings)
        self._samples.watch(batch.cells.get("object", ()))
        if self._filled_down:
            # In a wide table the other columns are other tests, which may well end sooner.
            self._filled_down.watch(replace(batch, unused={}) if self._is_wide else batch, passed)
        if self._steps:
            self._steps.watch(batch)

    def ask(self) -> list[str]:
        """Raise the doubts, and return the notes."""
        if not self.active:
            return []
        self._counts.ask()
        self._dates.ask()
        self._samples.ask()
        tail = self._filled_down.tail() if self._filled_down else None
        stray_rows.ask(self._table, self._totals, tail, self._last_line, can_cut=not self._rows_share_lines)
        return self._words.ask()

    def passed_over(self) -> list[str]:
        """The unused columns whose failures the user has seen and left out. It is complete after `ask`."""
        return [self._table.head.choice(place) for place in sorted(self._words.passed_over)]


def _passed(size: int, pieces: Pieces) -> list[bool]:
    if not pieces.rows and len(pieces.meanings) == size:
        return [meaning == PASS for meaning in pieces.meanings]
    read = _row_counts(size, pieces)
    return [bool(passes and not failures) for passes, failures in zip(read.passes, read.failures, strict=True)]


def _row_counts(size: int, pieces: Pieces) -> RowCounts:
    passes, failures = [0] * size, [0] * size
    for row, meaning, count in zip(pieces.rows or range(size), pieces.meanings, pieces.counts, strict=False):
        (failures if meaning == FAIL else passes)[row] += count
    return RowCounts(passes, failures)
