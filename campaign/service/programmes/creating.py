"""Declaring a programme's requirements, and amending their particulars together."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

from campaign.basics.errors import CampaignError, InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.formats import counted
from campaign.basics.messages import Setting, UseCase
from campaign.basics.text import clean_name, name_key, quoted
from campaign.intake.columns import requirement_list
from campaign.intake.columns.requirement_list import ListedRequirement
from campaign.intake.columns.tables import Table
from campaign.intake.formats.readers import open_table
from campaign.intake.readings import Reading, one_or_more
from campaign.intake.sources import scratch_file
from campaign.kinds import read_terms
from campaign.rules.fields.options import OPTIONS
from campaign.rules.fields.particulars import Particulars, overlaid
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import UNNAMED_OBJECT
from campaign.rules.verdict.programmes import ProgrammeStatus
from campaign.service.campaigns.declaring import amend_members, declare, new_uid
from campaign.service.documents.dossiers import subject_of
from campaign.store.campaigns import programmes
from campaign.store.campaigns.programmes import Member, StoredSubject, open_programme
from campaign.store.engine.database import Store, transaction
from campaign.store.ledger.entries import Entry, register_campaign
from campaign.store.scope import PROGRAMME, all_scopes, campaign_named

MOST_REQUIREMENTS = 900


class _Planned(NamedTuple):
    row: ListedRequirement
    terms: Terms
    particulars: Particulars


def create_programme(
    store: Store,
    name: str,
    file: FilePath | None = None,
    reading: Reading | None = None,
    *,
    campaigns: str | Iterable[str] = (),
    particulars: Particulars | None = None,
) -> ProgrammeStatus:
    """Start the programme `name` in `store`, with all of its requirements or not at all. Its list is then fixed.

    file: a table with a row for each requirement: its id, description and any options of `create_campaign`, or a
        quantity and a criterion such as "R97 C50". Each becomes the campaign NAME/ID, with the object "sample". Its
        other cells are kept, and shown with it.
    reading: how to read the file, where it alone does not say.
    campaigns: the names of campaigns that exist already, and are requirements too.
    particulars: those of the file's requirements, where their row states none.

    Raises InvalidInputError for a row that gives no sound plan, NotFoundError for an unknown campaign, and
    ConflictError if a name is taken.
    """
    name, existing, shared = clean_name(name, "programme"), one_or_more(campaigns), overlaid(Particulars(), particulars)
    if file is None and not existing:
        raise InvalidInputError(
            "A programme needs requirements. Give a file that lists them, or ", Setting("campaigns"), "."
        )
    if file is None and shared != Particulars():
        raise InvalidInputError(
            "Existing campaigns keep their particulars. To change them all, use ", UseCase("amend_programme"), "."
        )
    planned = [] if file is None else _read(file, reading or Reading(), shared)
    with transaction(store, write=True, create=bool(planned)) as connection:
        known = all_scopes(connection, store.actor)
        joining = [campaign_named(known, given) for given in existing]
        scope, members = register_campaign(connection, store.actor, new_uid(), name, PROGRAMME), []
        for row, terms, own in planned:
            member = register_campaign(connection, store.actor, new_uid(), clean_name(f"{name}/{row.id}", "campaign"))
            declare(member, terms, own, [row.object or UNNAMED_OBJECT])
            members.append(Member(row.id, row.description, member, declared=True, details=row.details))
        members += (Member(member.name, None, member, declared=False) for member in joining)
        _refuse_repeated_ids(members)
        entry = Entry(scope)
        programmes.add_members(entry, members)
        entry.seal("new", f"Listed {counted(len(members), 'requirement')}")
        return subject_of(StoredSubject(scope, members)).whole


def amend_programme(
    store: Store, name: str, particulars: Particulars, *, replacing: Particulars | None = None
) -> ProgrammeStatus:
    """Give every requirement of the programme `name` in `store` these `particulars`. Those that are None stay.

    replacing: the particulars as you last saw them, as for `amend_campaign`.

    Raises ConflictError for what a first trial has frozen or for a particular that has changed since you saw it, and
    InvalidInputError if nothing would change.
    """
    with open_programme(store, name, write=True) as stored:
        amend_members(stored, particulars, replacing)
        return subject_of(stored).whole


def _read(file: FilePath, reading: Reading, shared: Particulars) -> list[_Planned]:
    planned: dict[str, _Planned] = {}
    with open_table(file, requirement_list.layout(reading), reading) as table:
        for row in requirement_list.listed_requirements(table, reading):
            if name_key(row.id) in planned:
                raise row.record.error(f"{quoted(row.id)} is listed twice. Give each requirement its own id.", "id")
            if len(planned) == MOST_REQUIREMENTS:
                raise row.record.error(f"A programme has at most {MOST_REQUIREMENTS:,} requirements.", "id")
            try:
                planned[name_key(row.id)] = _planned(row, shared)
            except CampaignError as error:
                raise table.source.error(error.message.spelled(partial(_as_column, table)), row.record.line) from None
    return list(planned.values())


def _planned(row: ListedRequirement, shared: Particulars) -> _Planned:
    options = dict(row.options)
    reliability, risk, confidence = (options.pop(name, None) for name in ("reliability", "risk", "confidence"))
    own: dict[str, Any] = row.particulars
    terms = read_terms(reliability, risk, confidence, 1, **options)
    return _Planned(row, terms, overlaid(shared, Particulars(**own)))


def _as_column(table: Table, mention: Setting | UseCase) -> str:
    role = (OPTIONS[mention.name].role if mention.name in OPTIONS else None) or mention.name
    return f"the column {table.label(role) if role in table.columns else quoted(role)}"


def _refuse_repeated_ids(members: Sequence[Member]) -> None:
    seen: dict[str, Member] = {}
    for member in members:
        if seen.setdefault(name_key(member.id), member) is not member:
            raise InvalidInputError(f"The requirement {quoted(member.id)} is named twice.")


def preview_programme(name: str, file: FilePath, reading: Reading) -> ProgrammeStatus:
    """What `create_programme` would make of the file. It does make it, in a database that is then thrown away."""
    with scratch_file(".db") as path, Store(path, actor="preview") as scratch:
        return create_programme(scratch, name, file, reading)
