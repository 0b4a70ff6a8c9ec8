"""Exports for people, and the lossless one that `restore` reads."""

import json
from collections.abc import Iterator
from pathlib import Path

from campaign.basics import files
from campaign.basics.files import FilePath
from campaign.reporting import sheets, wording
from campaign.reporting.sheets import Sheet
from campaign.rules.verdict import Judgement
from campaign.store import chain, counts, lookups, past, transfer
from campaign.store.book import Book, opened
from campaign.store.database import Store
from campaign.store.state import CampaignState, load

FORMAT = "campaign-export"
VERSION = 1


def export(store: Store, name: str, output: FilePath) -> None:
    """Write a campaign to .csv or .xlsx for people, or to .json, which loses nothing and can be restored."""
    suffix = files.suffix_among(output, ".csv", ".xlsx", ".json")
    with opened(store, name) as book, files.replacing(output) as scratch:
        if suffix == ".json":
            _write_json(book, scratch)
            return
        state = load(book)
        judgement = state.judge()
        if suffix == ".csv":
            sheets.write_csv(scratch, _trials(state, judgement))
        else:
            sheets.write_xlsx(
                scratch,
                {
                    "Trials": _trials(state, judgement),
                    "Series": _series(state, judgement),
                    "Corrections": _corrections(state),
                },
            )


def _write_json(book: Book, path: Path) -> None:
    head = json.dumps({"format": FORMAT, "version": VERSION, "uid": book.uid, "name": book.name}, ensure_ascii=False)
    with path.open("w", encoding="utf-8") as file:
        file.write(head[:-1] + ', "writes": [')
        for index, part in enumerate(chain.replay(book)):
            file.write((",\n" if index else "\n") + json.dumps(transfer.as_value(part), ensure_ascii=False))
        file.write("\n]}\n")


def _trials(state: CampaignState, judgement: Judgement) -> Iterator[list[object]]:
    """Each object's trials in order, with a row for each fix. `import` reads this layout."""
    header = "trial object series time outcome count voided serial operator duration note mode cause fix correction id"
    columns = header.split()
    yield list(columns)
    failures = {item.trial: item for item in past.failures(state, judgement, counts.recount(state.book))}
    fixes, read = past.closing_fixes(state), past.trials_reader(state)
    reasons = lookups.correction_reasons(state.book)
    for item in state.objects.values():
        for series in item.series:
            for row in read(series.number):
                failure = failures.get(row.trial)
                cells = {
                    **vars(row),
                    "time": row.at,
                    "outcome": f"voided {row.outcome}" if row.voided == row.count else row.outcome.value,
                    "count": row.count - row.voided,
                    "mode": failure and failure.mode,
                    "cause": failure and failure.cause,
                    "correction": reasons.get(row.trial),
                    "id": row.id or lookups.own_id(state.book, row.trial),
                }
                yield list(map(cells.get, columns))
            if fix := fixes.get(series.number):
                cells = {
                    "object": item.name,
                    "series": series.ordinal,
                    "time": fix.at,
                    "cause": fix.cause,
                    "fix": fix.action,
                }
                yield list(map(cells.get, columns))


def _series(state: CampaignState, judgement: Judgement) -> Sheet:
    yield ["object", "series", "state", "required", "trials", "failures", "run", "closed by the fix"]
    for item in past.series_history(state, judgement):
        sizes = [item.required, item.trials, item.failures, item.run]
        yield [item.object, item.series, wording.series_state(item), *sizes, item.fix and item.fix.action]


def _corrections(state: CampaignState) -> Sheet:
    yield ["time", "object", "correction", "reason", "by"]
    for item in past.corrections(state):
        yield [item.at, item.object, wording.correction(item), item.reason, item.by]
