"""The letterhead, bare dates and notation; owners, due dates and causes of failures; undone entries; engineers.

The new columns are null in existing rows, which keeps their digests.
"""

import sqlalchemy as sa
from alembic import op

revision = "campaign_0006"
down_revision = "campaign_0005"


def upgrade() -> None:
    op.add_column("requirements", sa.Column("notation", sa.Text()))
    op.add_column("series", sa.Column("fixed_day", sa.Text()))
    op.add_column("trials", sa.Column("day", sa.Text()))
    op.add_column("corrections", sa.Column("undone", sa.SmallInteger()))
    for name in ("mode", "cause", "owner"):
        op.add_column("observations", sa.Column(name, sa.Text()))
    keep_a_letterhead()
    keep_assignments()
    allow_engineers()


def keep_a_letterhead() -> None:
    op.create_table(
        "letterhead",
        sa.Column("id", sa.Integer(), nullable=False, autoincrement=False),
        *(sa.Column(name, sa.Text()) for name in ("name", "address", "logo", "numbering")),
        sa.Column("next_number", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_letterhead")),
    )


def keep_assignments() -> None:
    op.create_table(
        "assignments",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.Column("entry", sa.BigInteger(), nullable=False),
        sa.Column("owner", sa.Text()),
        sa.Column("due", sa.Text()),
        sa.ForeignKeyConstraint(["campaign_id"], ["campaigns.id"], name=op.f("fk_assignments_campaigns")),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_assignments")),
    )
    if op.get_bind().dialect.name == "sqlite":
        events, refusal = ["update", "delete"], "BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END"
    else:
        events, refusal = ["update", "delete", "truncate"], "FOR EACH STATEMENT EXECUTE FUNCTION campaign_refuse()"
    for event in events:
        op.execute(f"CREATE TRIGGER assignments_no_{event} BEFORE {event.upper()} ON assignments {refusal}")


def allow_engineers() -> None:
    """SQLite rebuilds the table. It has no triggers, and its rows stay as they are, as the audit trail requires."""
    with op.batch_alter_table("accounts") as accounts:
        accounts.drop_constraint(op.f("ck_accounts_role"), type_="check")
        accounts.create_check_constraint(
            op.f("ck_accounts_role"), "role IN ('viewer', 'operator', 'engineer', 'approver', 'admin')"
        )
