"""Keeping the account of each file with its import, and finding the readings that the campaign remembers."""

from dataclasses import replace
from itertools import compress
from pathlib import PurePath

from campaign.basics.messages import Message, UseCase
from campaign.basics.text import name_key
from campaign.intake import memory
from campaign.intake.memory import Memory
from campaign.intake.spool import SpooledTrials
from campaign.service.importing.summary import Merged
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.imports import import_records, imported_rows
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope


def memories(scope: CampaignScope) -> list[Memory]:
    """The latest reading of each layout, newest first. A voided import's is forgotten, as is any that came from it."""
    forgotten: set[int] = set()
    latest: dict[tuple[str, str], Memory] = {}
    for record, _, layout, _ in import_records.stored_imports(scope):
        if not (record.account and layout):
            continue
        if record.voided or record.account.remembered_from in forgotten:
            forgotten.add(record.number)
        else:
            latest[record.account.format, layout] = Memory(
                record.number, record.account.format, layout, record.account.options
            )
    return sorted(latest.values(), key=lambda item: -item.number)


def record_file(
    stored: StoredCampaign, entry: Entry, file: SpooledTrials, merged: Merged, object_name: str | None, again: bool
) -> None:
    """Complete the file's account, and store it unless the file made no difference."""
    account, digest = file.findings.account, file.findings.digest
    account.trials, account.failures, account.duplicates = merged.imported, merged.failures, merged.duplicates
    object_key, changed = None if object_name is None else name_key(object_name), merged.imported or merged.fixes
    if (
        changed
        and not again
        and merged.duplicates < imported_rows.trials_first_imported(entry.scope, digest, object_key)
    ):
        cause = "The file was imported before, and these options read it differently, so its trials would count twice."
        raise file.source.error(Message(cause, " Void the earlier import first, with ", UseCase("void_import"), "."))
    if changed or merged.duplicate_failures:
        import_records.add(
            entry,
            replace(account, file=PurePath(account.file).name),
            digest=digest,
            object_key=object_key,
            layout=memory.layout_key(file.findings.header),
            repeats_failures_of=_failing_objects(stored, file) if merged.duplicate_failures else (),
        )


def _failing_objects(stored: StoredCampaign, file: SpooledTrials) -> set[int]:
    places = {place for batch in file.batches() for place in compress(batch.object, batch.failed)}
    return {stored.objects[name_key(file.objects[place])].number for place in places}
