"""What the web servers of one database share. None of it is evidence, so none of it is in the audit trail."""

from dataclasses import dataclass

from sqlalchemy import Connection, Table, select

from campaign.store import tables
from campaign.store.engine.database import Store, before_each_write


@dataclass(frozen=True)
class Submission:
    """A form that has acted. `answer` is None until the request that acted has finished."""

    owner: str
    answer: str | None


class ActedBeforeError(Exception):
    """The sign that a form has acted already. It is no CampaignError, so no use case takes it for its own refusal."""


def cookie_key(connection: Connection) -> str | None:
    return connection.execute(select(tables.cookie_keys.c.secret)).scalar()


def add_cookie_key(connection: Connection, secret: str) -> None:
    connection.execute(tables.cookie_keys.insert().values(secret=secret))


def drop_expired(connection: Connection, now: int) -> None:
    for table in (tables.logins, tables.password_attempts, tables.submissions):
        connection.execute(table.delete().where(table.c.expires <= now))


def add_login(connection: Connection, digest: str, account: str, expires: int) -> None:
    connection.execute(tables.logins.insert().values(digest=digest, account=account, expires=expires))


def drop_login(connection: Connection, digest: str) -> None:
    _drop(connection, tables.logins, digest)


def attempts(connection: Connection, digest: str) -> int:
    table = tables.password_attempts
    return connection.execute(select(table.c.attempts).where(table.c.digest == digest)).scalar() or 0


def count_attempt(connection: Connection, digest: str, expires: int) -> None:
    """Only the first attempt sets when the count expires."""
    table = tables.password_attempts
    counted = connection.execute(table.update().where(table.c.digest == digest).values(attempts=table.c.attempts + 1))
    if not counted.rowcount:
        connection.execute(table.insert().values(digest=digest, attempts=1, expires=expires))


def uncount_attempt(connection: Connection, digest: str) -> None:
    table = tables.password_attempts
    connection.execute(table.update().where(table.c.digest == digest).values(attempts=table.c.attempts - 1))


def drop_attempts(connection: Connection, digest: str) -> None:
    _drop(connection, tables.password_attempts, digest)


def submission(connection: Connection, digest: str) -> Submission | None:
    row = connection.execute(select(tables.submissions).where(tables.submissions.c.digest == digest)).first()
    return Submission(row.owner, row.answer) if row else None


def marking_submission(store: Store, digest: str, owner: str, expires: int) -> Store:
    """A store whose writes mark the form as having acted, or raise ActedBeforeError if another owner's did."""

    def mark(connection: Connection) -> None:
        marked = submission(connection, digest)
        if marked is None:
            put_submission(connection, digest, Submission(owner, None), expires)
        elif marked.owner != owner:
            raise ActedBeforeError

    return before_each_write(store, mark)


def put_submission(connection: Connection, digest: str, submitted: Submission, expires: int) -> None:
    drop_submission(connection, digest)
    connection.execute(tables.submissions.insert().values(digest=digest, expires=expires, **vars(submitted)))


def drop_submission(connection: Connection, digest: str) -> None:
    _drop(connection, tables.submissions, digest)


def _drop(connection: Connection, table: Table, digest: str) -> None:
    connection.execute(table.delete().where(table.c.digest == digest))
