"""Writing evidence. Every row goes through an Entry, which links it into the audit trail."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Table

from campaign.basics import times
from campaign.basics.errors import ConflictError
from campaign.basics.messages import Setting
from campaign.basics.text import name_key, quoted
from campaign.store import tables
from campaign.store.engine.driver import insert
from campaign.store.scope import CAMPAIGN, CampaignScope, all_scopes

Columns = Mapping[str, Sequence[Any]]

_compact = json.JSONEncoder(separators=(",", ":"), check_circular=False, default=repr).encode


def _digest(*parts: object) -> str:
    return hashlib.sha256(_compact(parts).encode()).hexdigest()


def chain_start(uid: str, name: str) -> str:
    """What the first entry follows, which ties the chain to the campaign's identity."""
    return _digest(uid, name)


def entry_digest(entry: Mapping[str, Any]) -> str:
    return _digest(
        *(entry[key] for key in ("number", "at", "who", "kind", "what", "written", "rows_digest", "previous"))
    )


class RowsDigest:
    """A digest of rows, taken column by column.

    It does not depend on how the rows are batched. Columns that hold only nulls are left out, so a migration can add
    a column without changing a digest that is already stored.
    """

    def __init__(self) -> None:
        self._rows: dict[str, int] = {}
        self._columns: dict[tuple[str, str], tuple[Any, int]] = {}

    def update(self, table: str, columns: Columns) -> None:
        before, size = self._rows.get(table, 0), len(columns["number"])
        for name, values in columns.items():
            if values[0] is None and values.count(None) == size:
                continue
            hasher, fed = self._columns.get((table, name)) or (hashlib.sha256(), 0)
            hasher.update(b"null," * (before - fed) + _compact(values)[1:-1].encode() + b",")
            self._columns[table, name] = hasher, before + size
        self._rows[table] = before + size

    def sizes(self) -> str:
        return " ".join(f"{table}={size}" for table, size in sorted(self._rows.items()))

    def hexdigest(self) -> str:
        parts = []
        for (table, name), (hasher, fed) in sorted(self._columns.items()):
            whole = hasher.copy()
            whole.update(b"null," * (self._rows[table] - fed))
            parts.append((table, name, whole.hexdigest()))
        return _digest(*parts)


class Entry:
    """One write. Add each table's rows in the order of their numbers, then `seal`."""

    def __init__(self, scope: CampaignScope) -> None:
        self.scope = scope
        last = scope.latest(tables.audit)
        self.number: int = last.number + 1 if last else 1
        # That of the chain's latest entry, which is this one once it is sealed.
        self.digest: str = last.digest if last else chain_start(scope.uid, scope.name)
        self._rows = RowsDigest()
        self._next: dict[str, int] = {}

    def take_numbers(self, table: Table, count: int = 1) -> int:
        """The first of `count` unused numbers."""
        first = self._next.get(table.name) or self.scope.next_number(table)
        self._next[table.name] = first + count
        return first

    def add(self, table: Table, **row: Any) -> int:
        number = self.take_numbers(table)
        self.add_columns(table, {"number": [number], **{name: [value] for name, value in row.items()}})
        return number

    def add_columns(self, table: Table, columns: Columns) -> None:
        if columns["number"]:
            self._rows.update(table.name, columns)
            fixed = {"campaign_id": self.scope.id, "entry": self.number}
            insert(self.scope.connection, table, list(columns), zip(*columns.values(), strict=True), fixed)

    def seal(self, kind: str, what: str, at: int | None = None) -> None:
        entry: dict[str, Any] = {
            "number": self.number,
            "at": at or times.now(),
            "who": self.scope.actor,
            "kind": kind,
            "what": what,
            "written": self._rows.sizes(),
            "rows_digest": self._rows.hexdigest(),
            "previous": self.digest,
        }
        self.digest = entry["digest"] = entry_digest(entry)
        insert(
            self.scope.connection, tables.audit, list(entry), [tuple(entry.values())], {"campaign_id": self.scope.id}
        )


def journal(connection: Connection, actor: str) -> CampaignScope:
    """The chain of the database as a whole."""
    return CampaignScope(connection, 0, "", "", actor)


def register_campaign(connection: Connection, actor: str, uid: str, name: str, kind: str = CAMPAIGN) -> CampaignScope:
    known = all_scopes(connection, actor)
    for other in known:
        if name_key(other.name) == name_key(name) or other.uid == uid:
            raise ConflictError(
                f"The {other.kind} {quoted(other.name)} already exists. Use another name, or another database with ",
                Setting("store"),
                ".",
            )
    scope = CampaignScope(connection, known[-1].id + 1 if known else 1, uid, name, actor, kind)
    # The first release had only campaigns, so their kind is null.
    row = {"id": scope.id, "uid": uid, "name": name, "kind": None if kind == CAMPAIGN else kind}
    connection.execute(tables.campaigns.insert(), row)
    # The database's own chain lists its campaigns, so that none can vanish unnoticed.
    Entry(journal(connection, actor)).seal(scope.kind, f"{uid} {name}")
    return scope
