"""Questions about the failures of all campaigns at once."""

from sqlalchemy import Connection, select

from campaign.store import tables

_MOST_ROWS = 2_000


def campaigns_with_failures(connection: Connection) -> set[int]:
    return set(connection.scalars(select(tables.failures.c.campaign_id).distinct()))


def recent_modes(connection: Connection) -> list[str]:
    """The modes that were logged or added later, of the newest campaigns first."""
    queries = (
        select(table.c.mode).where(table.c.mode.is_not(None)).order_by(*(key.desc() for key in table.primary_key))
        for table in (tables.failures, tables.observations)
    )
    return [mode for query in queries for mode in connection.scalars(query.limit(_MOST_ROWS))]
