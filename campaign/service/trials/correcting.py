"""Voids and waivers. Neither deletes anything, and both appear on the certificate."""

from collections.abc import Iterator
from itertools import chain

from campaign.basics.errors import ConflictError, InvalidInputError, NotFoundError
from campaign.basics.formats import numbered_trials
from campaign.basics.messages import Setting, UseCase
from campaign.basics.text import quoted, required_text
from campaign.basics.values import whole
from campaign.rules.verdict.judging import refuse_needless_law_waiver, refuse_unwaivable
from campaign.rules.verdict.status import Status
from campaign.stats.numerics.exact import MAX_TRIALS
from campaign.store.campaigns.loading import open_campaign
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.engine.database import Store
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope
from campaign.store.trials import corrections, tallies
from campaign.store.trials.corrections import TrialRange
from campaign.store.trials.recounting import recount


def void_trials(
    store: Store, name: str, trial: int, *, reason: str, through: int | None = None, keep_time: bool = False
) -> Status:
    """Strike out a mistaken or invalid trial of the campaign `name` in `store`.

    trial, through: the trial's number and, for a range, that of the last one.
    reason: why. It appears on the certificate.
    keep_time: in a life or MTBF test, for failures that are not the product's. Their running time still counts.

    Raises NotFoundError if there is no such trial, and ConflictError if all of them are voided already.
    """
    reason, (first, last) = required_text(reason, "reason"), _span(trial, through)
    with open_campaign(store, name, write=True) as stored:
        entry = Entry(stored.scope)
        if keep_time:
            _admit_keeping_time(stored, first, last)
        if not strike_out(stored, entry, first, last, reason, keep_time=bool(keep_time)):
            raise ConflictError(
                f"Trial {first} is already voided." if first == last else "Those trials are already voided."
            )
        entry.seal("void", f"Voided {numbered_trials(first, last)}")
        return stored.status()


def _span(trial: int, through: int | None) -> tuple[int, int]:
    first = whole(trial, "trial number", least=1, most=MAX_TRIALS)
    return first, first if through is None else whole(through, "last trial number", least=first, most=MAX_TRIALS)


def _admit_keeping_time(stored: StoredCampaign, first: int, last: int) -> None:
    setting = Setting("keep_time", True)
    if not stored.terms.timed:
        raise InvalidInputError(setting, " is for a life or MTBF test. Leave it out.")
    if corrections.failures_among(stored.scope, first, last) < sum(
        item.size for item in _trials(stored.scope, first, last)
    ):
        raise ConflictError(setting, " is only for failures, and these trials include a pass. Give only failures.")


def strike_out(
    stored: StoredCampaign,
    entry: Entry,
    first: int,
    last: int,
    reason: str,
    *,
    keep_time: bool = False,
    undone: bool = False,
) -> int:
    """Void those of the trials from `first` to `last` that still stand, and return how many they are."""
    ranges, places = _trials(stored.scope, first, last), stored.by_series()
    touched = {item.series for item in ranges}
    earlier = corrections.voids(stored.scope, touched)
    if struck := list(_without(ranges, earlier)) if earlier else ranges:
        corrections.add(entry, "void", struck, reason, keep_time=keep_time, undone=undone)
        tallies.refresh(stored, [places[number][1] for number in touched])
    return sum(item.size for item in struck)


def waive_failure(store: Store, name: str, trial: int, *, reason: str, through: int | None = None) -> Status:
    """Let a failure of the campaign `name` in `store` stand without a new fix.

    That is a late failure, or one that was entered behind a fix which covers it. For one that was logged beyond the
    length of a life test, the waiver says that its unit still worked at that length.

    trial, through: the failure's trial number and, for every failure in a range, that of the last trial.
    reason: why. It appears on the certificate.

    Raises NotFoundError if there is no such trial, and ConflictError if any of the failures cannot be waived.
    """
    reason, (first, last) = required_text(reason, "reason"), _span(trial, through)
    with open_campaign(store, name, write=True) as stored:
        rows, places = _trials(stored.scope, first, last), stored.by_series()
        touched = {row.series for row in rows}
        counts = [found.counted for found in recount(stored, touched).values()]
        doubted = (mark for count in counts for mark in count.survivals if mark.unvouched or mark.waived)
        marks = {mark.trial: mark for mark in chain(doubted, *(count.marks for count in counts))}
        subject = f"Trial {first}" if first == last else f"Each of trials {first} to {last}"
        if not (failed := [row for row in rows if row.first in marks]):
            raise ConflictError(
                f"{subject} counts as a pass or is voided, and only a late failure can be waived. See ",
                UseCase("history"),
                ".",
            )
        if not (waived := [row for row in failed if not marks[row.first].waived]):
            raise ConflictError(
                f"Trial {first} is already waived." if first == last else "Those failures are already waived."
            )
        judgement = stored.judge()
        for row in waived:
            item, series = places[row.series]
            refuse_unwaivable(judgement, stored.standing(item, judgement), series.ordinal, marks[row.first])
        entry = Entry(stored.scope)
        corrections.add(entry, "waive", waived, reason)
        tallies.refresh(stored, [places[number][1] for number in {row.series for row in waived}])
        entry.seal("waive", f"Waived {numbered_trials(first, last)}")
        return stored.status()


def waive_normality(store: Store, name: str, *, reason: str) -> Status:
    """Let the doubt about the law of the values stand, in the campaign `name` in `store`. A later void ends it.

    reason: why the values can be relied on all the same. It appears on the certificate.

    Raises ConflictError unless that doubt is holding the campaign back.
    """
    reason = required_text(reason, "reason")
    with open_campaign(store, name, write=True) as stored:
        active = stored.judge().active
        refuse_needless_law_waiver(active[0] if active else None)
        entry, series = Entry(stored.scope), stored.find(active[0].record.name).series[-1]
        corrections.waive_law(entry, series.number, reason)
        tallies.refresh(stored, [series])
        entry.seal("waive", "Waived the doubt about the law of the values")
        return stored.status()


def _trials(scope: CampaignScope, first: int, last: int) -> list[TrialRange]:
    if last > (recorded := corrections.last_trial(scope)):
        raise NotFoundError(
            f"There is no trial {last}: {quoted(scope.name)} has {recorded:,}. For their numbers, see ",
            UseCase("history"),
            ".",
        )
    return corrections.trial_ranges(scope, first, last)


def _without(ranges: list[TrialRange], voids: list[TrialRange]) -> Iterator[TrialRange]:
    """The parts of the ranges that lie between earlier voids. Both lists are in order."""
    pending = voids[::-1]
    for item in ranges:
        start = item.first
        while pending and pending[-1].first < item.end:
            void = pending.pop()
            if void.first > start:
                yield item.between(start, void.first)
            start = max(start, void.end)
        if start < item.end:
            yield item.between(start, item.end)
