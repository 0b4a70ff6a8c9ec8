"""Evidence and its audit trail."""

import sqlalchemy as sa
from alembic import op

revision = "campaign_0001"
down_revision = None

HAS_ID = sa.text("external_id IS NOT NULL")
APPEND_ONLY = (
    "campaigns",
    "requirements",
    "objects",
    "arrangements",
    "series",
    "imports",
    "trials",
    "failures",
    "corrections",
    "certificates",
    "audit",
)
REFUSAL = "'campaign evidence is append-only'"


def upgrade() -> None:
    create_tables()
    forbid_changes()


def create_tables() -> None:
    op.create_table(
        "audit",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("at", sa.BigInteger(), nullable=False),
        sa.Column("who", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("what", sa.Text(), nullable=False),
        sa.Column("written", sa.Text(), nullable=False),
        sa.Column("rows_digest", sa.Text(), nullable=False),
        sa.Column("previous", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_audit")),
    )
    op.create_table(
        "campaigns",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("uid", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_campaigns")),
        sa.UniqueConstraint("name", name=op.f("uq_campaigns_name")),
        sa.UniqueConstraint("uid", name=op.f("uq_campaigns_uid")),
    )
    op.create_table(
        "certificates",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("authorised_by", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("document", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["campaign_id"], ["campaigns.id"], name=op.f("fk_certificates_campaigns")),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_certificates")),
    )
    op.create_table(
        "imports",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("object", sa.Text(), nullable=True),
        sa.Column("trials", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(["campaign_id"], ["campaigns.id"], name=op.f("fk_imports_campaigns")),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_imports")),
    )
    op.create_table(
        "objects",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["campaign_id"], ["campaigns.id"], name=op.f("fk_objects_campaigns")),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_objects")),
    )
    op.create_table(
        "requirements",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("reliability", sa.Text(), nullable=False),
        sa.Column("risk", sa.Text(), nullable=False),
        sa.Column("failures", sa.Integer(), nullable=False),
        sa.Column("retests", sa.Integer(), nullable=True),
        sa.Column("good", sa.Text(), nullable=True),
        sa.Column("producer_risk", sa.Text(), nullable=True),
        sa.Column("test_multiple", sa.Text(), nullable=True),
        sa.Column("life", sa.Text(), nullable=True),
        sa.Column("shape", sa.Text(), nullable=True),
        sa.Column("system", sa.Text(), nullable=True),
        sa.Column("customer", sa.Text(), nullable=True),
        sa.Column("laboratory", sa.Text(), nullable=True),
        sa.Column("specification", sa.Text(), nullable=True),
        sa.Column("trial_definition", sa.Text(), nullable=True),
        sa.Column("invented", sa.SmallInteger(), nullable=False),
        sa.ForeignKeyConstraint(["campaign_id"], ["campaigns.id"], name=op.f("fk_requirements_campaigns")),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_requirements")),
    )
    op.create_table(
        "arrangements",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("object", sa.BigInteger(), nullable=False),
        sa.Column("copies", sa.Integer(), nullable=False),
        sa.Column("need", sa.Integer(), nullable=False),
        sa.Column("usage", sa.Text(), nullable=False),
        sa.Column("threat", sa.Text(), nullable=True),
        sa.CheckConstraint("need >= 1 AND copies >= need", name=op.f("ck_arrangements_need")),
        sa.ForeignKeyConstraint(
            ["campaign_id", "object"], ["objects.campaign_id", "objects.number"], name=op.f("fk_arrangements_objects")
        ),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_arrangements")),
    )
    op.create_table(
        "series",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("object", sa.BigInteger(), nullable=False),
        sa.Column("fixed_at", sa.BigInteger(), nullable=True),
        sa.Column("action", sa.Text(), nullable=True),
        sa.Column("cause", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(
            ["campaign_id", "object"], ["objects.campaign_id", "objects.number"], name=op.f("fk_series_objects")
        ),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_series")),
    )
    op.create_table(
        "corrections",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("series", sa.BigInteger(), nullable=False),
        sa.Column("trial", sa.BigInteger(), nullable=True),
        sa.Column("count", sa.BigInteger(), nullable=True),
        sa.Column("at", sa.BigInteger(), nullable=True),
        sa.Column("reason", sa.Text(), nullable=True),
        sa.CheckConstraint("kind IN ('void', 'waive', 'remove', 'reinstate')", name=op.f("ck_corrections_kind")),
        sa.ForeignKeyConstraint(
            ["campaign_id", "series"], ["series.campaign_id", "series.number"], name=op.f("fk_corrections_series")
        ),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_corrections")),
    )
    op.create_index("ix_corrections_kind", "corrections", ["campaign_id", "kind", "series"])
    op.create_table(
        "tallies",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("series", sa.BigInteger(), nullable=False),
        sa.Column("trials", sa.BigInteger(), nullable=False),
        sa.Column("failures", sa.BigInteger(), nullable=False),
        sa.Column("run", sa.BigInteger(), nullable=False),
        sa.Column("charged", sa.BigInteger(), nullable=False),
        sa.Column("unwaived", sa.BigInteger(), nullable=False),
        sa.Column("first_at", sa.BigInteger(), nullable=True),
        sa.Column("last_at", sa.BigInteger(), nullable=True),
        sa.ForeignKeyConstraint(
            ["campaign_id", "series"], ["series.campaign_id", "series.number"], name=op.f("fk_tallies_series")
        ),
        sa.ForeignKeyConstraint(["campaign_id"], ["campaigns.id"], name=op.f("fk_tallies_campaigns")),
        sa.PrimaryKeyConstraint("campaign_id", "series", name=op.f("pk_tallies")),
    )
    op.create_table(
        "trials",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("series", sa.BigInteger(), nullable=False),
        sa.Column("at", sa.BigInteger(), nullable=False),
        sa.Column("count", sa.BigInteger(), nullable=False),
        sa.Column("failed", sa.SmallInteger(), nullable=False),
        sa.Column("serial", sa.Text(), nullable=True),
        sa.Column("operator", sa.Text(), nullable=True),
        sa.Column("note", sa.Text(), nullable=True),
        sa.Column("duration", sa.Double(), nullable=True),
        sa.Column("external_id", sa.Text(), nullable=True),
        sa.Column("origin", sa.BigInteger(), nullable=True),
        sa.CheckConstraint("(failed = 0 AND count >= 1) OR (failed = 1 AND count = 1)", name=op.f("ck_trials_outcome")),
        sa.ForeignKeyConstraint(
            ["campaign_id", "series"], ["series.campaign_id", "series.number"], name=op.f("fk_trials_series")
        ),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_trials")),
        sqlite_with_rowid=False,
    )
    op.create_index(
        "ix_trials_external_id", "trials", ["campaign_id", "external_id"], sqlite_where=HAS_ID, postgresql_where=HAS_ID
    )
    op.create_index("ix_trials_order", "trials", ["campaign_id", "series", "at", "number", "count"])
    op.create_table(
        "failures",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("series", sa.BigInteger(), nullable=False),
        sa.Column("at", sa.BigInteger(), nullable=False),
        sa.Column("mode", sa.Text(), nullable=True),
        sa.Column("cause", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(
            ["campaign_id", "number"], ["trials.campaign_id", "trials.number"], name=op.f("fk_failures_trials")
        ),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_failures")),
    )
    op.create_index("ix_failures_order", "failures", ["campaign_id", "series", "at", "number"])


def forbid_changes() -> None:
    if op.get_bind().dialect.name == "sqlite":
        for table in APPEND_ONLY:
            for event in ("update", "delete"):
                op.execute(
                    f"CREATE TRIGGER {table}_no_{event} BEFORE {event.upper()} ON {table} "
                    f"BEGIN SELECT RAISE(ABORT, {REFUSAL}); END"
                )
        return
    op.execute(
        "CREATE OR REPLACE FUNCTION campaign_refuse() RETURNS trigger LANGUAGE plpgsql "
        f"AS $$ BEGIN RAISE EXCEPTION {REFUSAL}; END $$"
    )
    for table in APPEND_ONLY:
        for event in ("update", "delete", "truncate"):
            op.execute(
                f"CREATE TRIGGER {table}_no_{event} BEFORE {event.upper()} ON {table} "
                "FOR EACH STATEMENT EXECUTE FUNCTION campaign_refuse()"
            )
