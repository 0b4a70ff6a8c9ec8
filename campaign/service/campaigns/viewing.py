"""Questions about campaigns. None of these writes."""

from dataclasses import replace

from campaign.basics.errors import ConflictError
from campaign.basics.messages import UseCase
from campaign.basics.values import Number, amount, whole
from campaign.rules.records.history import History
from campaign.rules.verdict import steps
from campaign.rules.verdict.status import Status, unit_statuses
from campaign.rules.verdict.steps import NextSteps
from campaign.service.campaigns.tracking import all_work, tracked
from campaign.store.campaigns.loading import open_campaign
from campaign.store.campaigns.programmes import load_subject
from campaign.store.documents import approvals, certificates
from campaign.store.engine.database import Store
from campaign.store.imports import import_records
from campaign.store.scope import CAMPAIGN, any_scope
from campaign.store.trials import attachments, history_queries
from campaign.store.trials.recounting import recount
from campaign.store.trials.trial_rows import current_units


def status(store: Store, name: str, *, units: bool = False) -> Status:
    """Where the campaign `name` in `store` stands: its verdict, its bounds and each object's progress.

    units: in a life or MTBF test, also list the units of each current series.

    Raises NotFoundError if there is no such campaign, and ConflictError for the units of any other kind of test.
    """
    with open_campaign(store, name) as stored:
        found = tracked(stored, approvals.status_with_approval(stored))
        if units and not stored.terms.timed:
            raise ConflictError(
                "Only a life or MTBF test has units on test. For the trials, see ", UseCase("history"), "."
            )
        return replace(found, units=unit_statuses(found.judgement, current_units(stored))) if units else found


def next_steps(store: Store, name: str, *, assume: Number | None = None, mttf: Number | None = None) -> NextSteps:
    """What to do now in the campaign `name` in `store`: fixes and reviews, then tests.

    assume: every object's reliability, or MTBF, for the odds. By default, that of a good design.
    mttf: also give the run that each defence needs to show this mean time to failure.

    Raises NotFoundError if there is no such campaign, and ConflictError for `mttf` with no defences.
    """
    target = None if mttf is None else amount(mttf, "mean time to failure")
    with open_campaign(store, name) as stored:
        return steps.next_steps(stored.scope.name, stored.judge(), current_units(stored), assume, target)


def list_campaigns(store: Store) -> tuple[Status, ...]:
    """The status of every campaign in `store`, oldest first.

    Raises StoreError if there is no database.
    """
    return tuple(work.statuses[0] for work in all_work(store) if work.noun == CAMPAIGN)


def history(
    store: Store, name: str, object_name: str | None = None, *, limit: int | None = 1000, offset: int = 0
) -> History:
    """The series, fixes, failures, corrections, certificates, imports and trials of the campaign `name` in `store`.

    object_name: show only this object.
    limit, offset: give so many rows of trials (None for all), after skipping so many of the latest.

    Raises NotFoundError if there is no such campaign or object.
    """
    limit, offset = None if limit is None else whole(limit, "limit"), whole(offset, "offset")
    with open_campaign(store, name) as stored:
        only = None if object_name is None else stored.find(object_name)
        items = stored.objects.values() if only is None else [only]
        judgement, shown = stored.judge(), {item.name for item in items}
        failing = [series.number for item in items for series in item.series if series.tally.reported_failures]
        failures = history_queries.failures(stored, judgement, recount(stored, failing))
        trials, trial_rows = history_queries.trial_page(stored, only, limit, offset)
        return History(
            name=stored.scope.name,
            series=tuple(item for item in history_queries.series_history(stored, judgement) if item.object in shown),
            failures=tuple(item for item in failures if item.object in shown),
            corrections=tuple(item for item in history_queries.corrections(stored) if item.object in shown),
            certificates=certificates.issued(load_subject(stored.scope), [judgement]),
            trials=trials,
            trial_rows=trial_rows,
            interruptions=tuple(item for item in history_queries.interruptions(stored) if item.object in shown),
            imports=import_records.records(stored.scope),
            attachments=tuple(item for item in attachments.listed(stored) if item.object in shown),
            approvals=approvals.approvals(stored),
        )


def is_programme(store: Store, name: str) -> bool:
    with any_scope(store, name) as scope:
        return scope.is_programme
