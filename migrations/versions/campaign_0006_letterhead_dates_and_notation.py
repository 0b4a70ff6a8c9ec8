"""The letterhead, dates that were given with no time, and the notation of a requirement.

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
    op.create_table(
        "letterhead",
        sa.Column("id", sa.Integer(), nullable=False, autoincrement=False),
        *(sa.Column(name, sa.Text()) for name in ("name", "address", "logo", "numbering")),
        sa.Column("next_number", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_letterhead"),
    )
