"""Telling the reader what the campaign needs."""

from campaign.intake.needs import Needs
from campaign.store import imports
from campaign.store.loading import load_campaign
from campaign.store.scope import CampaignScope
from campaign.store.trials import failure_times


def needs_of(scope: CampaignScope, default_zone: str | None = None) -> Needs:
    stored = load_campaign(scope)
    series = [series for item in stored.objects.values() for series in item.series]
    fixes = [one.fixed_at for one in series if one.fixed_at is not None]
    failures = [at for times in failure_times(scope).values() for at in times]
    return Needs(
        name=scope.name,
        terms=stored.terms,
        objects=tuple(item.name for item in stored.objects.values() if item.in_system),
        last_trial=max((one.last_at for one in series if one.last_at is not None), default=None),
        last_event=max([*fixes, *failures], default=None),
        digests=imports.digests(scope),
        default_zone=default_zone,
    )
