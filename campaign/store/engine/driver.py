"""Statements that go straight to the database's driver: those that every request runs, and inserts of many rows.

SQLite's work on a statement takes a few microseconds, and SQLAlchemy's own would take ten times as long. On PostgreSQL
the round trip counts for more, so only long inserts bypass SQLAlchemy there.
"""

from collections import namedtuple
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from sqlalchemy import Connection, Select, Table
from sqlalchemy.dialects import sqlite
from sqlalchemy.exc import DBAPIError

_FEWEST_TO_COPY = 20


def run(connection: Connection, sql: str, rows: Sequence[tuple[Any, ...]]) -> None:
    """Run a statement that changes the database, once for each row of parameters."""
    if connection.dialect.name == "sqlite":
        of(connection).executemany(sql, rows)
    else:
        connection.exec_driver_sql(sql.replace("?", "%s"), list(rows))


def begin_on_sqlite(connection: Connection, sql: str) -> None:
    if not connection.in_transaction():
        connection.begin()
    of(connection).execute(sql)


class Query:
    """A SELECT that is compiled once and sent straight to the driver.

    Its values must need no conversion, and its rows are named tuples.
    """

    def __init__(self, statement: Select[Any]) -> None:
        self._statement = statement

    def rows(self, connection: Connection, **parameters: object) -> Sequence[Any]:
        if connection.dialect.name != "sqlite":
            return connection.execute(self._statement, parameters).all()
        sql, constants, make_row = self._compiled
        return list(map(make_row, of(connection).execute(sql, constants | parameters)))

    @cached_property
    def _compiled(self) -> tuple[str, dict[str, Any], Any]:
        compiled = self._statement.compile(dialect=sqlite.dialect(paramstyle="named"))
        row: Any = namedtuple("Row", self._statement.selected_columns.keys(), rename=True)  # type: ignore[misc]
        return str(compiled), {name: bound.value for bound, name in compiled.bind_names.items()}, row._make


def of(connection: Connection) -> Any:
    return connection.connection.dbapi_connection


def sqlite_code(error: object) -> str:
    return "_".join(getattr(error, "sqlite_errorname", "").split("_")[:2])


def insert(
    connection: Connection, table: Table, names: Sequence[str], rows: Iterable[tuple[Any, ...]], fixed: dict[str, int]
) -> None:
    """`fixed` holds what all rows share."""
    batch, on_sqlite = list(rows), connection.dialect.name == "sqlite"
    columns = ", ".join(f'"{table.c[name].name}"' for name in [*fixed, *names])
    target = f"{table.name} ({columns})"
    if not on_sqlite and len(batch) >= _FEWEST_TO_COPY:
        _copy(connection, target, batch, tuple(fixed.values()))
    elif batch:
        values = ", ".join([*(f"{value:d}" for value in fixed.values()), *"?" * len(names)])
        run(connection, f"INSERT INTO {target} VALUES ({values})", batch)


def _copy(connection: Connection, target: str, rows: Sequence[tuple[Any, ...]], shared: tuple[int, ...]) -> None:
    import psycopg

    statement = f"COPY {target} FROM STDIN"
    driver: Any = connection.connection.driver_connection
    try:
        with driver.cursor() as cursor, cursor.copy(statement) as copy:
            for row in rows:
                copy.write_row(shared + row)
    except psycopg.Error as error:
        if driver.broken:
            connection.invalidate()
        raise DBAPIError(statement, None, error, connection_invalidated=connection.invalidated) from None
