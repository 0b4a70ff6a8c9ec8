"""The record of imports: each file, how it was read, and whether its import was voided.

An import is one audit entry, with a row for each file. Imports are numbered from 1 in the order of their entries.
"""

import json
from collections.abc import Collection
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Table, func

from campaign.basics.formats import as_json
from campaign.basics.times import moment, optional_day
from campaign.rules.records.imports import FileReading, ImportRecord
from campaign.store import tables
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, own_rows, signed


class StoredImport(NamedTuple):
    """One file. `repeats_failures_of` has the objects of which it may have left out a failure as a duplicate."""

    record: ImportRecord
    entry: int
    layout: str | None
    repeats_failures_of: list[int]


def add(
    entry: Entry,
    account: FileReading,
    *,
    digest: str,
    object_key: str | None,
    layout: str | None,
    repeats_failures_of: Collection[int],
) -> None:
    """`digest` stands for what was read, which in a workbook is one sheet."""
    kept = as_json(replace(account, notes=[]))
    if not account.failures_left_out:
        del kept["failures_left_out"]  # version 0.6 can then read the export, and `changes.py` looks for the field
    entry.add(
        tables.imports,
        source=account.file,
        digest=digest,
        object=object_key,
        trials=account.trials,
        file_digest=account.digest,
        account=json.dumps(kept),
        layout=layout,
        repeats_failures_of=json.dumps(sorted(repeats_failures_of)) if repeats_failures_of else None,
    )


def add_void(entry: Entry, import_entry: int, reason: str) -> None:
    entry.add(tables.voided_imports, import_entry=import_entry, reason=reason)


def last_number(scope: CampaignScope) -> int:
    return int(scope.first(scope.select(tables.imports, func.count(tables.imports.c.entry.distinct())))[0])


def void_reasons(scope: CampaignScope) -> dict[int, str]:
    """By the entry of each voided import."""
    return {row.import_entry: row.reason for row in scope.rows(tables.voided_imports)}


def not_from_voided_import(table: Table) -> ColumnElement[bool]:
    """The SQL condition that a row of evidence did not come from a voided import."""
    return table.c.entry.not_in(own_rows(tables.voided_imports, tables.voided_imports.c.import_entry))


def stored_imports(scope: CampaignScope) -> list[StoredImport]:
    """Oldest first."""
    reasons, numbers, found = void_reasons(scope), dict[int, int](), []
    for row in scope.all(signed(tables.imports)):
        record = ImportRecord(
            number=numbers.setdefault(row.entry, len(numbers) + 1),
            file=row.source,
            digest=row.file_digest,
            at=moment(row.written_at),
            by=row.who,
            trials=row.trials,
            account=_account(row.account) if row.account else None,
            voided=row.entry in reasons,
            void_reason=reasons.get(row.entry),
        )
        found.append(StoredImport(record, row.entry, row.layout, json.loads(row.repeats_failures_of or "[]")))
    return found


def standing_accounts(scope: CampaignScope) -> list[tuple[str | None, FileReading]]:
    """The layout and the account of each file whose import is not voided, oldest first."""
    standing = (item for item in stored_imports(scope) if not item.record.voided)
    return [(item.layout, item.record.account) for item in standing if item.record.account]


def records(scope: CampaignScope) -> tuple[ImportRecord, ...]:
    return tuple(item.record for item in stored_imports(scope))


def _account(text: str) -> FileReading:
    values = json.loads(text)
    values |= {name: datetime.fromisoformat(values[name]) for name in ("first_at", "last_at") if values[name]}
    values |= {name: optional_day(values.get(name)) for name in ("first_day", "last_day")}
    values["words"] = {word: tuple(meaning) for word, meaning in values["words"].items()}
    return FileReading(**values)
