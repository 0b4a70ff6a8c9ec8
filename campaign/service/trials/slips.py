"""What to ask a tester before a result is stored."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from campaign.basics.errors import CampaignError, InvalidInputError
from campaign.basics.values import measured
from campaign.rules.records.history import Outcome
from campaign.rules.trials import slips
from campaign.rules.trials.slips import Usual
from campaign.rules.trials.units import Unit, key_of, unit_key
from campaign.service.trials.recording import object_and_outcome
from campaign.store.campaigns.loading import open_campaign
from campaign.store.campaigns.stored import StoredCampaign, StoredObject
from campaign.store.engine.database import Store
from campaign.store.trials import brief_units, history_queries

_RECENT_ROWS = 20


class Expected(NamedTuple):
    """What an object's next result should look like: the `usual` numbers of each field, given the `units` on test."""

    usual: Mapping[str, Usual]
    units: Sequence[Unit] = ()


def expected(store: Store, name: str, object_name: str) -> Expected:
    with open_campaign(store, name) as stored:
        return _expected_of(stored, stored.find(object_name))


def _expected_of(stored: StoredCampaign, item: StoredObject | None) -> Expected:
    """There is no `item` before the first trial of a campaign that names no object."""
    if item and stored.terms.timed:
        units = brief_units.of_series(stored, item.series[-1])
        return Expected(slips.usual_times(stored.terms, units), units)
    if not (limits := stored.terms.limits):
        return Expected({})
    recent = history_queries.latest_trials(stored, item, _RECENT_ROWS) if item else []
    values = (row.value for row in recent if row.value is not None and not row.voided)
    return Expected({"value": slips.usual_values(limits, values)})


def doubt_about(store: Store, name: str, typed: Mapping[str, Any]) -> str | None:
    """`typed` has the arguments of `log_trials`. What is wrong with them is left for that to refuse."""
    with open_campaign(store, name) as stored:
        named, outcome = object_and_outcome(stored, typed.get("object_name"), typed.get("outcome"))
        try:
            item = stored.find(named) if stored.objects else None
        except CampaignError:
            return None
        terms, (usual, units) = stored.terms, _expected_of(stored, item)
    if serial := typed.get("serial"):
        own = next((unit for unit in units if key_of(unit.rows[0]) == unit_key(serial)), None)
        usual = slips.usual_times(terms, units, own) if own else usual
    elif slips.expects_serial(units) and str(outcome).lower() == Outcome.PASS and not typed.get("running"):
        return slips.NO_SERIAL
    for field, text in terms.without_units(typed).items():
        with suppress(InvalidInputError):
            if field in usual and text is not None and (doubt := usual[field].doubt_about(measured(text, field))):
                return doubt
    return None
