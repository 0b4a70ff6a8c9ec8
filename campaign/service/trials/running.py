"""Repeating a command as the trial."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from campaign.basics import times
from campaign.basics.errors import ConflictError, InvalidInputError
from campaign.basics.text import optional_text, quoted
from campaign.basics.times import seconds_in
from campaign.basics.values import Number, amount, measured
from campaign.intake import commands
from campaign.intake.commands import Attempt, AttemptInterrupted, PromptRefusedError
from campaign.rules.protocol.terms import Terms
from campaign.rules.verdict.judgement import State
from campaign.service.campaigns.objects import ensure_an_object
from campaign.service.trials.progress import Logged, Progress, progress_of
from campaign.service.trials.recording import log_trials
from campaign.service.trials.undoing import RUN_ID_PREFIX
from campaign.store.campaigns import writes
from campaign.store.campaigns.loading import open_campaign
from campaign.store.engine.database import Store
from campaign.store.ledger.entries import Entry


@dataclass(frozen=True)
class RunResult(Progress):
    """Where the object stands after `run_trials`.

    recorded, last_trial: how many trials were stored, and the number of the last.
    interrupted: whether it was stopped before the series ended.
    fault, output: how the last failure showed and the end of what it printed, if there was one.
    """

    recorded: int
    last_trial: int | None
    interrupted: bool
    fault: str | None
    output: str | None


def run_trials(
    store: Store,
    name: str,
    object_name: str | None,
    command: Sequence[str],
    *,
    timeout: Number | None = None,
    on_trial: Callable[[Logged], None] | None = None,
) -> RunResult:
    """Run `command` as the trial of `object_name` until its series passes or fails. Exit status 0 is a pass.

    store, name: the database and the campaign.
    object_name: None for the only object, as for `log_trials`.
    command: the program and its arguments. No shell is involved. In a campaign with limits, the last line of its
        standard output is the value.
    timeout: the seconds after which a trial has failed.
    on_trial: called with each result, which is stored as it happens.

    Ctrl-C returns with `interrupted` set. An attempt under way is kept on record, as no trial.

    Raises ConflictError if the bench must stop or the campaign needs what a command cannot give, and InvalidInputError
    if the program cannot be started, prints no value, or asks for input in a test of time.
    """
    if isinstance(command, str) or not command:
        raise InvalidInputError("Give the command as a program and its arguments, each a word of its own.")
    seconds = None if timeout is None else min(float(amount(timeout, "timeout")), 1e9)
    bench = _Bench(store, name, ensure_an_object(store, name) if object_name is None else object_name)
    if bench.progress.stop:
        raise ConflictError(" ".join(["Nothing was run.", bench.progress.summary, *bench.progress.notes]))
    interrupted = False
    try:
        while bench.progress.state is State.OPEN and not bench.progress.stop:
            bench.record(bench.attempt(command, seconds))
            if on_trial and bench.last:
                on_trial(bench.last)
            bench.look()
    except KeyboardInterrupt as stop:
        if isinstance(stop, AttemptInterrupted):
            bench.record_interruption(stop.seconds, stop.output)
        interrupted = True
        bench.look()
    return RunResult(
        **vars(bench.progress),
        recorded=bench.recorded,
        last_trial=bench.last.last_trial if bench.last else None,
        interrupted=interrupted,
        fault=bench.fault,
        output=bench.output,
    )


class _Bench:
    """A recorder of attempts, each in the series and at the time of its start, so that a later fix gets no credit."""

    def __init__(self, store: Store, name: str, object_name: str) -> None:
        self._store, self._name, self._object = store, name, object_name
        self.recorded = 0
        self.last: Logged | None = None
        self.fault: str | None = None
        self.output: str | None = None
        self.look()
        self._seconds_per_unit = _seconds_per_unit(self.terms)

    def look(self) -> None:
        with open_campaign(self._store, self._name) as stored:
            item = stored.find_active(self._object)
            self.terms, self.progress = stored.terms, progress_of(stored, item, stored.judge(), [])
            self._start = item.timeline([]).last(times.now())

    def attempt(self, command: Sequence[str], timeout: float | None) -> Attempt:
        terms = self.terms
        try:
            return commands.attempt(command, timeout, read_last_line=bool(terms.limits), may_prompt=not terms.timed)
        except PromptRefusedError as prompt:
            self.record_interruption(prompt.seconds, "The command asked for input.")
            raise InvalidInputError(
                "The command asked for input, and the wait for it would count as time on test. That attempt is on "
                "record as no trial. Make the command run without asking."
            ) from None

    def record(self, attempt: Attempt) -> None:
        value, fault = self._value(attempt), attempt.fault
        if not fault and value is not None and self.terms.limits and self.terms.limits.exclude(value):
            fault = f"The value {value} is not {self.terms.limits}"
        if fault:
            self.fault, self.output = fault, attempt.output
        log = partial(
            log_trials,
            self._store,
            self._name,
            self._object,
            "fail" if fault else "pass",
            series=self.progress.series,
            at=times.moment(self._start),
            duration=Decimal(f"{round(attempt.seconds, 6) / self._seconds_per_unit:.12g}"),
            value=value,
            mode=fault,
            note=attempt.output if fault else None,
            id=RUN_ID_PREFIX + os.urandom(6).hex() if fault else None,
        )
        try:
            self.last, self.recorded = log(), self.recorded + 1
        except KeyboardInterrupt:
            # Ctrl-C at this moment must not lose a failure. Its id makes it safe to store again.
            if fault:
                self.last, self.recorded = log(), self.recorded + 1
            raise

    def _value(self, attempt: Attempt) -> Decimal | None:
        if not self.terms.limits:
            return None
        try:
            return measured(attempt.last_line, "value")
        except InvalidInputError:
            if attempt.fault:
                return None
        self.record_interruption(attempt.seconds, attempt.output)
        raise InvalidInputError(
            f"The command's last line, {quoted(attempt.last_line)}, is not a value. That attempt is on record as no "
            "trial. Make the command print just the number last."
        )

    def record_interruption(self, seconds: float, output: str) -> None:
        with open_campaign(self._store, self._name, write=True) as stored:
            item, entry = stored.find(self._object), Entry(stored.scope)
            series = item.series[self.progress.series - 1]
            writes.add_interruption(entry, series, self._start, round(seconds, 6), optional_text(output, "output"))
            entry.seal("interrupt", f"An attempt of {item.name} was interrupted")


def _seconds_per_unit(terms: Terms) -> float:
    """Refuses a campaign that a repeated command cannot serve."""
    if terms.fresh_units:
        raise ConflictError("This campaign counts units by serial, and a repeated command has none. Log each unit.")
    if terms.lots:
        raise ConflictError("This campaign counts trials by lot, and a repeated command has none. Log each lot.")
    if not terms.timed:
        return 1.0
    if (seconds := seconds_in(terms.measured_in)) is None:
        raise ConflictError(
            f"A command's length is a time, and this campaign is measured in {quoted(terms.measured_in)}. Log each "
            "trial with its duration."
        )
    return float(seconds)
