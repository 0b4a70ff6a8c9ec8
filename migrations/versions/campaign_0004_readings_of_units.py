"""Meter readings, units that are taken off a test, and voids that keep a unit's time.

Every new column is null in existing rows, which keeps their digests. Cached counts of values and durations are left as
they are, and are counted again when a campaign is loaded.
"""

import sqlalchemy as sa
from alembic import op

revision = "campaign_0004"
down_revision = "campaign_0003"


def upgrade() -> None:
    op.add_column("trials", sa.Column("reading", sa.Double()))
    op.add_column("trials", sa.Column("withdrawn", sa.SmallInteger()))
    op.add_column("corrections", sa.Column("keeps_time", sa.SmallInteger()))
