"""What an import did, and what the user should know about it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting, UseCase
from campaign.basics.text import listing, name_key, quoted
from campaign.intake.spool import SpooledTrials
from campaign.reporting.wording.qualification_wording import possible_failures, unread_parts
from campaign.rules.certificates.unread_columns import Unread
from campaign.rules.records.imports import FileReading
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.status import Status
from campaign.store.campaigns.stored import StoredCampaign

AGAIN, CONFIRM = Setting("again", True), Setting("confirm", True)


@dataclass(frozen=True)
class Imported:
    """What an import stored or, in a dry run, would store.

    imported: the new trials.
    failures: how many of those failed.
    duplicates: the trials left out because the campaign already had them.
    skipped: the rows that are no trial.
    fixes: the fixes recorded, each of which opened a series.
    added_objects: the names of the objects that the files brought.
    dry_run: whether this was only a preview, so that nothing was stored.
    verdict_before: the campaign's verdict without these files.
    verdict: its verdict with them.
    notes: what to check, above all where rows may have been counted wrongly.
    files: how each file was read.
    status: where the campaign stands with these files.
    import_number: the number by which `history` lists it and `void_import` undoes it. None if nothing was stored.
    unread_columns, unread_sheets: what was not read of such files, which certificates name until it is confirmed.
    confirmed_columns: the columns and sheets that earlier imports left unread, and that this one accounts for.
    """

    imported: int
    failures: int
    duplicates: int
    skipped: int
    fixes: int
    added_objects: tuple[str, ...]
    dry_run: bool
    verdict_before: Verdict
    verdict: Verdict
    notes: tuple[str, ...]
    files: tuple[FileReading, ...]
    status: Status
    import_number: int | None = None
    unread_columns: tuple[str, ...] = ()
    unread_sheets: tuple[str, ...] = ()
    confirmed_columns: tuple[str, ...] = ()

    @property
    def changes_record(self) -> bool:
        """Whether there is anything to store."""
        left_out = any(file.failures_left_out for file in self.files)
        return bool(self.imported or self.fixes or self.confirmed_columns or left_out)

    @property
    def message(self) -> str:
        """The counts in one sentence."""
        fixes = f" and {counted(self.fixes, 'fix', 'fixes')}" if self.fixes else ""
        return (
            f"{'Would import' if self.dry_run else 'Imported'} {counted(self.imported, 'trial')} "
            f"({counted(self.failures, 'failure')}){fixes}; {counted(self.duplicates, 'duplicate')}, "
            f"{self.skipped:,} skipped."
        )


@dataclass
class Merged:
    """What one file changed: counts of trials, the numbers of the series that gained some, and the fixes' texts.

    `confirmed` has the columns that it dismisses, and `unread` those of its layout that are still unread.
    """

    imported: int = 0
    failures: int = 0
    duplicates: int = 0
    duplicate_failures: int = 0
    backdated: int = 0
    replaced_passes: int = 0
    failures_first: bool = False
    series: set[int] = field(default_factory=set)
    fixes: list[str] = field(default_factory=list)
    confirmed: list[str] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)


def unread_names(merges: Iterable[Merged], *, of_sheets: bool) -> tuple[str, ...]:
    return tuple(dict.fromkeys(item.name for merged in merges for item in merged.unread if item.is_sheet == of_sheets))


def notes(stored: StoredCampaign, merges: dict[SpooledTrials, Merged], typed: dict[int, int]) -> Iterator[str]:
    """`typed` has the time of the last trial that no row can match, for each series that had one before."""
    for file in merges:
        yield from file.findings.account.notes
    if any(merged.failures_first for merged in merges.values()):
        unknown = (
            "The order of trials in rows of counts is not known. Where such rows have the same time, the failures "
            "are counted first."
        )
        yield Message(
            unknown, " To confirm that the file's order is the order of testing, give ", Setting("order"), "."
        )
    changes = merges.values()
    if unread := unread_parts(unread_names(changes, of_sheets=False), unread_names(changes, of_sheets=True)):
        said = f"Certificates will say that the import did not read {unread}."
        yield Message(said, " If the result does not depend on that, import the file again with ", CONFIRM, ".")
    if left_out := sum(file.findings.account.failures_left_out for file in merges):
        yield f"Certificates will say that the import left out {possible_failures(left_out)}."
    if confirmed := dict.fromkeys(name for merged in changes for name in merged.confirmed):
        yield f"Certificates no longer list these as unread: {listing(map(quoted, confirmed))}."
    if duplicates := sum(merged.duplicates for merged in changes):
        failures = counted(sum(merged.duplicate_failures for merged in changes), "failure")
        known = f"Left out as already imported: {counted(duplicates, 'trial')}, with {failures}."
        yield Message(known, " If they are new trials that only look the same, give ", AGAIN, ".")
    if backdated := sum(merged.backdated for merged in changes):
        yield (
            f"The import has {counted(backdated, 'new trial')} dated before trials or fixes that are already on "
            "record. Each such trial joins the series of its date. However, a new pass is never counted before a "
            "stored failure, and a fix that was recorded earlier does not resolve a new failure. If these trials are "
            "edited copies of earlier rows, void them."
        )
    if typed and any(merged.imported and _overlaps(stored, file, typed) for file, merged in merges.items()):
        entered = Message(
            "Trials were also entered with ",
            UseCase("log_trials"),
            " or ",
            AGAIN,
            " in the period that the file covers.",
        )
        yield Message(entered, " If the file repeats those trials, void one copy.")
    if replaced := sum(merged.replaced_passes for merged in changes):
        yield (
            f"The import has {counted(replaced, 'new failure')} matching a stored pass that is not in the file. If a "
            "row was corrected from pass to fail, void the old pass, because it still counts."
        )
    if actions := dict.fromkeys(action for merged in changes for action in merged.fixes):
        yield f"Fixes, each of which opens a new series: {listing(map(quoted, actions))}."
    runs = {(file.objects[0], file.findings.test_set) for file in merges if file.findings.test_set and file.objects}
    if len(runs) > len(dict(runs)):
        yield (
            "The reports hold different tests, yet each counts as a whole run. Parts of one run must be merged into "
            "one report."
        )
    changed = set().union(*(merged.series for merged in changes))
    if removed := {
        item.name for number, (item, _) in stored.by_series().items() if not item.in_system and number in changed
    }:
        yield (
            "These objects were removed, so their trials are stored but do not count in the verdict: "
            f"{listing(sorted(removed))}."
        )


def _overlaps(stored: StoredCampaign, file: SpooledTrials, typed: dict[int, int]) -> bool:
    own = (series.number for name in file.objects for series in stored.objects[name_key(name)].series)
    return any(number in typed and typed[number] >= (file.earliest or typed[number]) for number in own)
