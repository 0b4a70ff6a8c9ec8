"""Random sequences of commands, against a model that keeps every trial and works everything out from scratch."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from itertools import count

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule, run_state_machine_as_test
from scipy.stats import beta, binom

import campaign

OBJECTS = ("a", "b")
UNTIMED = 1000
objects, hours = st.sampled_from(OBJECTS), st.none() | st.integers(0, 6)


@dataclass
class Trial:
    number: int
    owner: str
    series: int
    hour: int
    failed: bool
    voided: bool = False
    waived: bool = False
    entered_in: int = 0
    write: int = 0


def at(hour):
    return None if hour is None else datetime(2020, 1, 1, tzinfo=UTC) + timedelta(hours=hour)


def attempt(allowed, command, *arguments, **options):
    if allowed:
        command(*arguments, **options)
    else:
        with pytest.raises(campaign.ConflictError):
            command(*arguments, **options)
    return allowed


class Machine(RuleBasedStateMachine):
    def __init__(self, store, name, required, chance, **plan):
        super().__init__()
        self.where, self.required, self.plan = (store, name), required, plan
        self.trials, self.fixes = [], {owner: [] for owner in OBJECTS}
        self.chance, self.closed_as_failed = chance, set()
        campaign.create_campaign(store, name, 0.5, 0.35, objects=OBJECTS, **plan)

    def series(self, owner, index=None):
        index = len(self.fixes[owner]) if index is None else index
        own = [t for t in self.trials if (t.owner, t.series) == (owner, index) and not t.voided]
        return sorted(own, key=lambda trial: (trial.hour, trial.number))

    def places(self, owner, index=None):
        """Each failure with its place. One that a later write put ahead of it does not move it back."""
        trials = self.series(owner, index)
        return [
            (trial, 1 + sum(ahead.write <= trial.write for ahead in trials[:rank]))
            for rank, trial in enumerate(trials)
            if trial.failed
        ]

    def early_failures(self, owner, index=None):
        return sum(place <= self.required for _, place in self.places(owner, index))

    def late_failures(self, owner, index=None):
        return [trial for trial, place in self.places(owner, index) if place > self.required]

    def state(self, owner, index):
        own = self.early_failures(owner, index)
        shared = sum(map(self.early_failures, OBJECTS)) if index == len(self.fixes[owner]) else own
        if own and (shared > self.plan.get("failures", 0) or (owner, index) in self.closed_as_failed):
            return "failed"
        return "passed" if len(self.series(owner, index)) >= self.required else "open"

    def contradicted(self, owner, index):
        failures, trials = len(self.late_failures(owner, index)), len(self.series(owner, index)) - self.required
        return failures > 1 and failures * (failures + 1) * binom.sf(failures - 1, trials, self.chance) < 0.05

    def verdict(self):
        states = {owner: [self.state(owner, i) for i in range(len(self.fixes[owner]) + 1)] for owner in OBJECTS}
        current = {own[-1] for own in states.values()}
        if sum(own.count("failed") for own in states.values()) > self.plan.get("retests", 10**9):
            return "rejected"
        if "failed" in current:
            return "failed"
        current_series = [(owner, len(self.fixes[owner])) for owner in OBJECTS]
        late = [trial for owner in OBJECTS for trial in self.late_failures(owner)]
        behind = [t for t in self.trials if t.failed and t.series < t.entered_in == len(self.fixes[t.owner])]
        if any(self.state(*where) == "passed" and self.contradicted(*where) for where in current_series):
            return "on-hold"
        if any(not (trial.waived or trial.voided) for trial in late + behind):
            return "on-hold"
        return "accepted" if current == {"passed"} else "in-progress"

    @rule(owner=objects, failed=st.sampled_from([False, False, True]), size=st.integers(1, 4), hour=hours)
    def log(self, owner, failed, size, hour):
        size = 1 + size // 4 if failed else size
        logged = campaign.log_trials(*self.where, owner, "fail" if failed else "pass", count=size, at=at(hour))
        hour = UNTIMED if hour is None else hour
        series = sum(fixed <= hour for fixed in self.fixes[owner])
        if not failed:
            hour = max([hour, *(trial.hour for trial, _ in self.places(owner, series))])
        written = {"entered_in": len(self.fixes[owner]), "write": len(self.trials)}
        self.trials += [Trial(len(self.trials) + 1 + i, owner, series, hour, failed, **written) for i in range(size)]
        assert (logged.last_trial, logged.logged_series) == (len(self.trials), series + 1)

    @rule(owner=objects, hour=hours)
    def fix(self, owner, hour):
        events = self.fixes[owner] + [t.hour for t in self.trials if t.owner == owner and not t.voided]
        allowed = hour is None or hour >= max(events, default=0)
        if attempt(allowed, campaign.record_fix, *self.where, owner, action="Rework", at=at(hour)):
            if self.state(owner, len(self.fixes[owner])) == "failed":
                self.closed_as_failed.add((owner, len(self.fixes[owner])))
            self.fixes[owner].append(UNTIMED if hour is None else hour)

    @precondition(lambda self: self.trials)
    @rule(data=st.data(), size=st.integers(1, 4))
    def void(self, data, size):
        struck = self.trials[data.draw(st.integers(0, len(self.trials) - 1)) :][:size]
        first, last, allowed = struck[0].number, struck[-1].number, not all(trial.voided for trial in struck)
        attempt(allowed, campaign.void_trials, *self.where, first, through=last, reason="Slip")
        for trial in struck:
            trial.voided = True

    @precondition(lambda self: any(trial.failed for trial in self.trials))
    @rule(data=st.data())
    def waive(self, data):
        trial = data.draw(st.sampled_from([trial for trial in self.trials if trial.failed]))
        where = trial.owner, trial.series
        late = trial in self.late_failures(*where) and self.state(*where) == "passed" and not self.contradicted(*where)
        allowed = (late or trial.series < trial.entered_in) and not (trial.waived or trial.voided)
        trial.waived |= attempt(allowed, campaign.waive_failure, *self.where, trial.number, reason="Overload")

    @invariant()
    def agrees(self):
        status = campaign.status(*self.where)
        standing = [trial for trial in self.trials if not trial.voided]
        assert status.verdict == self.verdict()
        assert (status.trials, status.failures) == (len(standing), sum(trial.failed for trial in standing))
        for item in status.objects:
            run = [*(trial.failed for trial in self.series(item.name)), True].index(True)
            index = len(self.fixes[item.name])
            assert (item.series, item.run, item.state) == (index + 1, run, self.state(item.name, index))


# At reliability 0.5 and risk 0.35. Plain: 1/4. One failure in four trials: 5/16. One retest of two objects with
# series of three: (1/8)·(1 + 2·(1 − √(1/8))) = 0.287, where series of two would give 0.5.
# `chance` is that of a failure at the level which the plan shows.
@pytest.mark.parametrize(
    ("required", "chance", "plan"),
    [(2, 1 - 0.35**0.5, {}), (4, 0.5, {"failures": 1}), (3, 1 - beta.ppf(0.35, 2, 2) ** (2 / 3), {"retests": 1})],
)
def test_the_store_and_the_rules_agree_with_the_model(store, required, chance, plan):
    names = map(str, count())
    run_state_machine_as_test(
        lambda: Machine(store, next(names), required, chance, **plan),
        settings=settings(max_examples=30, stateful_step_count=30),
    )
