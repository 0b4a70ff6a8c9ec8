"""Loading a JSON export into a database."""

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.messages import Message, UseCase
from campaign.basics.progress import OnProgress, counting
from campaign.basics.text import storable
from campaign.intake.decoding import Text, decoded
from campaign.intake.formats import json_stream
from campaign.intake.sources import open_source
from campaign.rules.verdict.programmes import ProgrammeStatus
from campaign.rules.verdict.status import Status
from campaign.service.database.exporting import FORMAT, VERSION
from campaign.service.documents.dossiers import subject_of
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import load_subject
from campaign.store.engine.database import Store, transaction
from campaign.store.ledger import chain, transfer
from campaign.store.ledger.chain import Part
from campaign.store.ledger.entries import chain_start, register_campaign
from campaign.store.scope import CAMPAIGN, PROGRAMME


class _Head(NamedTuple):
    """What an export says that it holds. `names` has each name by its uid."""

    uid: str
    members: tuple[str, ...]
    names: dict[str, str]


def restore(store: Store, file: FilePath, *, on_progress: OnProgress | None = None) -> Status | ProgrammeStatus:
    """Load a campaign or a programme from its JSON export, with all its history, and return where it stands.

    store: the database, which is created if need be.
    file: a .json file that `export` wrote. "-" is standard input.
    on_progress: is told the stage, "Checking" or "Storing", and how many more rows are done.

    Raises InvalidInputError if the file is no export, is of a newer format or does not match its own audit trail, and
    ConflictError if the database already has this campaign or another of its name.
    """
    with open_source(file) as source:
        text = decoded(source)
        head = _head(text)
        _refuse_faults(text, head, on_progress)
        with transaction(store, write=True, create=True) as connection:
            for uid, parts in _chains(text, head):
                kind = PROGRAMME if uid == head.uid and head.members else CAMPAIGN
                scope = register_campaign(connection, store.actor, uid, head.names[uid], kind)
                transfer.load_parts(scope, counting(parts, on_progress, "Storing", chain.size_of))
            return subject_of(load_subject(scope)).whole if scope.is_programme else load_campaign(scope).status()


def _refuse_faults(text: Text, head: _Head, on_progress: OnProgress | None) -> None:
    def damaged(fault: str) -> InvalidInputError:
        return text.source.error(f"The export was edited or damaged. {fault} Export the campaign again.")

    waiting = set(head.names)
    for uid, parts in _chains(text, head):
        if uid not in waiting or (uid == head.uid and len(waiting) > 1):
            raise damaged("Its campaigns are not those that it lists.")
        counted = counting(parts, on_progress, "Checking", chain.size_of)
        if fault := next(chain.faults(counted, chain_start(uid, head.names[uid])), None):
            raise damaged(fault)
        waiting.remove(uid)
    if waiting:
        raise damaged("The audit trail was removed.")


def _head(text: Text) -> _Head:
    head: dict[str, Any] = {}
    if text.start().startswith("{"):
        with json_stream.open_stream(text) as stream:
            for key in stream.members():
                if key != "writes":
                    head[key] = stream.value()
                elif head.keys() >= {"format", "version", "uid", "name"}:
                    break
                else:
                    stream.skip()
    uid, members = head.get("uid"), head.get("members", {})
    if head.get("format") == FORMAT and head.get("version") not in range(1, VERSION + 1):
        raise text.source.error("The export is of a newer format version. Upgrade campaign to restore it.")
    if head.get("format") != FORMAT or not (isinstance(members, dict) and all(map(_is_uid, [uid, *members]))):
        problem = "This is not a JSON export of a campaign. For a file of trials, use "
        raise text.source.error(Message(problem, UseCase("import_trials"), "."))
    names = {str(key): storable(str(name)) for key, name in [*members.items(), (uid, head.get("name"))]}
    return _Head(str(uid), tuple(members), names)


def _is_uid(uid: object) -> bool:
    return isinstance(uid, str) and uid.isascii() and uid.isalnum()


def _chains(text: Text, head: _Head) -> Iterator[tuple[str, Iterator[Part]]]:
    """The writes of each campaign or programme in turn, by its uid."""
    for uid, owned in groupby(_parts(text, head.uid), key=itemgetter(0)):
        yield uid, (part for _, part in owned)


def _parts(text: Text, own_uid: str) -> Iterator[tuple[str, Part]]:
    with json_stream.open_stream(text) as stream:
        for key in stream.members():
            if key != "writes":
                stream.skip()
                continue
            for line, value in stream.elements():
                try:
                    part = transfer.from_value(value)
                except (ValueError, LookupError, TypeError, AttributeError, OverflowError):
                    raise text.source.error("The export is damaged here. Export the campaign again.", line) from None
                yield str(value.get("member", own_uid)), part
