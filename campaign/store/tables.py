"""The schema. Times are microseconds since 1970 in UTC, probabilities are decimal text, and flags are 0 or 1.

Evidence rows are numbered within their campaign and refer to one another by those numbers, so a campaign keeps its
digests when it moves to another database. `entry` is the audit entry that wrote the row.
"""

from typing import Any

from sqlalchemy import (
    BigInteger,
    CheckConstraint,
    Column,
    ColumnElement,
    Double,
    ForeignKey,
    ForeignKeyConstraint,
    Index,
    Integer,
    MetaData,
    Select,
    SmallInteger,
    Table,
    Text,
    func,
    text,
)
from sqlalchemy.schema import SchemaItem

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(referred_table_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
    }
)


def _required(name: str, kind: Any) -> Column[Any]:
    return Column(name, kind, nullable=False)


def _texts(*names: str) -> list[Column[str]]:
    return [Column(name, Text) for name in names]


def _refers(column: str, table: str) -> ForeignKeyConstraint:
    return ForeignKeyConstraint(["campaign_id", column], [f"{table}.campaign_id", f"{table}.number"])


def _evidence(name: str, *items: SchemaItem, clustered: bool = False) -> Table:
    return Table(
        name,
        metadata,
        Column("campaign_id", Integer, primary_key=True),
        Column("number", BigInteger, primary_key=True),
        _required("entry", BigInteger),
        *items,
        sqlite_with_rowid=not clustered,
    )


def _in_campaign() -> ForeignKeyConstraint:
    return ForeignKeyConstraint(["campaign_id"], ["campaigns.id"])


# Whatever has a name and an audit chain. `kind` is "programme" for a programme, and null for a campaign.
campaigns = Table(
    "campaigns",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("uid", Text, nullable=False, unique=True),
    Column("name", Text, nullable=False, unique=True),
    Column("kind", Text),
)

# The latest row applies. `parameters` holds, as JSON, those of the plan that have no column of their own.
requirements = _evidence(
    "requirements",
    _required("reliability", Text),
    _required("risk", Text),
    _required("failures", Integer),
    Column("retests", Integer),
    *_texts("good", "producer_risk", "test_multiple", "life", "shape"),
    *_texts("system", "customer", "laboratory", "specification", "trial_definition"),
    _required("invented", SmallInteger),
    *_texts("kind", "parameters", "configuration", "equipment", "notation"),
    _in_campaign(),
)

objects = _evidence("objects", _required("name", Text), _in_campaign())

# An object's latest row applies. With none it is a single copy, always in use.
arrangements = _evidence(
    "arrangements",
    _required("object", BigInteger),
    _required("copies", Integer),
    _required("need", Integer),
    _required("usage", Text),
    Column("threat", Text),
    _refers("object", "objects"),
    CheckConstraint("need >= 1 AND copies >= need", name="need"),
)

# Every series after an object's first holds the fix that opened it. `fixed_day` is as `day` is for a trial.
series = _evidence(
    "series",
    _required("object", BigInteger),
    Column("fixed_at", BigInteger),
    *_texts("action", "cause", "revision", "fixed_day"),
    _refers("object", "objects"),
)

# A row for each file. `digest` stands for what was read and `file_digest` for the file's bytes. `account` is a
# FileReading as JSON, `layout` a digest of the header, and `repeats_failures_of` a JSON list of objects.
imports = _evidence(
    "imports",
    _required("source", Text),
    _required("digest", Text),
    Column("object", Text),
    _required("trials", BigInteger),
    *_texts("file_digest", "account", "layout", "repeats_failures_of"),
    _in_campaign(),
)

# Imports whose rows no longer count as imported. The same entry voids their trials, in `corrections`.
voided_imports = _evidence(
    "voided_imports", _required("import_entry", BigInteger), _required("reason", Text), _in_campaign()
)

# A row stands for the `count` trials numbered from `number`. Only passes share a row. `origin` tells an imported
# row from its neighbours in the source, and `external_id` is the source's or the client's own id for it.
# `at` gives a row its place in its series. Where the rules moved it, `stated_at` is the time that the user gave.
# `unit` is the key of its serial, in a campaign whose rule tells units apart. `reading` is what its meter showed, and
# `withdrawn` is 1 if it was then taken off the test. `day` is a date that was given with no time, in ISO form.
trials = _evidence(
    "trials",
    _required("series", BigInteger),
    _required("at", BigInteger),
    _required("count", BigInteger),
    _required("failed", SmallInteger),
    *_texts("serial", "operator", "note"),
    Column("duration", Double),
    Column("external_id", Text),
    Column("origin", BigInteger),
    Column("stated_at", BigInteger),
    Column("unit", Text),
    Column("value", Text),
    Column("reading", Double),
    Column("withdrawn", SmallInteger),
    Column("lot", Text),
    Column("day", Text),
    _refers("series", "series"),
    CheckConstraint("(failed = 0 AND count >= 1) OR (failed = 1 AND count = 1)", name="outcome"),
    Index("ix_trials_order", "campaign_id", "series", "at", "number", "count"),
    clustered=True,
)
STATED_TIME = func.coalesce(trials.c.stated_at, trials.c.at)


def among_trials(numbers: Select[Any]) -> ColumnElement[bool]:
    """The SQL condition that a trial has one of these numbers.

    An index must give the numbers alone. Asked for more, SQLite would read every trial instead.
    """
    return trials.c.number.in_(numbers.correlate(None))


def _index_where_filled(*columns: str) -> None:
    """The option for PostgreSQL is given as DDL in the migration: naming it here would import that dialect."""
    last = columns[-1]
    Index(f"ix_trials_{last}", trials.c.campaign_id, *trials.c[columns], sqlite_where=text(f"{last} IS NOT NULL"))


_index_where_filled("external_id")
_index_where_filled("series", "stated_at")
_index_where_filled("series", "unit")

# A row's origin is mostly its time as written, so an import finds it through the index of order. This one has the rest.
ORIGIN_REACH = 27 * 3600 * 10**6
FAR_ORIGIN = f"abs(origin - at) > {ORIGIN_REACH}"
Index(
    "ix_trials_origin",
    *trials.c["campaign_id", "series", "origin", "at"],
    sqlite_where=text(f"origin IS NULL OR {FAR_ORIGIN}"),
)

# `number` is the failed trial's. The corrective action is the fix that opened the next series. `entered_in` is the
# place of the series that its object had open when it was stored; the first release left it null.
failures = _evidence(
    "failures",
    _required("series", BigInteger),
    _required("at", BigInteger),
    *_texts("mode", "cause"),
    Column("entered_in", BigInteger),
    _refers("number", "trials"),
    Index("ix_failures_order", "campaign_id", "series", "at", "number"),
)

# Words that were added to a failure after it was stored. `seen` is empty if only the others were given, and an empty
# `owner` means that nobody has it any more.
observations = _evidence(
    "observations",
    _required("trial", BigInteger),
    _required("seen", Text),
    *_texts("mode", "cause", "owner"),
    _in_campaign(),
)

# A void or a waiver covers `count` trials from `trial`, all in one row of `trials`, whose time is `at`.
# A waiver with no trial is of the doubt about the values' law. A void that `keeps_time` strikes out a failure, and
# leaves its running time. One that is `undone` was made by the tester, right after the entry.
corrections = _evidence(
    "corrections",
    _required("kind", Text),
    _required("series", BigInteger),
    Column("trial", BigInteger),
    Column("count", BigInteger),
    Column("at", BigInteger),
    Column("reason", Text),
    Column("keeps_time", SmallInteger),
    Column("undone", SmallInteger),
    _refers("series", "series"),
    CheckConstraint("kind IN ('void', 'waive', 'remove', 'reinstate')", name="kind"),
    Index("ix_corrections_kind", "campaign_id", "kind", "series"),
    Index("ix_corrections_trial", "campaign_id", "trial"),
)

# Series that had failed when a fix or a removal closed them. Under a shared allowance their own trials may not show it.
failed_series = _evidence("failed_series", _required("series", BigInteger), _refers("series", "series"))

# Attempts that were stopped before their outcome was known. They are no trials.
interruptions = _evidence(
    "interruptions",
    _required("series", BigInteger),
    _required("at", BigInteger),
    _required("duration", Double),
    Column("note", Text),
    _refers("series", "series"),
)

# `content` is in Base64, so that exports and digests treat it as any other text. It is last, so that SQLite can list
# attachments without reading it.
attachments = _evidence(
    "attachments",
    _required("trial", BigInteger),
    _required("series", BigInteger),
    _required("file", Text),
    _required("size", BigInteger),
    _required("digest", Text),
    _required("content", Text),
    _refers("series", "series"),
)

# A programme's plan is kept once, with the programme. Each member has a row that names that `programme`.
approvals = _evidence(
    "approvals",
    _required("approved_by", Text),
    _required("digest", Text),
    *_texts("programme", "document"),
    _in_campaign(),
)

# A programme's requirements. `member` is the uid of a campaign, and `declared` says that the programme created it.
# `details` holds, as JSON, the cells of its row that are no part of its plan, by their headers.
members = _evidence(
    "members",
    _required("member", Text),
    _required("label", Text),
    Column("description", Text),
    _required("declared", SmallInteger),
    Column("details", Text),
    _in_campaign(),
)

# For a programme, `covers` holds as JSON the latest audit entry of each member, by its uid.
certificates = _evidence(
    "certificates",
    _required("label", Text),
    _required("authorised_by", Text),
    _required("digest", Text),
    _required("document", Text),
    Column("covers", Text),
    _in_campaign(),
)

# The latest row applies, and `due` is an ISO date. They bear on no result, but are chained so that exports have them.
assignments = _evidence("assignments", *_texts("owner", "due"), _in_campaign())

# One chain for each campaign. `written` counts the rows of each table, as in "failures=1 trials=1".
# The chain with campaign_id 0 belongs to the database as a whole.
audit = Table(
    "audit",
    metadata,
    Column("campaign_id", Integer, primary_key=True),
    Column("number", BigInteger, primary_key=True),
    _required("at", BigInteger),
    *(_required(name, Text) for name in ("who", "kind", "what", "written", "rows_digest", "previous", "digest")),
)

# A cache of each series' counts, so that `log` and `status` never read trials.
tallies = Table(
    "tallies",
    metadata,
    Column("campaign_id", Integer, ForeignKey("campaigns.id"), primary_key=True),
    Column("series", BigInteger, primary_key=True),
    *(_required(name, BigInteger) for name in ("trials", "failures", "run", "charged", "unwaived")),
    Column("first_at", BigInteger),
    Column("last_at", BigInteger),
    *(Column(name, BigInteger, nullable=False, server_default="0") for name in ("repeats", "uncovered_in", "waivers")),
    Column("measures", Text),
    _refers("series", "series"),
)

receipts = Table(
    "receipts",
    metadata,
    Column("campaign_id", Integer, ForeignKey("campaigns.id"), primary_key=True),
    Column("key", Text, primary_key=True),
    _required("request", Text),
    _required("result", Text),
)

accounts = Table(
    "accounts",
    metadata,
    Column("name", Text, primary_key=True),
    _required("role", Text),
    _required("password_hash", Text),
    _required("enabled", SmallInteger),
    CheckConstraint("role IN ('viewer', 'operator', 'engineer', 'approver', 'admin')", name="role"),
)

tokens = Table(
    "tokens",
    metadata,
    Column("id", Text, primary_key=True),
    Column("account", Text, ForeignKey("accounts.name"), nullable=False),
    Column("digest", Text, nullable=False, unique=True),
    _required("enabled", SmallInteger),
)

# One row, once the letterhead has been set. `logo` is a PNG file in Base64, and `next_number` is the least n that a
# pattern of numbers may still use.
letterhead = Table(
    "letterhead",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    *_texts("name", "address", "logo", "numbering"),
    _required("next_number", BigInteger),
)

# One row, whose secret signs the web app's cookies and forms.
cookie_keys = Table("cookie_keys", metadata, Column("secret", Text, primary_key=True))


def _expiring(name: str, *items: SchemaItem) -> Table:
    key, expires = Column("digest", Text, primary_key=True), _required("expires", BigInteger)
    return Table(name, metadata, key, expires, *items, Index(f"ix_{name}_expires", "expires"))


# `digest` is that of the secret in the browser's cookie.
logins = _expiring("logins", Column("account", Text, ForeignKey("accounts.name"), nullable=False))

# `digest` is that of a typed name or of an address.
password_attempts = _expiring("password_attempts", _required("attempts", Integer))

# Forms that have acted, by the digest of their content. `owner` tells the request that acted from its twins.
submissions = _expiring("submissions", _required("owner", Text), Column("answer", Text))

# A backup leaves these empty, so that it gives none of them away, and going back to it revives no login.
WEB_STATE = (cookie_keys, logins, password_attempts, submissions)

# In an order that satisfies the foreign keys.
EVIDENCE = (
    requirements,
    objects,
    arrangements,
    series,
    imports,
    voided_imports,
    trials,
    failures,
    observations,
    corrections,
    failed_series,
    interruptions,
    attachments,
    approvals,
    members,
    certificates,
    assignments,
)
