"""Owners, due dates and forecasts, and the list of all the laboratory's work."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple, TypeVar

from campaign.basics import times
from campaign.rules.records.tracking import Tracking
from campaign.rules.verdict import forecast
from campaign.rules.verdict.judgement import State, Verdict
from campaign.rules.verdict.programmes import verdict_of
from campaign.rules.verdict.status import Status
from campaign.store.campaigns import activity
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import StoredSubject, load_subject
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.documents import certificates
from campaign.store.documents.earlier_campaigns import Systems
from campaign.store.engine.database import Store, remembered, transaction
from campaign.store.scope import CampaignScope, all_scopes
from campaign.store.trials.trial_rows import current_units

_Kept = TypeVar("_Kept")


class Work(NamedTuple):
    """A campaign with its own status, or a programme with those of its campaigns. `noun` says which."""

    name: str
    noun: str
    statuses: Sequence[Status]
    tracking: Tracking

    @property
    def verdict(self) -> Verdict:
        return verdict_of(status.verdict for status in self.statuses)


def tracked(stored: StoredCampaign, status: Status | None = None, systems: Systems | None = None) -> Status:
    """The campaign's `status`, with its tracking filled in."""
    status = status or stored.status()
    status = replace(status, last_activity=activity.last_activity(stored.scope))
    own = tracking_of(load_subject(stored.scope), [status], systems)
    if ending := _forecast(stored, status):
        own = replace(own, forecast=ending.day, pace=ending.pace)
    return replace(status, **vars(own))


def tracking_of(subject: StoredSubject, statuses: Sequence[Status], systems: Systems | None = None) -> Tracking:
    """`statuses` are those of its members, with their last activity and their forecasts."""
    (owner, due), verdict = activity.assignment(subject.scope), verdict_of(status.verdict for status in statuses)
    judgements = [status.judgement for status in statuses]
    issued = certificates.issued(subject, judgements, systems) if verdict is Verdict.ACCEPTED else ()
    certified = any(item.current for item in issued)
    last: list[datetime | None] = [status.last_activity for status in statuses]
    last += [activity.last_activity(subject.scope)] if subject.children else []
    return Tracking(
        owner=owner,
        due=due,
        overdue=due is not None and due < times.today() and not certified and verdict is not Verdict.REJECTED,
        certified=certified,
        last_activity=max(filter(None, last), default=None),
        forecast=forecast.of_programme(statuses),
    )


def _forecast(stored: StoredCampaign, status: Status) -> forecast.Forecast | None:
    """While a failure waits for its fix, nobody knows when testing will go on."""
    today, terms = times.today(), stored.terms
    first_day = forecast.first_recent_day(today)
    since = times.midnight_of(first_day)
    recent = [series for _, series in stored.by_series().values() if (series.last_at or since - 1) >= since]
    if status.verdict is not Verdict.IN_PROGRESS or not recent:
        return None
    units = current_units(stored) if terms.timed else {}
    unfinished = [standing for standing in status.judgement.active if standing.state is State.OPEN]
    left = sum(float(terms.work_left(standing, units.get(standing.record.name, ()))) for standing in unfinished)
    if terms.timed:
        pace = forecast.pace_of_units([unit for item in unfinished for unit in units[item.record.name]], today)
    else:
        done = activity.trials_by_day(stored.scope, [series.number for series in recent], first_day)
        pace = forecast.pace_of(done, today)
    return forecast.forecast(pace, left, today)


def all_work(store: Store) -> list[Work]:
    """Every campaign and programme, oldest first."""
    with transaction(store) as connection:
        scopes, lister = (
            all_scopes(connection, store.actor),
            _Lister(store, activity.heads(connection), Systems(connection)),
        )
        statuses = {scope.uid: lister.status(scope) for scope in scopes if not scope.is_programme}
        found = []
        for scope in scopes:
            if scope.is_programme:
                subject = load_subject(scope, scopes)
                own = [statuses[member.scope.uid] for member in subject.members]
                found.append(Work(scope.name, scope.kind, own, lister.tracking(subject, own)))
            else:
                found.append(Work(scope.name, scope.kind, [statuses[scope.uid]], statuses[scope.uid]))
        return found


class _Lister:
    """It works a status out again only after a write that bears on it, or on a new day."""

    def __init__(self, store: Store, heads: Mapping[int, str], systems: Systems) -> None:
        self._store, self._today = store, times.today()
        self._heads, self._systems = heads, systems

    def status(self, scope: CampaignScope) -> Status:
        return self._remembered(scope, [scope], lambda: tracked(load_campaign(scope), systems=self._systems))

    def tracking(self, subject: StoredSubject, statuses: Sequence[Status]) -> Tracking:
        return self._remembered(subject.scope, subject.children, lambda: tracking_of(subject, statuses, self._systems))

    def _remembered(
        self, scope: CampaignScope, members: Sequence[CampaignScope], work_out: Callable[[], _Kept]
    ) -> _Kept:
        # A failure in another campaign on the same system can put a certificate out of date.
        others = (other for member in members for other in self._systems.others(member))
        state = self._today, [self._heads[own.id] for own in (scope, *members, *others)]
        return remembered(self._store, ("tracking", scope.uid), state, work_out)
