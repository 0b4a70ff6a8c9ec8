"""Changing the objects of a campaign's system."""

from collections.abc import Iterable
from dataclasses import replace

from campaign.basics.errors import ConflictError, InvalidInputError
from campaign.basics.formats import counted
from campaign.basics.text import clean_name, name_key, quoted, required_text
from campaign.basics.values import Number, probability
from campaign.rules.records.series import UNNAMED_OBJECT
from campaign.rules.verdict import freezing
from campaign.rules.verdict.defences import admit_defences
from campaign.rules.verdict.judgement import Judgement, State
from campaign.rules.verdict.status import Status
from campaign.stats.systems.spares import Arrangement
from campaign.store.campaigns import requirements, writes
from campaign.store.campaigns.loading import open_campaign
from campaign.store.campaigns.stored import StoredCampaign, StoredObject
from campaign.store.documents.approvals import status_with_approval
from campaign.store.engine.database import Store
from campaign.store.ledger.entries import Entry
from campaign.store.trials import corrections


def add_objects(
    store: Store,
    name: str,
    objects: Iterable[str],
    *,
    copies: int | None = None,
    need: int | None = None,
    usage: Number | None = None,
    threat: Number | None = None,
) -> Status:
    """Add objects to the system of the campaign `name` in `store`.

    objects: their names. One that was removed comes back with its history, and one that is there takes the values
        that are given.
    copies, need: the copies installed, spares included, and how many of them must work.
    usage: the chance that the object is in use.
    threat: the chance, in each step, of the threat that it defends against.

    Raises ConflictError for an object that is there as given, or whose first trial has frozen it, and
    InvalidInputError if the plan has no guarantee for it.
    """
    names = distinct_names(objects)
    if not names:
        raise InvalidInputError("Name at least one object to add.")
    rate = None if threat is None else probability(threat, "threat's probability", one=True)
    with open_campaign(store, name, write=True) as stored:
        entry, before = Entry(stored.scope), stored.judge()
        new = writes.add_objects(entry, stored, [given for given in names if not stored.named(given)])
        fresh = {item.number for item in new}
        for item in map(stored.find, names):
            was = item.record()
            arrangement = Arrangement.read(
                was.arrangement.copies if copies is None else copies,
                was.arrangement.need if need is None else need,
                was.arrangement.usage if usage is None else usage,
            )
            changed = replace(was, arrangement=arrangement, threat=rate or was.threat)
            if item.number not in fresh and corrections.has_trials(stored.scope, item):
                freezing.refuse_new_arrangement(was, changed)
            if not item.in_system:
                writes.reinstate(entry, stored, item)
            elif item.number not in fresh and changed == was:
                raise ConflictError(f"{quoted(stored.scope.name)} already has the object {quoted(item.name)}.")
            writes.arrange(entry, item, changed.arrangement, changed.threat)
        fit_plan_to_objects(stored, entry, before)
        entry.seal("add", f"Added or changed {counted(len(names), 'object')}")
        return admitted_status(stored)


def remove_object(store: Store, name: str, object_name: str, *, reason: str) -> Status:
    """Take the object `object_name` out of the system of the campaign `name` in `store`. Its record stays.

    reason: why. It appears on the certificate.

    Raises NotFoundError if there is no such object, and ConflictError if it is removed already.
    """
    reason = required_text(reason, "reason")
    with open_campaign(store, name, write=True) as stored:
        entry, item = Entry(stored.scope), stored.find_active(object_name)
        before = stored.judge()
        keep_if_failed(stored, entry, item, before)
        writes.remove(entry, stored, item, reason)
        fit_plan_to_objects(stored, entry, before)
        entry.seal("remove", f"Removed {item.name}")
        return status_with_approval(stored)


def ensure_an_object(store: Store, name: str) -> str:
    """The name of the campaign's only object. One that has never had any gets the unnamed object."""
    with open_campaign(store, name, write=True) as stored:
        entry = Entry(stored.scope)
        if add_unnamed_object(stored, entry):
            entry.seal("add", "Added 1 object")
        return stored.find_active(None).name


def add_unnamed_object(stored: StoredCampaign, entry: Entry) -> bool:
    """Returns whether it was needed. A plan with no object is that for one, so the plan stays as it is."""
    return not stored.objects and bool(writes.add_objects(entry, stored, [UNNAMED_OBJECT]))


def fit_plan_to_objects(stored: StoredCampaign, entry: Entry, before: Judgement) -> None:
    """After objects were added or removed. Until the first trial, a plan with two risks follows their number."""
    _admit(stored)
    after = stored.judge()
    if stored.started:
        freezing.refuse_earlier_failures(before, after)
    elif (resized := stored.terms.resized(after.planned_objects)) != stored.terms:
        stored.terms = resized
        requirements.declare(entry, resized, stored.particulars)


def keep_if_failed(stored: StoredCampaign, entry: Entry, item: StoredObject, judgement: Judgement) -> None:
    """Before a fix or a removal closes the object's series."""
    if stored.standing(item, judgement).state is State.FAILED:
        writes.keep_as_failed(entry, item.series[-1])


def admitted_status(stored: StoredCampaign) -> Status:
    """The status, unless the plan has no guarantee for these objects."""
    _admit(stored)
    return status_with_approval(stored)


def _admit(stored: StoredCampaign) -> None:
    records = [item.record() for item in stored.objects.values() if item.in_system]
    stored.rule.admit(records)
    admit_defences(records)


def distinct_names(objects: Iterable[str]) -> list[str]:
    names: dict[str, str] = {}
    for name in [objects] if isinstance(objects, str) else objects:
        if name_key(name) in names:
            raise InvalidInputError(f"The object {quoted(name)} is named twice. Give each object its own name.")
        names[name_key(name)] = clean_name(name, "object")
    return list(names.values())
