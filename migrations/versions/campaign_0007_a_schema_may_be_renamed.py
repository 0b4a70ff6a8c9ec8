"""On PostgreSQL, the check of a trial's series looks in its table's schema, whatever that is now called."""

from alembic import op

revision = "campaign_0007"
down_revision = "campaign_0006"


def upgrade() -> None:
    if op.get_bind().dialect.name == "sqlite":
        return
    op.execute(
        """
        CREATE OR REPLACE FUNCTION campaign_require_series() RETURNS trigger LANGUAGE plpgsql AS $$
        DECLARE
            orphaned boolean;
        BEGIN
            EXECUTE 'SELECT EXISTS (SELECT FROM (SELECT DISTINCT campaign_id, series FROM added) AS named '
                || 'WHERE (SELECT 1 FROM ' || quote_ident(TG_TABLE_SCHEMA) || '.series '
                || 'WHERE campaign_id = named.campaign_id AND number = named.series) IS NULL)'
                INTO orphaned;
            IF orphaned THEN
                RAISE foreign_key_violation USING MESSAGE = 'a trial refers to no series';
            END IF;
            RETURN NULL;
        END $$
        """
    )
