"""Reading the other campaigns on the same system."""

from dataclasses import replace
from functools import cached_property

from sqlalchemy import Connection, exists, func, select

from campaign.rules.certificates.earlier_campaigns import CampaignOnSystem
from campaign.store import tables
from campaign.store.campaigns import requirements
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import DECLARED_TOGETHER
from campaign.store.documents.changes import last_value_entries
from campaign.store.engine.driver import Query
from campaign.store.scope import CampaignScope
from campaign.store.trials import corrections

_FAILURES, _TALLIES = tables.failures.c, tables.tallies.c
_REQUIREMENTS, _CAMPAIGNS = tables.requirements.c, tables.campaigns.c
_HAS_MORE_THAN_PASSES = exists().where(
    _TALLIES.campaign_id == _CAMPAIGNS.id, (_TALLIES.failures > 0) | _TALLIES.measures.is_not(None)
)
_SYSTEMS = Query(
    select(_CAMPAIGNS.id, _CAMPAIGNS.uid, _CAMPAIGNS.name, _REQUIREMENTS.system)
    .where(_REQUIREMENTS.campaign_id == _CAMPAIGNS.id, _REQUIREMENTS.system.is_not(None), _HAS_MORE_THAN_PASSES)
    .order_by(_CAMPAIGNS.id)
)
_SIBLINGS = Query(DECLARED_TOGETHER)


class Systems:
    """The campaigns of each system that have more than plain passes. One can serve a whole transaction that reads."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._attempts: dict[int, CampaignOnSystem] = {}

    @cached_property
    def _by_system(self) -> dict[str, dict[int, tuple[str, str]]]:
        found: dict[str, dict[int, tuple[str, str]]] = {}
        for key, uid, name, system in _SYSTEMS.rows(self._connection):
            found.setdefault(requirements.system_key(system), {})[key] = uid, name
        return found

    def others(self, scope: CampaignScope) -> list[CampaignScope]:
        """One programme's requirements share a system and an object's name, and are not attempts at one another."""
        named = (self._by_system.get(system, {}) for system in requirements.systems_named(scope))
        alike = {key: names for own in named for key, names in own.items() if key != scope.id}
        siblings = {uid for (uid,) in scope.all(_SIBLINGS, uid=scope.uid)} if alike else set()
        return [
            replace(scope, id=key, uid=uid, name=name)
            for key, (uid, name) in sorted(alike.items())
            if uid not in siblings
        ]

    def attempts(self, scope: CampaignScope) -> tuple[CampaignOnSystem, list[CampaignOnSystem]] | None:
        """The campaign, and the others on its system. None if there are none."""
        others = list(map(self._attempt, self.others(scope)))
        return (self._attempt(scope), others) if others else None

    def _attempt(self, scope: CampaignScope) -> CampaignOnSystem:
        if scope.id not in self._attempts:
            self._attempts[scope.id] = _attempt(scope)
        return self._attempts[scope.id]


def _attempt(scope: CampaignScope) -> CampaignOnSystem:
    stored, last_trial = load_campaign(scope), scope.latest(tables.trials)
    first_failure, owners = scope.first_entry(tables.failures), stored.by_series()
    latest = scope.select(tables.failures, _FAILURES.series, func.max(_FAILURES.entry).label("entry"))
    rows = scope.all(latest.where(corrections.failure_stands(scope)).group_by(_FAILURES.series).order_by("entry"))
    entries = {owners[series][0].name: entry for series, entry in rows}
    first_trial = scope.first_entry(tables.trials)
    return CampaignOnSystem(
        name=scope.name,
        judgement=stored.judge(),
        declared=(scope.written_at(1), scope.id),
        first_trial=first_trial and scope.written_at(first_trial),
        first_failure=first_failure and scope.written_at(first_failure),
        last_trial=last_trial and scope.written_at(last_trial.entry),
        last_failures={name: scope.written_at(entry) for name, entry in entries.items()},
        last_values={
            (owners[series][0].name, owners[series][1].ordinal): scope.written_at(entry)
            for series, entry in (last_value_entries(scope) if stored.rule.weighs_values else {}).items()
        },
    )
