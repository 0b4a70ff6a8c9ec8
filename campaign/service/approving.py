"""Approving a test plan. A campaign needs no approval to be tested or certified."""

from contextlib import ExitStack
from dataclasses import replace

from campaign.basics import times
from campaign.basics.errors import NotFoundError
from campaign.basics.files import FilePath
from campaign.basics.messages import UseCase
from campaign.basics.text import quoted, required_text
from campaign.reporting import documents
from campaign.reporting.signatures.keys import SigningKey
from campaign.rules.history import Approval
from campaign.service.delivering import deliver, delivering
from campaign.service.dossiers import subject_of
from campaign.store import approvals
from campaign.store.database import Store
from campaign.store.loading import load_campaign
from campaign.store.programmes import open_subject
from campaign.store.scope import any_scope


def approve(
    store: Store, name: str, output: FilePath | None = None, *, by: str, key: SigningKey | None = None
) -> Approval:
    """Issue and store the test plan of the campaign or programme `name` in `store`.

    output, key: also write it to this .html or .pdf file, and sign that, as for `certify`.
    by: the person or role that approves it.

    Raises NotFoundError if there is no such campaign or programme, and CampaignError if the file cannot be written.
    """
    by = required_text(by, "approver")
    with ExitStack() as written, open_subject(store, name, write=True) as stored:
        at, started = times.this_moment(), any(load_campaign(member.scope).started for member in stored.members)
        document, digest = documents.plan(subject_of(stored), started, by, at)
        written.enter_context(delivering(output, document, key, keep_html=False))
        approval = Approval(by, at, digest, before_first_trial=False if started else None)
        approvals.keep(stored.scope, approval, document)
        for member in stored.children:
            approvals.keep(member, replace(approval, programme=stored.scope.name), None)
    return approval


def approved_plan(store: Store, name: str, output: FilePath | None = None, *, key: SigningKey | None = None) -> bytes:
    """The test plan that was last approved for the campaign or programme `name` in `store`, exactly as it was issued.

    output, key: also write it to this .html or .pdf file, and sign that, as for `certify`.

    Raises NotFoundError if none was approved.
    """
    with any_scope(store, name) as scope:
        document, programme = approvals.latest_document(scope)
    if programme is not None:
        raise NotFoundError(f"Its plan is part of that of the programme {quoted(programme)}. Ask for that one.")
    if document is None:
        raise NotFoundError(f"{quoted(scope.name)} has no approved plan. See ", UseCase("approve"), ".")
    deliver(output, document, key, keep_html=False)
    return document
