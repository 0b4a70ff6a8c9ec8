"""Keeping the account of each file with its import, and finding the readings that the campaign remembers."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from operator import attrgetter
from pathlib import PurePath

from campaign.basics.messages import Message, UseCase
from campaign.basics.text import name_key
from campaign.intake import memory
from campaign.intake.memory import Memory
from campaign.intake.spool import SpooledTrials
from campaign.service.importing.summary import Merged
from campaign.store.campaigns.programmes import Member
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
                record.number, record.account.format, layout, record.account.options, record.at
            )
    return sorted(latest.values(), key=lambda item: -item.number)


def shared_memories(members: Sequence[Member]) -> dict[str, list[Memory]]:
    """For each requirement, the programme's latest reading of each layout, since a sheet need not serve them all."""
    own = {member.id: list(map(memory.for_sheets_of_results, memories(member.scope))) for member in members}
    latest: dict[str, Memory] = {}
    for item in sorted((item._replace(lender=label) for label in own for item in own[label]), key=attrgetter("at")):
        latest[item.layout] = item

    def own_if_alike(label: str, lent: Memory) -> Memory:
        said = lent.layout, memory.worth_remembering(lent.options)
        return next(
            (item for item in own[label] if (item.layout, memory.worth_remembering(item.options)) == said), lent
        )

    return {label: [own_if_alike(label, lent) for lent in reversed(latest.values())] for label in own}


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
    if changed or merged.duplicate_failures or merged.confirmed or account.failures_left_out:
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
