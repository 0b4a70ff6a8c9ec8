"""Adding photographs and logs to a trial that is already stored."""

from collections.abc import Iterator
from pathlib import PureWindowsPath

from campaign.basics import files
from campaign.basics.errors import InvalidInputError, NotFoundError, StoreError
from campaign.basics.files import FilePath
from campaign.basics.formats import counted
from campaign.basics.messages import UseCase
from campaign.basics.text import clean_name, quoted
from campaign.basics.values import whole
from campaign.rules.records.history import Attachment
from campaign.store.campaigns.loading import open_campaign
from campaign.store.engine.database import Store
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope
from campaign.store.trials import attachments, corrections

MAX_ATTACHMENT_BYTES = 25 * 2**20


def attach(store: Store, name: str, trial: int, file: FilePath | bytes, *, file_name: str | None = None) -> Attachment:
    """Keep a photograph or a log with the trial numbered `trial` of the campaign `name` in `store`.

    file: the file, or its bytes: 25 MB at most. A trial that already has these bytes keeps them once.
    file_name: what to call it. By default, the file's own name.

    Raises InvalidInputError for a file that is empty, too large or unreadable, and NotFoundError if there is no such
    campaign or trial.
    """
    trial = whole(trial, "trial", least=1)
    given_name = file_name or ("attachment" if isinstance(file, bytes) else str(file))
    # A Windows path also splits at "/", so this drops the folders of either system.
    shown = clean_name(PureWindowsPath(given_name).name, "file")
    content = file if isinstance(file, bytes) else files.read_start(file, MAX_ATTACHMENT_BYTES + 1)
    if not content:
        raise InvalidInputError(f"{quoted(shown)} is empty. Check the program that wrote it.")
    if len(content) > MAX_ATTACHMENT_BYTES:
        raise InvalidInputError(
            f"{quoted(shown)} is over the limit of {MAX_ATTACHMENT_BYTES >> 20} MB. Compress it, or attach a part."
        )
    with open_campaign(store, name, write=True) as stored:
        if trial > (last := corrections.last_trial(stored.scope)):
            raise NotFoundError(f"There is no trial {trial}: the campaign has {counted(last, 'trial')}.")
        digest = attachments.digest_of(content)
        if known := [item for item in attachments.listed(stored) if (item.trial, item.digest) == (trial, digest)]:
            return known[0]
        entry = Entry(stored.scope)
        attachments.add(entry, corrections.trial_ranges(stored.scope, trial, trial)[0], shown, content)
        entry.seal("attach", f"Attached a file to trial {trial}")
        return attachments.listed(stored)[-1]


def attachment(store: Store, name: str, number: int, output: FilePath | None = None) -> bytes:
    """The content of the attachment `number`, as `history` lists it, of the campaign `name` in `store`.

    output: also write it to this file.

    Raises NotFoundError if there is no such attachment.
    """
    _, content = named_content(store, name, number)
    if output is not None:
        files.write_file(output, content)
    return content


def named_content(store: Store, name: str, number: int) -> tuple[str, bytes]:
    """An attachment's file name and its content."""
    with open_campaign(store, name) as stored:
        found = next((item for item in attachments.listed(stored) if item.number == number), None)
        if found is None:
            raise NotFoundError(f"There is no attachment {number}. For their numbers, see ", UseCase("history"), ".")
        return found.file, intact_content(stored.scope, found)


def intact_files(store: Store, name: str, trial: int) -> Iterator[tuple[Attachment, bytes]]:
    """The attachments of one trial, each with its content. Only one is in memory at a time."""
    with open_campaign(store, name) as stored:
        for item in attachments.listed(stored):
            if item.trial == trial:
                yield item, attachments.content_of(stored.scope, item) or b""


def intact_content(scope: CampaignScope, attached: Attachment) -> bytes:
    content = attachments.content_of(scope, attached)
    if content is None:
        raise StoreError(
            f"The attachment {quoted(attached.file)} does not match its digest. Run ", UseCase("check"), "."
        )
    return content
