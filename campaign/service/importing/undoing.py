"""Voiding a whole import, so that its files can be imported again."""

from collections.abc import Iterator
from dataclasses import dataclass

from campaign.basics.errors import ConflictError, NotFoundError
from campaign.basics.formats import counted
from campaign.basics.messages import Message, UseCase
from campaign.basics.text import listing, quoted, required_text
from campaign.basics.values import whole
from campaign.rules.verdict.status import Status
from campaign.service.trials.correcting import strike_out
from campaign.store.campaigns.loading import open_campaign
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.engine.database import Store
from campaign.store.imports import import_records, imported_rows
from campaign.store.imports.import_records import StoredImport
from campaign.store.ledger.entries import Entry


@dataclass(frozen=True)
class VoidedImport:
    """What voiding an import did.

    trials: the trials struck out, without those that were voided before.
    failures: how many of those had failed.
    notes: what the import leaves behind, and what to import again.
    status: where the campaign stands now.
    """

    trials: int
    failures: int
    notes: tuple[str, ...]
    status: Status


def void_import(store: Store, name: str, number: int, *, reason: str) -> VoidedImport:
    """Strike out every trial of an import of the campaign `name` in `store`. Its files can then be imported again.

    The fixes and objects that it brought stay, and its reading is forgotten.

    number: the import's, from `import_trials` or `history`.
    reason: why. It appears on the certificate.

    Raises NotFoundError if there is no such import, and ConflictError if it is voided already, or if a later import
    relies on it for a failure.
    """
    reason, number = required_text(reason, "reason"), whole(number, "import number", least=1)
    with open_campaign(store, name, write=True) as stored:
        scope, files = stored.scope, import_records.stored_imports(stored.scope)
        target = next((file for file in files if file.record.number == number), None)
        if target is None:
            raise NotFoundError(f"{quoted(scope.name)} has no import {number}. See ", UseCase("history"), ".")
        if target.record.voided:
            raise ConflictError(f"Import {number} is already voided.")
        later = [file for file in files if file.record.number > number and not file.record.voided]
        failing = imported_rows.series_of_failures(scope, target.entry)
        _refuse_to_lose_failures(stored, number, failing, later)
        entry, span = Entry(scope), imported_rows.trial_span(scope, target.entry)
        import_records.add_void(entry, target.entry, reason)
        trials = strike_out(stored, entry, *span, reason) if span else 0
        entry.seal("void", f"Voided import {number}, with {counted(trials, 'trial')}")
        return VoidedImport(trials, len(failing), tuple(_notes(stored, target, later)), stored.status())


def _refuse_to_lose_failures(
    stored: StoredCampaign, number: int, failing_series: list[int], later: list[StoredImport]
) -> None:
    """A log that has grown holds the same failure, which was stored only the first time."""
    places = stored.by_series()
    failing = {places[series][0].number for series in failing_series}
    if relying := [file for file in later if failing.intersection(file.repeats_failures_of)]:
        raise ConflictError(
            f"A failure of import {number} may also be in {_named(relying)}, where it was left out as a duplicate. To "
            "keep that failure, void the imports in order from the latest to the earliest. Then import the latest "
            "file again."
        )


def _notes(stored: StoredCampaign, target: StoredImport, later: list[StoredImport]) -> Iterator[str]:
    # The first release did not record an import's duplicates.
    if overlapping := [file for file in later if file.record.account is None or file.record.account.duplicates]:
        yield (
            f"Rows of {_named(overlapping)} may have been left out as duplicates of the voided trials. If so, import "
            "those rows again."
        )
    if fixes := sum(
        fix.entry == target.entry for own in imported_rows.fixes_by_object(stored.scope).values() for fix in own
    ):
        yield f"The record still has the import's {counted(fixes, 'fix', 'fixes')}."
    if objects := imported_rows.objects_added(stored.scope, target.entry):
        added = f"The objects that the import added remain: {listing(map(quoted, objects))}. To remove an object, use "
        yield Message(added, UseCase("remove_object"), ".")


def _named(files: list[StoredImport]) -> str:
    return listing(f"import {file.record.number} ({quoted(file.record.file)})" for file in files)
