"""A loaded campaign: its requirement, objects and series, with the keys of their rows."""

from dataclasses import dataclass, field
from decimal import Decimal

from campaign.basics.errors import ConflictError, InvalidInputError, NotFoundError
from campaign.basics.messages import UseCase
from campaign.basics.text import find_name, listing, name_key, quoted, suggestion
from campaign.rules.fields.particulars import Particulars
from campaign.rules.protocol.rule import DecisionRule
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import Membership, ObjectRecord, Tally
from campaign.rules.trials.order import Timeline
from campaign.rules.verdict.judgement import Judgement, Standing
from campaign.rules.verdict.judging import judge
from campaign.rules.verdict.status import Status, status_of
from campaign.stats.systems.spares import Arrangement
from campaign.store.scope import CampaignScope


@dataclass(slots=True)
class StoredSeries:
    """A loaded series. `number` is its key within the campaign, and `ordinal` its place among the object's series.

    With `cache_outdated`, a rule that has a meter cannot rely on the cached tally.
    """

    number: int
    ordinal: int
    fixed_at: int | None = None
    tally: Tally = Tally()  # noqa: RUF009 (immutable)
    first_at: int | None = None
    last_at: int | None = None
    failed_when_closed: bool = False
    cache_outdated: bool = False


@dataclass(slots=True)
class StoredObject:
    number: int
    name: str
    series: list[StoredSeries] = field(default_factory=list)
    arrangement: Arrangement = Arrangement()  # noqa: RUF009 (frozen)
    threat: Decimal | None = None
    membership: Membership = Membership.IN_SYSTEM

    @property
    def in_system(self) -> bool:
        return self.membership is Membership.IN_SYSTEM

    def record(self) -> ObjectRecord:
        tallies = tuple(series.tally for series in self.series)
        failed = frozenset(series.ordinal for series in self.series if series.failed_when_closed)
        return ObjectRecord(
            self.name, tallies, self.arrangement, self.threat, self.membership, failed_when_closed=failed
        )

    def timeline(self, failures: list[int]) -> Timeline:
        fixes = [series.fixed_at for series in self.series if series.fixed_at is not None]
        last = max((series.last_at for series in self.series if series.last_at is not None), default=None)
        return Timeline(self.name, fixes, last, failures)


@dataclass
class StoredCampaign:
    """A loaded campaign.

    `objects` is keyed by `name_key`, in the order in which they were added. `started` means that it has a trial.
    """

    scope: CampaignScope
    terms: Terms
    particulars: Particulars
    objects: dict[str, StoredObject]
    started: bool
    _judged: Judgement | None = field(default=None, repr=False, compare=False)

    @property
    def rule(self) -> DecisionRule:
        return self.terms.rule

    def named(self, name: str) -> StoredObject | None:
        return self.objects.get(name_key(name)) or self.objects.get(find_name(name, self.objects) or "")

    def find(self, name: str | None) -> StoredObject:
        """With None, the only object that is in the system."""
        if name is None:
            return self._only_object()
        if found := self.named(name):
            return found
        hint = suggestion(name, (item.name for item in self.objects.values()))
        raise NotFoundError(
            f"{quoted(self.scope.name)} has no object {quoted(name)}. {hint} To add it, use ",
            UseCase("add_objects"),
            ".",
        )

    def _only_object(self) -> StoredObject:
        active, own = [item for item in self.objects.values() if item.in_system], quoted(self.scope.name)
        if not self.objects:
            raise NotFoundError(f"{own} has no trial yet. To record one, use ", UseCase("log_trials"), ".")
        if not active:
            raise NotFoundError(f"{own} has no object under test. To add one, use ", UseCase("add_objects"), ".")
        if active[1:]:
            names = listing(quoted(item.name) for item in active)
            raise InvalidInputError(f"{own} has several objects: {names}. Name the object.")
        return active[0]

    def find_active(self, name: str | None) -> StoredObject:
        found = self.find(name)
        if not found.in_system:
            raise ConflictError(
                f"{quoted(found.name)} was removed. To bring it back with its history, use ",
                UseCase("add_objects"),
                ".",
            )
        return found

    def by_series(self) -> dict[int, tuple[StoredObject, StoredSeries]]:
        return {series.number: (item, series) for item in self.objects.values() for series in item.series}

    def judge(self) -> Judgement:
        return judge(self.terms, [item.record() for item in self.objects.values()])

    def judge_after_trials(self, item: StoredObject) -> Judgement:
        """The judgement, found more quickly since only this object has changed after the last call."""
        self.started = True
        if self._judged is None:
            self._judged = self.judge()
        else:
            records = [standing.record for standing in self._judged.standings]
            records[self._place_of(item)] = item.record()
            self._judged = judge(self.terms, records, self._judged)
        return self._judged

    def status(self) -> Status:
        return status_of(self.scope.name, self.judge(), self.particulars)

    def standing(self, item: StoredObject, judgement: Judgement) -> Standing:
        return judgement.standings[self._place_of(item)]

    def _place_of(self, item: StoredObject) -> int:
        return list(self.objects).index(name_key(item.name))
