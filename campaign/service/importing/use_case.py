"""Importing trials from files."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial

from campaign.basics.errors import ConflictError, InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.messages import Setting
from campaign.basics.text import name_key, required_text
from campaign.intake.doubts import Answer, Doubt, DoubtError, Objections
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading
from campaign.intake.spool import SpooledTrials, spool_file
from campaign.intake.trial_files import read_trials
from campaign.rules.trials.units import unit_key
from campaign.service.importing.recording import memories
from campaign.service.importing.storing import StoringOptions, store_files
from campaign.service.importing.summary import Imported
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import Member
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.engine.database import Store
from campaign.store.imports import imported_rows
from campaign.store.scope import CampaignScope, campaign_scope
from campaign.store.trials.writing import failure_times

_NOT_FORGOTTEN = "Nothing was stored, so the campaign still remembers the earlier import options."


def import_trials(
    store: Store,
    name: str,
    files: FilePath | Iterable[FilePath],
    reading: TrialReading | None = None,
    *,
    add_objects: bool = False,
    fixed_after_failure: str | None = None,
    again: bool = False,
    dry_run: bool = False,
    trials_only: bool = False,
    forget: bool = False,
    on_progress: Callable[[str, int], None] | None = None,
    default_zone: str | None = None,
    before_commit: Callable[[Imported], None] | None = None,
) -> Imported:
    """Import trials from tables, JUnit reports or OpenHTF records: all of the files, or nothing.

    store: the database.
    name: the campaign.
    files: a file or files: CSV, TSV, xlsx, xls, ods, JSON, JSON Lines or XML. "-" is standard input.
    reading: how to read them, where the files alone do not say.
    add_objects: add the objects that the campaign lacks. This is implied while it has none.
    fixed_after_failure: a fix to record after every failure, for a historical log that does not name its own.
    again: take rows even if they were imported before. By default those are left out as duplicates.
    dry_run: say what would happen, and store nothing.
    trials_only: refuse files that would add objects or record fixes.
    forget: do not use what the campaign remembers of files with the same header. This reading replaces it.
    on_progress: is told the stage, "Reading" or "Storing", and how many more rows are done.
    default_zone: the zone of a table's times, in place of the local one, if neither `reading` nor the table names one
        and no file with its header was imported before. Reports never take it.
    before_commit: is shown the result while no one else can write. If it raises, nothing is stored.

    Raises DoubtError if the files can be read in more than one way, and InvalidInputError if one cannot be read, gives
    a known id to another trial, or has a fix dated before what is on record. Raises NotFoundError if there is no such
    campaign or object, and ConflictError if a file holds more than `trials_only` allows.
    """
    paths = [files] if isinstance(files, str | os.PathLike) else list(files)
    if not paths:
        raise InvalidInputError("Name at least one file to import.")
    reading, report = reading or TrialReading(), on_progress or (lambda stage, rows: None)
    if reading.lines is not None and len(paths) > 1:
        raise InvalidInputError(
            Setting("lines"),
            " would choose the same lines in every file. Import the file that needs this option separately.",
        )
    usual_fix = None if fixed_after_failure is None else required_text(fixed_after_failure, "fix")
    with campaign_scope(store, name) as scope:
        remembered, needs = [] if forget else memories(scope), needs_of(scope, default_zone)
    with spool_file() as spool:
        # Read before the write lock is taken, so that others can log meanwhile.
        found, objections, on_rows = [], Objections(), partial(report, "Reading")
        for path in paths:
            with objections.gathered():
                found.append(read_trials(path, reading, spool, on_rows, remembered, objections.doubts, needs))
        if len(found) < len(paths):
            objections.raise_any()
        with objections.gathered():
            account_for_exit_status(found, reading.exit_status)
        if all(file.earliest is not None for file in found):
            found.sort(key=lambda file: file.earliest or 0)

        with campaign_scope(store, name, write=True) as scope:
            options = StoringOptions(reading, usual_fix, add_objects=add_objects, again=again, dry_run=dry_run)
            result = store_files(scope, found, objections, options, partial(report, "Storing"))
            if trials_only and (result.fixes or result.added_objects):
                raise ConflictError(
                    "That file would add objects or record fixes, which only an engineer may do. Ask an engineer to "
                    "import it."
                )
            if before_commit:
                before_commit(result)
            if result.import_number is not None:
                return result
            scope.connection.rollback()
            return replace(result, notes=(*result.notes, _NOT_FORGOTTEN)) if forget and not dry_run else result


def needs_of(scope: CampaignScope, default_zone: str | None = None) -> Needs:
    stored = load_campaign(scope)
    series = [series for item in stored.objects.values() for series in item.series]
    fixes = [one.fixed_at for one in series if one.fixed_at is not None]
    failures = [at for times in failure_times(scope).values() for at in times]
    return Needs(
        terms=stored.terms,
        objects=tuple(item.name for item in stored.objects.values() if item.in_system),
        last_trial=max((one.last_at for one in series if one.last_at is not None), default=None),
        last_event=max([*fixes, *failures], default=None),
        digests=imported_rows.digests(scope),
        durations=_latest_durations(stored) if stored.terms.timed else {},
        default_zone=default_zone,
    )


def _latest_durations(stored: StoredCampaign) -> dict[tuple[str, str | None], list[tuple[int, float]]]:
    places, found = stored.by_series(), defaultdict(list)
    for series, serial, at, duration in imported_rows.latest_durations(stored.scope):
        found[name_key(places[series][0].name), serial and unit_key(serial)].append((at, duration))
    return found


def programme_needs(members: Sequence[Member], default_zone: str | None = None) -> dict[str, Needs]:
    """Those of each requirement, by its id."""
    programme = {member.id: needs_of(member.scope, default_zone) for member in members}
    return {label: replace(own, requirement=label, programme=programme) for label, own in programme.items()}


def reading_for(reading: TrialReading, needs: Needs) -> TrialReading:
    """A sheet of results need not name a requirement's only object."""
    is_alone = len(needs.candidates) == 1 and not reading.choices().get("object")
    return replace(reading, object=needs.candidates[0]) if is_alone else reading


def account_for_exit_status(files: Sequence[SpooledTrials], status: int | None) -> None:
    """All files are taken together, since one run may write many. A whole run has been failed by its reader."""
    if not status:
        return
    ended, first = f"The runner ended with exit status {status}", files[0]
    if any(any(batch.failed) for file in files for batch in file.batches()):
        if first.findings.test_set is None:
            first.findings.account.notes.append(f"{ended}. The failures that were read are assumed to be the cause.")
        else:
            first.findings.account.notes.append(f"{ended}, so the run is a failure.")
        return
    answers = [Answer("No, import the trials as they are", (Setting("exit_status", "0"),))]
    if all(file.findings.account.format == "JUnit" for file in files):
        answers.insert(0, Answer("Yes, store the whole run as one failure", (Setting("per", "run"),)))
    question = f"{ended}, but no trial failed. Did something fail that is not in the file?"
    raise DoubtError([Doubt("exit-status", first.source.name, None, question, tuple(answers))])
