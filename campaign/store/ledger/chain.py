"""A campaign as the sequence of its writes, and checking that sequence against the audit trail."""

import heapq
import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from sqlalchemy import Table

from campaign.basics.text import listing, shortened
from campaign.store import tables
from campaign.store.ledger.entries import Columns, RowsDigest, entry_digest
from campaign.store.scope import CampaignScope

CHAINED = {table.name: table for table in (*tables.EVIDENCE, tables.audit)}
PART_ROWS = 5_000
_OF_DOCUMENTS = (tables.certificates, tables.approvals, tables.attachments)


class Part(NamedTuple):
    """Rows of one table from one write. The write's audit entry follows them as a part of its own."""

    entry: int
    table: str
    columns: Columns


def size_of(part: Part) -> int:
    return len(part.columns["number"])


def column_names(table: Table) -> list[str]:
    return [column.name for column in table.c if column.name not in ("campaign_id", "entry")]


def replay(scope: CampaignScope) -> Iterator[Part]:
    return heapq.merge(*(_parts(scope, table) for table in CHAINED.values()), key=itemgetter(0))


def _parts(scope: CampaignScope, table: Table) -> Iterator[Part]:
    names = column_names(table)
    entry = table.c.number.label("entry") if table is tables.audit else table.c.entry
    query = scope.select(table, entry, *(table.c[name] for name in names)).order_by(table.c.number)
    for batch in scope.batches(query, 1 if table in _OF_DOCUMENTS else PART_ROWS):
        for number, rows in groupby(batch, key=itemgetter(0)):
            _, *values = zip(*rows, strict=True)
            yield Part(number if isinstance(number, int) else -1, table.name, dict(zip(names, values, strict=True)))


def faults(parts: Iterable[Part], start: str) -> Iterator[str]:
    """What was changed, added or removed since the writes were made."""
    previous, expected = start, 1
    for number, group in groupby(parts, key=itemgetter(0)):
        digest, entry, held = RowsDigest(), None, dict[str, int]()
        for part in group:
            if part.table == tables.audit.name:
                entry = {name: values[0] for name, values in part.columns.items()}
            else:
                held[part.table] = held.get(part.table, 0) + size_of(part)
                digest.update(part.table, part.columns)
        if entry is None:
            yield f"Rows were added with no audit entry, or entry {number} was removed: {_sizes(held)}."
            continue
        if number != expected:
            yield f"Audit entry {expected} was removed." + (
                f" The next entry is {number}." if number > expected + 1 else ""
            )
        elif entry["previous"] != previous:
            before = "the campaign's name" if number == 1 else f"entry {number - 1}"
            yield f"Audit entry {number} does not follow from {before}: one of them was changed."
        if entry["digest"] != entry_digest(entry):
            yield f"Audit entry {number} was changed."
        elif entry["rows_digest"] != digest.hexdigest():
            yield _rows_fault(entry, held)
        previous, expected = entry["digest"], number + 1
    if expected == 1:
        yield "The audit trail was removed."


def _sizes(held: dict[str, int]) -> str:
    return listing(f"{size:,} in {table}" for table, size in held.items()) or "none"


def _rows_fault(entry: dict[str, Any], held: dict[str, int]) -> str:
    write = f"entry {entry['number']} ({shortened(str(entry['what']), 80)})"
    written = dict(re.findall(r"(\w+)=(\d{1,18})", str(entry["written"])))
    changes = []
    for table in CHAINED:
        if difference := held.get(table, 0) - int(written.get(table, 0)):
            changes.append(f"{abs(difference):,} {'added to' if difference > 0 else 'removed from'} {table}")
    return f"Rows of {write}: {listing(changes) if changes else f'changed in {listing(held)}'}."
