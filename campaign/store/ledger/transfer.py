"""A campaign's writes as JSON values, and back into another database."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from campaign.basics.text import storable
from campaign.store import tables
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.stored import StoredSeries
from campaign.store.engine.driver import insert
from campaign.store.ledger.chain import CHAINED, PART_ROWS, Part, column_names
from campaign.store.scope import CampaignScope
from campaign.store.trials import tallies


def as_value(part: Part) -> dict[str, Any]:
    """Nulls are left out, so an export does not change when a column is added."""
    rows = (zip(part.columns, values, strict=True) for values in zip(*part.columns.values(), strict=True))
    return {
        "entry": part.entry,
        "table": part.table,
        "rows": [{name: value for name, value in row if value is not None} for row in rows],
    }


def from_value(value: Any) -> Part:
    """Raises ValueError, LookupError, TypeError or AttributeError for a value that no export holds."""
    table, rows = CHAINED[value["table"]], value["rows"]
    names = column_names(table)
    if not rows or type(value["entry"]) is not int or set().union(*rows) - set(names):
        raise ValueError(table.name)
    if table is tables.audit and [row["number"] for row in rows] != [value["entry"]]:
        raise ValueError(table.name)
    columns = {name: [row.get(name) for row in rows] for name in names}
    for name, values in columns.items():
        kind, present = table.c[name].type.python_type, [value for value in values if value is not None]
        if kind is float:
            # Other JSON tools write 3.0 as 3.
            columns[name] = [None if value is None else value + 0.0 for value in values]
            sound = all(map(math.isfinite, present))
        elif kind is int:
            sound = all(type(value) is int and abs(value) < 2**63 for value in present)
        else:
            sound = storable(joined := "".join(present)) == joined
        if not sound or (len(present) < len(values) and not table.c[name].nullable):
            raise ValueError(name)
    return Part(value["entry"], table.name, columns)


def load_parts(scope: CampaignScope, parts: Iterable[Part]) -> None:
    """Store the writes as they were made, then rebuild the cached counts."""
    for waiting in _gathered(parts):
        for name, table in CHAINED.items():
            names = column_names(table) + ([] if table is tables.audit else ["entry"])
            insert(scope.connection, table, names, waiting[name], {"campaign_id": scope.id})
    if scope.is_programme:
        return
    tallies.save(scope, [StoredSeries(row.number, 0) for row in scope.rows(tables.series)])
    stored = load_campaign(scope)
    tallies.refresh(stored, [series for _, series in stored.by_series().values()])


def _gathered(parts: Iterable[Part]) -> Iterator[dict[str, list[tuple[Any, ...]]]]:
    waiting, size = defaultdict[str, list[tuple[Any, ...]]](list), 0
    for part in parts:
        entry = () if part.table == tables.audit.name else (part.entry,)
        waiting[part.table] += [row + entry for row in zip(*part.columns.values(), strict=True)]
        size += len(part.columns["number"])
        if size >= PART_ROWS or part.table == tables.attachments.name:
            yield waiting
            waiting, size = defaultdict(list), 0
    yield waiting
