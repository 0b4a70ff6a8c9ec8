"""Other campaigns on the same system, and which of their results a certificate must not pass over."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from campaign.basics.text import name_key
from campaign.rules.records.series import ObjectRecord
from campaign.rules.verdict.judgement import Judgement


class CampaignOnSystem(NamedTuple):
    """A campaign on a system. The times say when things were stored, and are None if they never were.

    declared: when it was declared, and its place in the database, which only breaks a tie.
    last_failures: for each object's name, the time of its latest failure that is not voided.
    """

    name: str
    judgement: Judgement
    declared: tuple[int, int]
    first_failure: int | None
    last_trial: int | None
    last_failures: Mapping[str, int]


class EarlierFailures(NamedTuple):
    """The failures of an object of the same name, in an earlier campaign on the same system."""

    campaign: str
    object: str
    failures: int


def earlier_failures(own: CampaignOnSystem, others: Sequence[CampaignOnSystem], now: int) -> Iterator[EarlierFailures]:
    for other, record in _earlier_objects(own, others, now):
        if failures := sum(tally.reported_failures for tally in record.series):
            yield EarlierFailures(other.name, record.name, failures)


def last_earlier_failures(
    own: CampaignOnSystem, others: Sequence[CampaignOnSystem], now: int
) -> Iterator[tuple[str, int]]:
    """An earlier campaign's name for each such object, with when it last stored a failure of it."""
    for other, record in _earlier_objects(own, others, now):
        if record.name in other.last_failures:
            yield other.name, other.last_failures[record.name]


def _earlier_objects(
    own: CampaignOnSystem, others: Sequence[CampaignOnSystem], now: int
) -> Iterator[tuple[CampaignOnSystem, ObjectRecord]]:
    """The objects of earlier campaigns that have the name of one of its own."""
    names = {name_key(standing.record.name) for standing in own.judgement.standings}
    for other in others:
        if _came_earlier(other, own, now):
            records = (standing.record for standing in other.judgement.standings)
            yield from ((other, record) for record in records if name_key(record.name) in names)


def _came_earlier(other: CampaignOnSystem, own: CampaignOnSystem, now: int) -> bool:
    """Whether it started first, or had failed before this one's last trial, as when two attempts run side by side."""
    tested_until = now if own.last_trial is None else own.last_trial
    return other.declared < own.declared or (other.first_failure is not None and other.first_failure < tested_until)
