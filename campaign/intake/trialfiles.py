"""Reading a file of trials, whichever kind it is."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import IO, Literal

from campaign.basics.values import one_of
from campaign.intake import jsonstream, junit, openhtf, tables, triallog, workbook
from campaign.intake.decoding import decoded
from campaign.intake.outcomes import FAIL, PASS, SKIP
from campaign.intake.results import Results
from campaign.intake.sources import Source
from campaign.intake.tables import Reading, Table


@dataclass(frozen=True)
class TrialReading(Reading):
    """How to read a file of trials. `object` names the object of every row, and the words add to the usual ones."""

    object: str | None = None
    pass_words: Sequence[str] = ()
    fail_words: Sequence[str] = ()
    skip_words: Sequence[str] = ()
    per: Literal["case", "run"] = "case"
    order: Literal["oldest-first", "newest-first"] | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        one_of(self.per, "unit of a JUnit trial", "case", "run")
        one_of(self.order, "order of rows", None, "oldest-first", "newest-first")


def read(source: Source, reading: TrialReading, spool: IO[bytes], on_rows: Callable[[int], None]) -> Results:
    """The file's content decides its kind, not its name."""
    layout = triallog.layout(reading, reading.object)
    newest_first = None if reading.order is None else reading.order == "newest-first"

    def from_table(table: Table) -> Results:
        found = Results(table.source, "table", spool, on_rows)
        words = {PASS: reading.pass_words, FAIL: reading.fail_words, SKIP: reading.skip_words}
        triallog.TrialLog(table, reading, reading.object, words).read_into(found)
        return found

    if workbook.is_workbook(source):
        with tables.opened(source, layout, reading) as sheet:
            results = from_table(sheet)
    elif (text := decoded(source, reading.encoding)).start().startswith("<"):
        results, newest_first = Results(source, "JUnit", spool, on_rows), False
        junit.read_into(results, text, reading.object, per_run=reading.per == "run")
    elif re.match(r'\{\s*"format":\s*"campaign-export"', text.start()):
        raise source.error("This is the export of a whole campaign. Load it with `campaign restore`.")
    elif jsonstream.looks_like_json(text) and openhtf.is_record(text):
        results = Results(source, "OpenHTF", spool, on_rows)
        openhtf.read_into(results, text, reading.object)
    else:
        results = from_table(tables.from_text(text, layout))
    results.finish(newest_first)
    return results
