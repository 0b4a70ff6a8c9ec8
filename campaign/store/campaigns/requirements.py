"""The rows that declare a campaign's requirement and particulars. The latest applies."""

import json
import re
from collections.abc import Mapping
from dataclasses import asdict, fields
from itertools import pairwise, takewhile
from typing import Any

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import name_key
from campaign.kinds import codec
from campaign.rules.certificates.validity import Change
from campaign.rules.fields.options import OPTIONS
from campaign.rules.fields.particulars import Particulars
from campaign.rules.protocol.terms import Terms
from campaign.store import tables
from campaign.store.engine.driver import Query
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, own_rows

# The first release gave these a column. Any other parameter of a plan goes into one column of JSON.
_PLAN_COLUMNS = [name for name in ("kind", *OPTIONS) if name in tables.requirements.c]
_SYSTEMS = Query(own_rows(tables.requirements, tables.requirements.c.system))


def declare(entry: Entry, terms: Terms, particulars: Particulars) -> None:
    encoded = codec.encode(terms)
    columns = {name: value for name, value in encoded.items() if name in _PLAN_COLUMNS}
    others = {name: value for name, value in encoded.items() if name not in columns and value is not None}
    columns["reliability"] = columns["reliability"] or ""  # an MTBF has none, and the column cannot be null
    texts = asdict(particulars) | {"invented": int(particulars.invented)}
    entry.add(tables.requirements, **columns, parameters=json.dumps(others), notation=terms.notation.encode(), **texts)


def in_force(scope: CampaignScope) -> tuple[Terms, Particulars]:
    if (latest := scope.latest(tables.requirements)) is None:
        raise InvalidInputError("The requirement is missing.")
    row = latest._asdict()
    particulars = {field.name: row[field.name] for field in fields(Particulars)}
    particulars["invented"] = bool(row["invented"])
    return _terms(row), Particulars(**particulars)


def declared_at(scope: CampaignScope) -> int:
    """When the requirement in force was declared. Amending the particulars does not declare it again."""
    rows = scope.rows(tables.requirements)
    latest = _terms(rows[-1]._mapping)
    *_, first = takewhile(lambda row: _terms(row._mapping) == latest, reversed(rows))
    return scope.written_at(first.entry)


def last_amendments(scope: CampaignScope) -> dict[Change, int]:
    """The latest audit entry that changed the requirement, what one trial is, and any other particular."""
    others = [field.name for field in fields(Particulars) if field.name != "trial_definition"]
    found: dict[Change, int] = {}
    for before, after in pairwise(row._mapping for row in scope.rows(tables.requirements)):
        changed = {
            Change.REQUIREMENT: _terms(before) != _terms(after),
            Change.TRIAL_DEFINITION: before["trial_definition"] != after["trial_definition"],
            Change.AMENDMENT: any(before[name] != after[name] for name in others),
        }
        found |= {change: after["entry"] for change, differs in changed.items() if differs}
    return found


def systems_named(scope: CampaignScope) -> set[str]:
    """The keys of every name that the campaign has given its system, so that a new name hides nothing."""
    return {system_key(system) for (system,) in scope.all(_SYSTEMS) if system}


def system_key(system: str) -> str:
    """Spaces and hyphens do not tell two systems apart."""
    return re.sub(r"[\s-]", "", name_key(system))


def _terms(row: Mapping[str, Any]) -> Terms:
    try:
        others = dict(json.loads(row["parameters"] or "{}"))
    except (ValueError, TypeError):
        raise InvalidInputError("The plan's parameters are unreadable.") from None
    return codec.decode({name: row[name] for name in _PLAN_COLUMNS} | others, row["notation"])
