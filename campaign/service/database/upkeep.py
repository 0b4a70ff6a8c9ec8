"""Looking after the database as a whole."""

from collections.abc import Iterator
from dataclasses import dataclass

from campaign.basics.files import FilePath
from campaign.basics.progress import OnProgress
from campaign.reporting.documents import evidence
from campaign.store.documents import certificates
from campaign.store.engine import backups, database
from campaign.store.engine.database import Store, transaction
from campaign.store.ledger import inspection
from campaign.store.scope import CampaignScope, all_scopes


@dataclass(frozen=True)
class Check:
    """What `check` found.

    intact: whether it found no problem.
    campaigns: how many campaigns it checked; 0 if the file is too damaged to read.
    problems: a sentence for each thing that was damaged, or changed outside this program.
    corrected_certificates: the certificates of earlier releases whose evidence shows less under today's rules, a
        sentence for each way. They do not make the database any less intact.
    """

    intact: bool
    campaigns: int
    problems: tuple[str, ...]
    corrected_certificates: tuple[str, ...] = ()


def check(store: Store, *, on_progress: OnProgress | None = None) -> Check:
    """Look in `store` for damage, and for records that were changed outside this program.

    The audit chains, the digests of the evidence and the cached counts are computed again. What differs is returned.

    on_progress: is told the stage, "Checking", and how many more rows are done.

    Raises StoreError if the database cannot be opened or read.
    """
    if on_progress:
        on_progress("Checking", 0)
    with transaction(store) as connection:
        if damage := inspection.damage(connection):
            return Check(False, 0, tuple(damage))
        found = all_scopes(connection, store.actor)
        problems = [
            f"{scope.name}: {fault}" for scope in found for fault in inspection.campaign_faults(scope, on_progress)
        ]
        problems += inspection.database_faults(connection, found)
        corrected = () if problems else tuple(note for scope in found for note in _corrected_certificates(scope))
    return Check(not problems, sum(not scope.is_programme for scope in found), tuple(problems), corrected)


def _corrected_certificates(scope: CampaignScope) -> Iterator[str]:
    for document in filter(evidence.is_of_earlier_release, certificates.documents(scope)):
        if found := evidence.read_evidence(document):
            yield from (
                f"{scope.name}, certificate {found.number}: {note}" for note in evidence.reassessment_notes(found)
            )


def backup(store: Store, output: FilePath) -> None:
    """Copy the database `store`, as it is at one moment, to the SQLite file `output`. Others may go on writing.

    Raises CampaignError if the database cannot be read, or `output` cannot be written or is a database already.
    """
    with transaction(store) as connection:
        backups.copy_to(connection, output)


def has_schema(store: Store) -> bool:
    return database.revision(store) is not None


def create_database(store: Store) -> None:
    """Create or upgrade it, if that is needed."""
    with transaction(store, create=True):
        pass
