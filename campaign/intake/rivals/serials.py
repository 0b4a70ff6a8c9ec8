"""The rival in which a serial is written only in the first of its unit's rows."""

from collections.abc import Iterable, Mapping
from itertools import pairwise

from campaign.intake.doubts import Answer
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.rivals.weighing import Evidence, Rival, Sign


class SerialAbove(Rival):
    """Where units are counted, the first row has a serial, and most rows that have one are followed by one without."""

    settled_by = ("serial",)

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        needs, serials = self.needs, rows.batch.cells.get("serial", [""])
        counts_units = needs.limits or (
            needs.duration_unit and (not needs.adds_durations or "meter" in self.head.columns)
        )
        runs = sum(bool(serial and not below) for serial, below in pairwise(serials))
        is_plausible = counts_units and serials[0] and runs > 1 and 2 * runs > sum(map(bool, serials))
        return self.head.places("serial") if is_plausible else ()

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        return Evidence(share=1 - rows.batch.cells["serial"].count("") / len(rows.batch.lines))

    def ask(self, signs: Mapping[int, Sign]) -> None:
        question = (
            f"Column {self.table.label('serial')} is empty in the rows below a serial. If those rows belong to the "
            "unit above, write its serial in each of them. Is each such row a different unit?"
        )
        yes = Answer("Yes", (self.head.choose("serial", *signs),))
        self.head.source.doubt("serial-above", question, yes, must_choose=True)
