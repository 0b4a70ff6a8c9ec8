"""The writes that outdate a certificate or an approval."""

from functools import cache
from typing import Any

from sqlalchemy import ColumnElement, Select, Table, func, select

from campaign.rules.certificates.validity import Change
from campaign.rules.records.series import UNNAMED_OBJECT
from campaign.store import tables
from campaign.store.campaigns import requirements
from campaign.store.scope import CampaignScope, own_rows

_KIND = tables.corrections.c.kind
# The rows that show each change. Amendments share a table, and are told apart by comparing its rows.
_CHANGES: dict[Change, tuple[Table, list[ColumnElement[bool]]]] = {
    Change.FAILURE: (tables.failures, []),
    # An account has this field only if it is not 0.
    Change.FAILURE_LEFT_OUT: (tables.imports, [tables.imports.c.account.contains('"failures_left_out": ')]),
    # A plan that names no object is already the plan for the unnamed one.
    Change.NEW_OBJECT: (tables.objects, [(tables.objects.c.number > 1) | (tables.objects.c.name != UNNAMED_OBJECT)]),
    Change.ARRANGEMENT: (tables.arrangements, []),
    Change.FIX: (tables.series, [tables.series.c.fixed_at.is_not(None)]),
    Change.VOID: (tables.corrections, [_KIND == "void"]),
    Change.REMOVAL: (tables.corrections, [_KIND == "remove"]),
    Change.RETURN: (tables.corrections, [_KIND == "reinstate"]),
}


def last_changes(scope: CampaignScope, kinds: tuple[Change, ...] = tuple(Change)) -> dict[Change, int]:
    """The latest audit entry that made each kind of change, or 0."""
    by_rows = tuple(kind for kind in kinds if kind in _CHANGES)
    latest = dict(zip(by_rows, scope.one(_latest_entries(by_rows)), strict=True)) | requirements.last_amendments(scope)
    return {kind: latest.get(kind) or 0 for kind in kinds}


def last_value_entries(scope: CampaignScope) -> dict[int, int]:
    """For each series that has values, the latest audit entry that stored one."""
    trials = tables.trials.c
    query = scope.select(tables.trials, trials.series, func.max(trials.entry)).where(trials.value.is_not(None))
    return dict(scope.all(query.group_by(trials.series)))


@cache
def _latest_entries(kinds: tuple[Change, ...]) -> Select[Any]:
    shown_by = map(_CHANGES.__getitem__, kinds)
    return select(
        *(own_rows(table, func.max(table.c.entry)).where(*rows).scalar_subquery() for table, rows in shown_by)
    )
