"""Programmes and their members."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, select

from campaign.basics.errors import NotFoundError, StoreError
from campaign.basics.messages import UseCase
from campaign.basics.text import quoted
from campaign.store import tables
from campaign.store.engine.database import Store
from campaign.store.ledger.entries import Entry
from campaign.store.scope import PROGRAMME, CampaignScope, all_campaigns, all_scopes, any_scope

_ONE, _OTHER = tables.members.alias(), tables.members.alias()
# The uids of the campaigns that one programme created together with the one whose `uid` is given.
DECLARED_TOGETHER = select(_OTHER.c.member).where(
    _OTHER.c.declared == 1,
    _OTHER.c.campaign_id.in_(select(_ONE.c.campaign_id).where(_ONE.c.member == bindparam("uid"), _ONE.c.declared == 1)),
)


class Member(NamedTuple):
    """A requirement of a programme. `declared` says that the programme created its campaign.

    `details` has the other cells of its row in the list, by their headers.
    """

    id: str
    description: str | None
    scope: CampaignScope
    declared: bool
    details: Mapping[str, str] = {}


@dataclass(frozen=True)
class StoredSubject:
    """What a document is about: a programme with its members, or a campaign, which is its own only member."""

    scope: CampaignScope
    members: Sequence[Member]

    @property
    def children(self) -> list[CampaignScope]:
        """The members other than itself."""
        return [member.scope for member in self.members if member.scope is not self.scope]


@contextmanager
def open_subject(store: Store, name: str, *, write: bool = False) -> Iterator[StoredSubject]:
    """One transaction on a campaign, or on a programme and all its members, committed if the block succeeds."""
    with any_scope(store, name, write=write) as scope:
        yield load_subject(scope)


@contextmanager
def open_programme(store: Store, name: str, *, write: bool = False) -> Iterator[StoredSubject]:
    """Open a programme, and refuse a campaign of that name."""
    with any_scope(store, name, write=write, kind=PROGRAMME) as scope:
        if not scope.is_programme:
            raise NotFoundError(f"{quoted(scope.name)} is a campaign, not a programme. See ", UseCase("status"), ".")
        yield load_subject(scope)


def load_subject(scope: CampaignScope, known: Sequence[CampaignScope] = ()) -> StoredSubject:
    """`known` has all the scopes, if the caller has read them already."""
    if not scope.is_programme:
        return StoredSubject(scope, [Member(scope.name, None, scope, declared=False)])
    campaigns = {other.uid: other for other in known or all_campaigns(scope.connection, scope.actor)}
    rows = scope.rows(tables.members)
    if not rows or any(row.member not in campaigns for row in rows):
        raise StoreError(f"A campaign of the programme {quoted(scope.name)} is missing. Run ", UseCase("check"), ".")
    return StoredSubject(
        scope,
        [
            Member(row.label, row.description, campaigns[row.member], bool(row.declared), _details(scope, row.details))
            for row in rows
        ],
    )


def _details(scope: CampaignScope, stored: str | None) -> dict[str, str]:
    try:
        return {str(header): str(cell) for header, cell in json.loads(stored or "{}").items()}
    except (ValueError, AttributeError):
        raise StoreError(f"The list of {quoted(scope.name)} is unreadable. Run ", UseCase("check"), ".") from None


def omitted_members(stored: StoredSubject) -> Iterator[tuple[str, Member]]:
    """The members that it lacks of each earlier programme with which it shares some, with that programme's name."""
    scope, own = stored.scope, {member.scope.uid for member in stored.members}
    sharing = select(_OTHER.c.campaign_id).where(
        _OTHER.c.campaign_id != scope.id, _OTHER.c.member == _ONE.c.member, _ONE.c.campaign_id == scope.id
    )
    if not (ids := set(scope.connection.scalars(sharing))):
        return
    for other in all_scopes(scope.connection, scope.actor):
        if other.id in ids and (other.written_at(1), other.id) < (scope.written_at(1), scope.id):
            yield from ((other.name, item) for item in load_subject(other).members if item.scope.uid not in own)


def member_names(connection: Connection) -> dict[str, list[str]]:
    """The names of each programme's campaigns, by its own name."""
    own, programme, member = tables.members.c, tables.campaigns.alias().c, tables.campaigns.c
    query = select(programme.name, member.name).where(programme.id == own.campaign_id, member.uid == own.member)
    found: dict[str, list[str]] = {}
    for name, member_name in connection.execute(query.order_by(own.campaign_id, own.number)):
        found.setdefault(name, []).append(member_name)
    return found


def add_members(entry: Entry, members: Sequence[Member]) -> None:
    for member in members:
        entry.add(
            tables.members,
            member=member.scope.uid,
            label=member.id,
            description=member.description,
            declared=int(member.declared),
            details=json.dumps(member.details, ensure_ascii=False) if member.details else None,
        )
