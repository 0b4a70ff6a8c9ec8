"""The row of the letterhead, which also counts the certificates that its pattern has numbered."""

from base64 import b64decode, b64encode
from dataclasses import replace

from sqlalchemy import Connection, select

from campaign.rules.certificates import numbering
from campaign.rules.records.letterhead import Letterhead
from campaign.store import tables
from campaign.store.ledger.entries import Entry, journal

_TABLE = tables.letterhead


def current(connection: Connection, *, locked: bool = False) -> Letterhead:
    """With `locked`, other writers wait until this transaction ends, so that no two take the same number."""
    row = connection.execute(select(_TABLE).with_for_update() if locked else select(_TABLE)).first()
    if row is None:
        return Letterhead()
    stored = Letterhead(row.name, row.address, row.numbering, row.next_number, logo=row.logo and b64decode(row.logo))
    return past_issued_numbers(connection, stored)


def past_issued_numbers(connection: Connection, letterhead: Letterhead) -> Letterhead:
    if letterhead.numbering is None:
        return letterhead
    issued = connection.execute(select(tables.certificates.c.label)).scalars()
    return replace(letterhead, next_number=numbering.first_unused(letterhead.numbering, letterhead.next_number, issued))


def keep(connection: Connection, actor: str, letterhead: Letterhead) -> None:
    row = {name: getattr(letterhead, name) for name in ("name", "address", "numbering", "next_number")}
    row["logo"] = letterhead.logo and b64encode(letterhead.logo).decode()
    if not connection.execute(_TABLE.update().values(row)).rowcount:
        connection.execute(_TABLE.insert().values(id=1, **row))
    Entry(journal(connection, actor)).seal("letterhead", "Changed the letterhead")


def take_number(connection: Connection, year: int) -> str | None:
    """The next number of the laboratory's pattern, if it has one."""
    if current(connection).numbering is None:
        return None
    letterhead = current(connection, locked=True)
    connection.execute(_TABLE.update().values(next_number=letterhead.next_number + 1))
    return letterhead.numbering and numbering.number(letterhead.numbering, letterhead.next_number, year)
