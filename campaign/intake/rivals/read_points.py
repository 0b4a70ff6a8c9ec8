"""The rival in which rows of counts are one batch, read again."""

from collections.abc import Iterator, Mapping, Sequence

from campaign.intake.columns import measures, shapes, units
from campaign.intake.doubts import Answer
from campaign.intake.logs import count_roles
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.rivals.labels import label_columns, rows_by_label
from campaign.intake.rivals.weighing import UNCHANGED, Evidence, Rival, Sign


class OneBatchAgain(Rival):
    """Rows of counts are one batch at rising read points: its size repeats, or falls by the failures."""

    def plausible(self, rows: ReadRows) -> Iterator[int]:
        head, self._chains, self._rows = self.head, dict[int, list[list[int]]](), rows
        if not ("count" in head.columns or count_roles.has_counts(head)) or self.needs.adds_durations:
            return
        if max(rows.passes) < 2 or head.source.has_doubt("count-column"):
            return
        own = [] if self.reading.lines else head.places("duration")
        points = (place for place in [*head.free(), *own] if measures.holds_measures(head.sample[place]))
        labels = label_columns(self.table, rows.batch)
        for place in (place for place in points if self._may_be_read_points(place)):
            numbers = measures.figures(self.table.cells_at(rows.batch, place))
            found = (
                self._chains_of(rows, numbers, label)
                for label in [*head.places("lot"), None, *labels]
                if label != place
            )
            if chains := next(filter(None, found), None):
                self._chains[place] = chains
                yield place
                return

    def _may_be_read_points(self, place: int) -> bool:
        title = self.head.title(place)
        if units.is_length(unit := units.of_duration(title, "h")):
            return not shapes.rises_by_one(self.head.sample[place])
        return not (unit or shapes.has_word(title, "signs.label") or shapes.rises_by_one(self.head.sample[place]))

    def _chains_of(self, rows: ReadRows, points: Sequence[float | None], label: int | None) -> list[list[int]]:
        """The rows of each batch, by rising read point, or nothing if the rows do not fall into such."""
        chains: list[list[int]] = []
        for group in rows_by_label(self.table, rows.batch, label):
            read = [(point, row) for row in group if (point := points[row]) is not None]
            read = read[::-1] if read and read[0][0] > read[-1][0] else read
            for index, (point, row) in enumerate(read):
                # Batches that have no label follow one another, and each starts at the same point.
                if not index or point == read[0][0]:
                    chains.append([row])
                    continue
                before, size = chains[-1][-1], rows.passes[row] + rows.failures[row]
                if point <= read[index - 1][0] or not rows.passes[before] <= size <= self._size(chains[-1][0]):
                    return []
                chains[-1].append(row)
        # Two rows alone show no trend, unless they name one lot in a life test.
        least = 1 if self.needs.duration_unit and label in self.head.places("lot") else 2
        return chains if sum(map(len, chains)) - len(chains) >= least else []

    def _size(self, row: int) -> int:
        return self._rows.passes[row] + self._rows.failures[row]

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        if rows is not self._rows:
            return UNCHANGED
        return Evidence(
            share=1 - sum(rows.passes[row] for chain in self._chains[place] for row in chain[:-1]) / sum(rows.passes)
        )

    def ask(self, signs: Mapping[int, Sign]) -> None:
        head, rows, (place,) = self.head, self._rows, signs
        is_own = place in head.places("duration")
        no = (self.table.only_lines(),) if is_own else self.ignoring([place])
        answers = [Answer("No, each row is about different units", no)]
        question = (
            f"The count stays the same, or falls only by the failures, while column {head.label(place)} rises. Are "
            "such rows repeated inspections of one batch?"
        )
        # One row must stand for each batch.
        failing = [[row for row in chain if rows.failures[row]] for chain in self._chains[place]]
        kept = [failed or chain[-1:] for chain, failed in zip(self._chains[place], failing, strict=True)]
        if all(len(own) == 1 for own in kept):
            left_out = {row for chain in self._chains[place] for row in chain} - {row for (row,) in kept}
            lines = self.table.only_lines(without=(rows.batch.lines[row] for row in left_out))
            answers.insert(
                0, Answer("Yes, use one row for each batch: the row with failures, or else the last row", (lines,))
            )
        else:
            question += " If so, write one row for each batch, with its size and all its failures."
        head.source.doubt("read-points", question, *answers, must_choose=len(answers) == 1)
