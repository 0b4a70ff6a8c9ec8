"""Searching the trials. None of these writes."""

from dataclasses import dataclass

from campaign.basics.text import name_key, required_text
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.history import Trials
from campaign.rules.trials.units import unit_key
from campaign.store.campaigns.loading import load_campaign, open_campaign
from campaign.store.engine.database import Store, transaction
from campaign.store.scope import all_campaigns
from campaign.store.trials import searching
from campaign.store.trials.searching import TrialFilter as TrialFilter

MOST_SIMILAR = 30


@dataclass(frozen=True)
class FoundTrials:
    """One page of `rows`, out of the `total` that match."""

    rows: tuple[Trials, ...]
    total: int


@dataclass(frozen=True)
class Sighting:
    """A row of `trials` of one unit, in the `campaign` that has these `terms`."""

    campaign: str
    terms: Terms
    trials: Trials


@dataclass(frozen=True)
class UnitRecord:
    """Every trial of a serial, latest first and with the voided ones, and some `similar` serials that contain it."""

    sightings: tuple[Sighting, ...]
    similar: tuple[str, ...]


def find_trials(
    store: Store, name: str, wanted: TrialFilter, *, limit: int, offset: int = 0, oldest_first: bool = False
) -> FoundTrials:
    """Rows of the campaign `name` in their order of entry, by default from the latest."""
    with open_campaign(store, name) as stored:
        rows, total = searching.matching(stored, wanted, limit, offset, oldest_first=oldest_first)
    return FoundTrials(tuple(rows), total)


def find_serial(store: Store, serial: str) -> UnitRecord:
    """A unit's trials in every campaign. Serials match as they do when a rule tells units apart."""
    serial = required_text(serial, "serial")
    unit, part = unit_key(serial), name_key(serial)
    sightings: list[Sighting] = []
    similar: set[str] = set()
    with transaction(store) as connection:
        for scope in all_campaigns(connection, store.actor):
            spellings = []
            for known in searching.serials(scope):
                if unit_key(known) == unit:
                    spellings.append(known)
                elif len(similar) < MOST_SIMILAR and part in name_key(known):
                    similar.add(known)
            if spellings:
                stored = load_campaign(scope)
                rows = searching.with_serials(stored, spellings)
                sightings += (Sighting(scope.name, stored.terms, row) for row in rows)
    sightings.sort(key=lambda found: (found.trials.at, found.trials.trial), reverse=True)
    return UnitRecord(tuple(sightings), tuple(sorted(similar)))
