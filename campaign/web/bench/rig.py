"""What the bench shows of the units on test, and what its script asks about before it stores a result."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import campaign
from campaign.rules.trials import slips
from campaign.rules.trials.units import running_together
from campaign.rules.verdict.status import UnitStatus, unit_statuses
from campaign.service.trials.slips import expected
from campaign.web.frame.context import store

MOST_ROWS = 100


class Row(NamedTuple):
    """A unit, the `field` that takes its next entry, and the `questions` about that."""

    unit: UnitStatus
    field: str
    questions: dict[str, Any]


class Rig(NamedTuple):
    """`shared_field` takes one entry for all the running units. It is None unless several stand alike."""

    rows: list[Row]
    size: int
    newest_unit: int
    shared_field: str | None
    questions: dict[str, Any]
    serial_doubt: str | None


def rig_of(status: campaign.Status, object_name: str) -> Rig:
    (usual, units), terms = expected(store(), status.name, object_name), status.judgement.terms
    by_label = {unit.label: unit for unit in units}
    own = unit_statuses(status.judgement, {object_name: units})
    shown = own if len(own) <= MOST_ROWS else [unit for unit in own if unit.running][:MOST_ROWS]
    rows = [
        Row(unit, _field_of(unit), _questions(slips.usual_times(terms, units, by_label.get(unit.label))))
        for unit in shown
    ]
    fields = [_field_of(unit) for unit in own if unit.running and unit.serial]
    shared = fields[0] if len(fields) > 1 and len(set(fields)) == 1 else None
    try:
        running_together(units, by_reading=shared == "reading")
    except campaign.ConflictError:
        shared = None
    return Rig(
        rows=rows,
        size=len(own),
        newest_unit=max((unit.rows[0].first for unit in units), default=0),
        shared_field=shared,
        questions=_questions(usual),
        serial_doubt=slips.NO_SERIAL if slips.expects_serial(units) else None,
    )


def _field_of(unit: UnitStatus) -> str:
    return "duration" if unit.reading is None else "reading"


def _questions(usual: Mapping[str, slips.Usual]) -> dict[str, Any]:
    return {field: own._asdict() for field, own in usual.items()}
