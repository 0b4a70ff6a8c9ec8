"""Looking after the database as a whole."""

from campaign.store import database
from campaign.store.database import Store, transaction


def has_schema(store: Store) -> bool:
    return database.revision(store) is not None


def create_database(store: Store) -> None:
    """Create or upgrade it, if that is needed."""
    with transaction(store, create=True):
        pass
