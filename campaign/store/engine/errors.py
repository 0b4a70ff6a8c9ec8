"""An engine's errors, translated into refusals that say what to do."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import URL, exc

from campaign.basics.errors import CampaignError, InvalidInputError, StoreError
from campaign.basics.messages import Message, Setting, UseCase
from campaign.basics.text import printable, quoted
from campaign.store.engine.driver import sqlite_code
from campaign.store.engine.engines import describe, file_of

_SQLITE_ERRORS: dict[str, str] = {
    "SQLITE_NOTADB": Message(
        "is not a campaign database, or its header is damaged. Check ", Setting("store"), ", or restore a backup."
    ),
    "SQLITE_CORRUPT": "is damaged. Keep a copy of it, and restore a backup.",
    "SQLITE_FULL": "cannot grow: the disk is full. Free some space and try again.",
    "SQLITE_IOERR": (
        "could not be read or written. Check that the disk has free space and is not faulty, then try again."
    ),
    "SQLITE_READONLY": "or its folder is read-only. Get write access, or copy it to a folder that you can write to.",
    "SQLITE_CANTOPEN": "cannot be opened. Check that its folder exists and that you may write there.",
    "SQLITE_BUSY": "is kept locked by another program. Close that program and try again.",
}
# By SQLSTATE.
_SERVER_ERRORS = {
    "25P03": "cancelled this write, because it was idle for too long. Nothing was stored: try again.",
    "53100": "cannot grow: the server's disk is full. Free some space and try again.",
    "55P03": "is kept locked by another program. Nothing was stored: let that program finish, and try again.",
}
_TOO_LONG_FOR_AN_INDEX = "54000"


@contextmanager
def translated(url: URL) -> Iterator[None]:
    try:
        yield
    except exc.DBAPIError as error:
        raise _explained(url, error.orig, connection_lost=error.connection_invalidated) from None
    except sqlite3.Error as error:
        raise _explained(url, error, connection_lost=False) from None
    except exc.TimeoutError:
        raise StoreError(f"Every connection to {describe(url)} is busy. Nothing was stored: try again.") from None
    except OSError as error:
        if file_of(url) is None or error.filename != url.database:
            raise
        raise StoreError(f"The database {quoted(error.filename)} cannot be opened: {error.strerror}.") from None


def _explained(url: URL, cause: BaseException | None, *, connection_lost: bool) -> CampaignError:
    state = getattr(cause, "sqlstate", None) or ""
    if state == _TOO_LONG_FOR_AN_INDEX:
        return InvalidInputError("An id or a serial is too long for PostgreSQL's index. Keep it under 2,500 bytes.")
    if explanation := _SQLITE_ERRORS.get(sqlite_code(cause)) or _SERVER_ERRORS.get(state):
        return StoreError(f"The database {describe(url)} ", explanation)
    remedy: str = Message("Run ", UseCase("check"), ".")
    if connection_lost:
        remedy = Message(
            "The connection was lost. Before you try again, check whether your entry was stored: see ",
            UseCase("history"),
            ".",
        )
    elif file_of(url) is None:
        remedy = "Ask the server's administrator." if state else "Check the URL and that the server is running."
    reason = str(cause).partition("\n")[0].replace(str(url.password or "\0"), "***")
    return StoreError(f"The database {describe(url)} cannot be used: {printable(reason)}. ", remedy)
