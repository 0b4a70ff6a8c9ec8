"""Recording fixes."""

from datetime import date

from campaign.basics import times
from campaign.basics.errors import ConflictError
from campaign.basics.fields import read_fields
from campaign.rules.fields.trials import FIX_FIELDS
from campaign.rules.records.series import in_a_message
from campaign.service.campaigns.objects import keep_if_failed
from campaign.service.trials import retries
from campaign.service.trials.progress import Progress, progress_of
from campaign.store.campaigns import writes
from campaign.store.campaigns.loading import open_campaign
from campaign.store.engine.database import Store
from campaign.store.ledger.entries import Entry
from campaign.store.trials import tallies


def record_fix(
    store: Store,
    name: str,
    object_name: str | None = None,
    *,
    action: str,
    cause: str | None = None,
    at: str | date | None = None,
    series: int | None = None,
    id: str | None = None,
    revision: str | None = None,
) -> Progress:
    """Record a correction or a design change of `object_name`, which opens its next series.

    store, name: the database and the campaign.
    object_name: may be left out if the campaign has one object.
    action, cause: what was changed, and why the object had failed.
    at: when. With no time, the fix follows all else.
    series: the series that the fix is meant to close. It is refused unless that one is still current.
    id: your own id for this fix, as for `log_trials`.
    revision: the object's revision or lot from now on.

    Raises InvalidInputError for a bad value, NotFoundError if there is no such campaign or object, and ConflictError if
    the object was removed, has moved on to another series, has a later trial or fix, or has the id for another fix.
    """
    given = {"id": id, "action": action or "", "cause": cause, "at": at, "revision": revision, "series": series}
    given_id, action, cause, stated, revision, believed = read_fields(FIX_FIELDS, given).values()
    with open_campaign(store, name, write=True) as stored:
        if given_id and (earlier := retries.fixed_before(stored, stored.find(object_name), given_id, action)):
            return earlier
        item, entry = stored.find_active(object_name), Entry(stored.scope)
        if believed not in (None, len(item.series)):
            raise ConflictError(
                f"The fix is for series {believed} of {in_a_message(item.name)}, and its current series is "
                f"{len(item.series)}. Nothing was stored. Look at where it stands before you record a fix."
            )
        closed = item.series[-1].tally
        keep_if_failed(stored, entry, item, stored.judge())
        fix = writes.NewFix(item, item.timeline([]).fix_time(stated, times.now()), stated and stated.day, action)
        writes.open_series(entry, [fix], cause, revision)
        tallies.refresh_on_closing(stored, item.series[-2:-1])
        entry.seal("fix", f"Opened series {len(item.series)} of {item.name}")
        notes = []
        if closed.trials and not closed.possible_failures:
            tested = stored.terms.words.tested([closed])
            notes.append(f"The series that this fix closes had no failure. Its {tested} will not count in the new one.")
        progress = progress_of(stored, item, stored.judge(), notes)
        if given_id:
            retries.remember_fixed(stored, item, given_id, progress, action=action)
        return progress
