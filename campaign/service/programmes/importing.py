"""Importing a sheet of results into a programme's requirements."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing
from campaign.intake.doubts import Objections
from campaign.intake.readings import TrialReading
from campaign.intake.spool import SpooledTrials, spool_file
from campaign.intake.trial_files import read_trials
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.programmes import ProgrammeStatus
from campaign.service.documents.dossiers import subject_of
from campaign.service.importing.recording import shared_memories
from campaign.service.importing.storing import StoringOptions, store_files
from campaign.service.importing.summary import Imported
from campaign.service.importing.use_case import programme_needs, reading_for
from campaign.store.campaigns.programmes import open_programme
from campaign.store.engine.database import Store


@dataclass(frozen=True)
class ProgrammeImport:
    """What a sheet of results stored or, in a `dry_run`, would store.

    imported, failures, duplicates: the new trials, those of them that failed, and the trials already on record.
    requirements: the import of each requirement that the sheet has results for, by its id.
    notes: what to check.
    verdict, status: where the programme stands with this sheet.
    unread_columns: the columns that were not read, which certificates name until they are confirmed.
    """

    imported: int
    failures: int
    duplicates: int
    dry_run: bool
    verdict: Verdict
    notes: tuple[str, ...]
    requirements: dict[str, Imported]
    status: ProgrammeStatus
    unread_columns: tuple[str, ...] = ()

    @property
    def changes_record(self) -> bool:
        """Whether there is anything to store."""
        return any(own.changes_record for own in self.requirements.values())

    @property
    def message(self) -> str:
        """The counts in one sentence."""
        return (
            f"{'Would import' if self.dry_run else 'Imported'} {counted(self.imported, 'trial')} "
            f"({counted(self.failures, 'failure')}); {counted(self.duplicates, 'duplicate')}."
        )


def import_programme(
    store: Store,
    name: str,
    file: FilePath,
    reading: TrialReading | None = None,
    *,
    again: bool = False,
    dry_run: bool = False,
    forget: bool = False,
    default_zone: str | None = None,
    before_commit: Callable[[ProgrammeImport], None] | None = None,
) -> ProgrammeImport:
    """Import a sheet of results into the programme `name` in `store`: for all of its requirements, or for none.

    file: a table with a row for each unit, and a column of outcomes or values headed by each requirement's id. An
        empty cell is no trial. Or a table with a row for each result or count of results, which names its requirement.
    reading, again, dry_run, forget, default_zone, before_commit: as for `import_trials`.

    Raises DoubtError if the file can be read in more than one way, InvalidInputError if it cannot be read, and
    NotFoundError if there is no such programme.
    """
    reading = _checked(reading or TrialReading(), file)
    with open_programme(store, name) as stored:
        needs, known = programme_needs(stored.members, default_zone), {} if forget else shared_memories(stored.members)
    readings = {label: reading_for(reading, own) for label, own in needs.items()}
    objections, found = Objections(), dict[str, SpooledTrials]()
    with spool_file() as spool:
        # Read before the write lock is taken, so that others can log meanwhile.
        for label, own in readings.items():
            with objections.gathered():
                read = read_trials(file, own, spool, _quietly, known.get(label, ()), objections.doubts, needs[label])
                found |= {label: read} if read.findings.account.rows else {}
        objections.raise_any()
        with open_programme(store, name, write=True) as stored:
            results = {}
            for member in (member for member in stored.members if member.id in found):
                options = StoringOptions(readings[member.id], again=again)
                savepoint = member.scope.connection.begin_nested()
                results[member.id] = store_files(member.scope, [found[member.id]], objections, options, _quietly)
                if results[member.id].import_number is None:
                    savepoint.rollback()
                else:
                    savepoint.commit()
            status = subject_of(stored).whole
            if dry_run:
                stored.scope.connection.rollback()
                results = {label: replace(own, dry_run=True, import_number=None) for label, own in results.items()}
            result = ProgrammeImport(
                imported=sum(own.imported for own in results.values()),
                failures=sum(own.failures for own in results.values()),
                duplicates=sum(own.duplicates for own in results.values()),
                dry_run=dry_run,
                verdict=status.verdict,
                notes=tuple(_notes(results, [label for label in needs if label not in found])),
                requirements=results,
                status=status,
                unread_columns=tuple(dict.fromkeys(name for own in results.values() for name in own.unread_columns)),
            )
            if before_commit:
                before_commit(result)
    return result


def _checked(reading: TrialReading, file: FilePath) -> TrialReading:
    if os.fspath(file) == "-":
        raise InvalidInputError("A sheet of results is read once for each requirement, so it must be a file.")
    for name in ("object", "columns_are", "outcome"):
        if getattr(reading, name) is not None:
            raise InvalidInputError(
                "A sheet of results already says which requirement each result belongs to. Leave out ",
                Setting(name),
                ".",
            )
    return reading


def _quietly(rows: int) -> None:
    """A sheet of results is too short to need a progress bar."""


def _notes(results: dict[str, Imported], without_results: list[str]) -> Iterator[str]:
    """Each once, with the requirements that it concerns unless that is all of them."""
    concerned: dict[str, list[str]] = {}
    for label, own in results.items():
        for note in own.notes:
            concerned.setdefault(note, []).append(label)
    for note, labels in concerned.items():
        yield note if len(labels) == len(results) else Message(f"{listing(labels)}: ", note)
    if without_results:
        yield f"The sheet has no results for {listing(without_results, 10)}."
