"""Reading the other campaigns on the same system."""

from dataclasses import replace

from sqlalchemy import bindparam, exists, func, select

from campaign.rules.certificates.earlier_campaigns import CampaignOnSystem
from campaign.store import tables
from campaign.store.campaigns import requirements
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import DECLARED_TOGETHER
from campaign.store.documents.changes import last_value_entries
from campaign.store.scope import CampaignScope
from campaign.store.trials import corrections

_FAILURES, _TALLIES = tables.failures.c, tables.tallies.c
# One programme's requirements share a system and an object's name, and still are not attempts at one another.
_OTHERS = (
    select(tables.campaigns.c.id, tables.campaigns.c.uid, tables.campaigns.c.name)
    .where(
        tables.campaigns.c.uid != bindparam("uid"),
        tables.campaigns.c.uid.not_in(DECLARED_TOGETHER),
        exists().where(
            _TALLIES.campaign_id == tables.campaigns.c.id, (_TALLIES.failures > 0) | _TALLIES.measures.is_not(None)
        ),
    )
    .order_by(tables.campaigns.c.id)
)


def attempts_at_system(scope: CampaignScope) -> tuple[CampaignOnSystem, list[CampaignOnSystem]] | None:
    """The campaign, and the others that name its system and have more than plain passes. None if there are none."""
    if not (systems := requirements.systems_named(scope)):
        return None
    scopes = (replace(scope, **row._mapping) for row in scope.all(_OTHERS, uid=scope.uid))
    others = [_attempt(other) for other in scopes if systems & requirements.systems_named(other)]
    return (_attempt(scope), others) if others else None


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
