"""Storing files that have been read, in one campaign."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from campaign.basics.errors import NotFoundError
from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import find_name, listing, loose_key, name_key, quoted, suggestion
from campaign.intake.columns.headers import choose_column
from campaign.intake.doubts import Objections
from campaign.intake.readings import TrialReading
from campaign.intake.spool import SpooledTrials
from campaign.rules.verdict.judgement import State
from campaign.service.campaigns.objects import fit_plan_to_objects
from campaign.service.importing.accounting import EarlierFiles, doubt_duplicates
from campaign.service.importing.duplicates import DuplicateFinder
from campaign.service.importing.merging import Merge
from campaign.service.importing.recording import record_file
from campaign.service.importing.summary import Imported, Merged, notes, unread_names
from campaign.service.importing.zoneless import doubt_zones
from campaign.store.campaigns import writes
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.imports import import_records, imported_rows
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope
from campaign.store.trials import corrections, tallies
from campaign.store.trials.recounting import recount
from campaign.store.trials.writing import TrialWriter


@dataclass(frozen=True)
class StoringOptions:
    reading: TrialReading
    usual_fix: str | None = None
    add_objects: bool = False
    again: bool = False
    dry_run: bool = False


def store_files(
    scope: CampaignScope,
    found: list[SpooledTrials],
    objections: Objections,
    options: StoringOptions,
    on_rows: Callable[[int], None],
) -> Imported:
    """Unless the result has an `import_number`, the caller must roll back what this wrote."""
    reading, again = options.reading, options.again
    stored, entry = load_campaign(scope), Entry(scope)
    before = stored.judge()
    match_apostrophes(stored, found)
    with objections.gathered():
        added = _add_objects(stored, entry, found, options.add_objects)
        _refuse_overridden_objects(stored, found, reading.object)
        doubt_zones(stored, found, again)
    objections.raise_any()
    if added:
        fit_plan_to_objects(stored, entry, before)
    writer, last_trial = TrialWriter(stored, entry), corrections.last_trial(scope)
    finder, typed = DuplicateFinder(stored, found), imported_rows.last_typed_times(scope)
    merges, earlier = dict[SpooledTrials, Merged](), EarlierFiles(scope)
    for file in found:
        merge = Merge(
            stored,
            entry,
            writer,
            file,
            options.usual_fix,
            again=again,
            more_files=file is not found[-1],
            order_vouched=reading.order is not None,
        )
        if (telling := earlier.column_telling_apart(file)) is not None:
            finder.match_every_detail(file)
        merge.survey(finder)
        if telling is not None and merge.merged.duplicates:
            doubt_duplicates(file, telling, merge.merged, reading)
        merge.store(on_rows)
        earlier.add(file, merge.merged)
        record_file(stored, entry, file, merge.merged, reading.object, again)
        merges[file] = merge.merged
    places, changed = stored.by_series(), set().union(*(merged.series for merged in merges.values()))
    tallies.refresh_after_import(stored, [places[number][1] for number in changed], last_trial + 1)
    closed = (item.series[writer.series_open.get(item.number, 1) - 1 : -1] for item in stored.objects.values())
    tallies.refresh_on_closing(stored, (series for own in closed for series in own if series.number not in changed))
    keep_failed_series(stored, entry, writer.series_open)

    status = stored.status()
    result = Imported(
        imported=sum(merged.imported for merged in merges.values()),
        failures=sum(merged.failures for merged in merges.values()),
        duplicates=sum(merged.duplicates for merged in merges.values()),
        skipped=sum(file.findings.account.skipped for file in found),
        fixes=sum(len(merged.fixes) for merged in merges.values()),
        added_objects=tuple(added),
        dry_run=options.dry_run,
        verdict_before=before.verdict,
        verdict=status.verdict,
        notes=tuple(dict.fromkeys(notes(stored, merges, typed))),
        files=tuple(file.findings.account for file in found),
        status=status,
        unread_columns=unread_names(merges.values(), of_sheets=False),
        unread_sheets=unread_names(merges.values(), of_sheets=True),
        confirmed_columns=tuple(dict.fromkeys(name for merged in merges.values() for name in merged.confirmed)),
    )
    if options.dry_run or not result.changes_record:
        return result
    only_confirms = result.confirmed_columns and not (result.imported or result.fixes)
    did = "Confirmed the reading of" if only_confirms else f"Imported {counted(result.imported, 'trial')} from"
    entry.seal("import", f"{did} {counted(len(found), 'file')}")
    return replace(result, import_number=import_records.last_number(scope))


def _add_objects(stored: StoredCampaign, entry: Entry, found: list[SpooledTrials], allowed: bool) -> list[str]:
    unknown: dict[str, str] = {}
    for file in found:
        for name in file.objects:
            if name_key(name) not in stored.objects:
                unknown.setdefault(name_key(name), name)
    names = list(unknown.values())
    if names and stored.objects and not allowed:
        hint = suggestion(names[0], (item.name for item in stored.objects.values()))
        problem = f"{quoted(stored.scope.name)} has no object {listing(map(quoted, names))}. {hint}"
        raise NotFoundError(problem, " To add new objects, give ", Setting("add_objects", True), ".")
    writes.add_objects(entry, stored, names)
    return names


def _refuse_overridden_objects(stored: StoredCampaign, found: list[SpooledTrials], object_name: str | None) -> None:
    """An object for every row is easily taken for a filter, and would credit one object with the trials of others."""
    if not object_name:
        return
    for file in found:
        for key, header in file.findings.overridden_names.items():
            if key in stored.objects and key != name_key(object_name):
                named, setting = f"Column {quoted(header)} names {quoted(stored.objects[key].name)}", Setting("object")
                cause = Message(named, ", and ", setting, " would give those rows to another object.")
                way_out = Message(
                    "Leave out ", setting, ", or give ", choose_column("object", ""), " to ignore the column."
                )
                raise file.source.error(Message(cause, " ", way_out))


def match_apostrophes(stored: StoredCampaign, files: Iterable[SpooledTrials]) -> None:
    """A new object takes its first spelling. Objects that the campaign holds apart stay apart."""
    alike: dict[str, list[str]] = {}
    for item in stored.objects.values():
        alike.setdefault(loose_key(item.name), []).append(item.name)

    def spelling(name: str) -> str:
        return find_name(name, alike.setdefault(loose_key(name), [name])) or name

    for file in files:
        # A program wrote the names in a report, so two spellings there are two tests.
        if file.findings.account.format == "table":
            file.respell(spelling)


def keep_failed_series(stored: StoredCampaign, entry: Entry, open_before: dict[int, int]) -> None:
    """Under a shared allowance that depends on the other objects at the time, so the files' events are replayed.

    `open_before` has the place of the series that each object had open before the import.
    """
    judgement = stored.judge()
    involved = [
        (series, following, standing.planned)
        for item, standing in zip(stored.objects.values(), judgement.standings, strict=True)
        for series, following in zip(item.series, [*item.series[1:], None], strict=True)
        if item.in_system and series.ordinal >= open_before.get(item.number, 1) and series.tally.charged
    ]
    if not any(following for _, following, _ in involved):
        return
    counts = recount(stored, [series.number for series, _, _ in involved])
    # Events go by time and then by trial. A fix follows its own series' last failure.
    failures = [
        (mark.at, mark.trial, False, index)
        for index, (series, _, required) in enumerate(involved)
        for mark in counts[series.number].counted.marks
        if not judgement.rule.comes_late(mark, required)
    ]
    fixes = [
        (following.fixed_at or 0, max(mark.trial for mark in counts[series.number].counted.marks), True, index)
        for index, (series, following, _) in enumerate(involved)
        if following
    ]
    charged: Counter[int] = Counter()
    for _, _, is_fix, index in sorted(failures + fixes):
        series, _, required = involved[index]
        if not is_fix:
            charged[index] += 1
            continue
        if judgement.rule.state(series.tally, required, charged.total()) is State.FAILED:
            writes.keep_as_failed(entry, series)
        del charged[index]
