"""Other campaigns on the same system, and which of their results a certificate must not pass over."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from campaign.basics.text import name_key
from campaign.rules.records.series import UNNAMED_OBJECT
from campaign.rules.verdict.judgement import Judgement, Standing, State


class CampaignOnSystem(NamedTuple):
    """A campaign on a system. The times say when things were stored, and are None if they never were.

    declared: when it was declared, and its place in the database, which only breaks a tie.
    last_failures: for each object's name, the time of its latest failure that is not voided.
    last_values: for each object's name and the place of a series of it, the time of that series' latest value.
    """

    name: str
    judgement: Judgement
    declared: tuple[int, int]
    first_trial: int | None
    first_failure: int | None
    last_trial: int | None
    last_failures: Mapping[str, int]
    last_values: Mapping[tuple[str, int], int]


class EarlierFailures(NamedTuple):
    """What an object of the same name had in an earlier campaign on the same system.

    `samples` are series of values that were not accepted, though no trial of them failed.
    """

    campaign: str
    object: str
    failures: int
    samples: int


def earlier_failures(own: CampaignOnSystem, others: Sequence[CampaignOnSystem], now: int) -> Iterator[EarlierFailures]:
    for other, standing in _earlier_objects(own, others, now):
        failures = sum(tally.reported_failures for tally in standing.record.series)
        if (samples := _samples_given_up(other.judgement, standing)) or failures:
            yield EarlierFailures(other.name, standing.record.name, failures, samples)


def _samples_given_up(judgement: Judgement, standing: Standing) -> int:
    """To start a new campaign after them is a second chance, just as a fix would be."""
    rule, record = judgement.rule, standing.record
    accepted = standing.state is State.PASSED and not (standing.held or rule.contrary_values(standing.tally))
    return sum(rule.is_retest(tally) and not tally.failures for tally in (record.closed if accepted else record.series))


def last_earlier_failures(
    own: CampaignOnSystem, others: Sequence[CampaignOnSystem], now: int
) -> Iterator[tuple[str, int]]:
    """An earlier campaign's name, with each time at which a trial or a sample of such an object last failed there."""
    for other, standing in _earlier_objects(own, others, now):
        name = standing.record.name
        failed = (place for place, state in enumerate(standing.states, 1) if state is State.FAILED)
        times = [other.last_failures.get(name), *(other.last_values.get((name, place)) for place in failed)]
        yield from ((other.name, at) for at in times if at is not None)


def _earlier_objects(
    own: CampaignOnSystem, others: Sequence[CampaignOnSystem], now: int
) -> Iterator[tuple[CampaignOnSystem, Standing]]:
    """The objects of earlier campaigns that may be one of its own, by their names."""
    names = {name_key(standing.record.name) for standing in own.judgement.standings}
    for other in others:
        if _came_earlier(other, own, now):
            for standing in other.judgement.standings:
                # An unnamed object stands for the product, whatever the other campaign called that.
                if (name := name_key(standing.record.name)) in names or UNNAMED_OBJECT in (name, *names):
                    yield other, standing


def _came_earlier(other: CampaignOnSystem, own: CampaignOnSystem, now: int) -> bool:
    """Whether it started first, or went badly before this one's last trial, as when two attempts run side by side."""
    tested_until = now if own.last_trial is None else own.last_trial
    # A tester may give up a sample as soon as its first value looks poor.
    gave_up = any(_samples_given_up(other.judgement, standing) for standing in other.judgement.standings)
    went_badly = other.first_trial if gave_up else other.first_failure
    return other.declared < own.declared or (went_badly is not None and went_badly < tested_until)
