"""JUnit XML. A trial is one test, one repeat of a test, or the whole run."""

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Generator, Iterator
from dataclasses import replace
from typing import NamedTuple

from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import MAX_NAME_LENGTH, listing, name_key, quoted
from campaign.intake.batches import Findings, TrialBatch, report_note
from campaign.intake.decoding import InputFile
from campaign.intake.formats import xml_stream
from campaign.intake.formats.junit_parser import Attempt, Report
from campaign.intake.formats.report_times import ReportClock
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading
from campaign.rules.trials import origins

HIDDEN_RETRY = "Hidden retry: the test is repeated, and its suite's count of tests does not account for that."
# pytest-repeat's suffix comes after any other parameters: start[2-30], start[cold-2-30].
_NUMBERED = re.compile(r"(?P<start>.*[\[-])(?P<number>[1-9][0-9]{0,8})-(?P<total>[1-9][0-9]{0,8})\]", re.DOTALL)


class _Repeat(NamedTuple):
    test: str
    number: int


def merged(report: Report, each_repeat: bool) -> list[Attempt]:
    """One for each test or for each of its repeats, in the report's order. It passes only if no attempt failed."""
    numbered = _numbered(report) if each_repeat else {}
    seen: Counter[str] = Counter()
    trials: dict[tuple[str, int], Attempt] = {}
    suspects = []
    for attempt in report.attempts:
        retried = attempt.name in report.retried
        seen[attempt.name] += each_repeat and not retried
        name, number = numbered.get(attempt.name, (attempt.name, seen[attempt.name]))
        trial = trials.setdefault((name_key(name), number), replace(attempt, name=name))
        if attempt.fault and not trial.fault:
            trial.fault, trial.at, trial.duration = attempt.fault, attempt.at, attempt.duration
        trial.ran = trial.ran or attempt.ran
        if retried:
            suspects.append(trial)
    for trial in suspects:
        trial.fault = trial.fault or HIDDEN_RETRY
    return list(trials.values())


def has_repeats(report: Report) -> bool:
    passes = Counter(item.name for item in report.attempts if item.ran and not item.fault)
    again = any(count > 1 and name not in report.retried for name, count in passes.items())
    return again or any(repeat.number > 1 for repeat in _numbered(report).values())


def differing_in_case(report: Report) -> list[str]:
    spellings = defaultdict(list)
    for name in dict.fromkeys(attempt.name for attempt in report.attempts):
        spellings[name_key(name)].append(name)
    return [name for names in spellings.values() if len(names) > 1 for name in names]


def _numbered(report: Report) -> dict[str, _Repeat]:
    """The names that pytest-repeat made. Their numbers count up from 1, as a test's own parameters seldom do."""
    groups: dict[tuple[str, int], dict[int, str]] = defaultdict(dict)
    for attempt in report.attempts:
        if found := _NUMBERED.fullmatch(attempt.name):
            test = found["start"][:-1] + ("]" if found["start"].endswith("-") else "")
            groups[test, int(found["total"])][int(found["number"])] = attempt.name
    return {
        name: _Repeat(test, number)
        for (test, total), names in groups.items()
        if max(names) == len(names) <= total
        for number, name in names.items()
    }


def detect(file: InputFile) -> bool:
    return file.text.start().startswith("<")


def header(file: InputFile, reading: TrialReading, _needs: Needs) -> list[str]:
    report = Report(file.source, ReportClock(reading.zone))
    xml_stream.parse(file.text, report)
    return _header(merged(report, each_repeat=reading.per == "repeat"), reading)


def _header(tests: list[Attempt], reading: TrialReading) -> list[str]:
    """Reports are alike if they hold the same tests, and are imported for the same object."""
    return [reading.object or "", *sorted({name_key(test.name) for test in tests})]


def read(file: InputFile, reading: TrialReading, findings: Findings) -> Generator[TrialBatch, None, None]:
    clock, account = ReportClock(reading.zone), findings.account
    report = Report(file.source, clock)
    xml_stream.parse(file.text, report)
    tests = merged(report, each_repeat=reading.per == "repeat")
    findings.header = _header(tests, reading)
    account.notes += _notes(report, tests, reading)
    if reading.per == "run":
        findings.test_set = hash(frozenset(name_key(test.name) for test in tests))
        tests = [_whole_run(report, tests, reading)]
    elif reading.object is not None:
        if reading.per != "repeat" or len({name_key(test.name) for test in tests}) > 1:
            problem = "Each test in the report is a separate object. To count the whole report as one trial of "
            raise file.source.error(Message(problem, Setting("object"), ", give ", Setting("per", "run"), "."))
        for test in tests:
            test.name = reading.object
    account.failures_left_out = 0 if reading.per == "run" else report.unplaced_faults
    trials = [test for test in tests if test.ran or test.fault]
    account.rows, account.skipped, findings.if_utc = len(trials), len(tests) - len(trials), clock.if_utc
    yield TrialBatch(
        line=[trial.line for trial in trials],
        object=[_object_name(trial.name) for trial in trials],
        failed=[int(trial.fault is not None) for trial in trials],
        count=[1] * len(trials),
        at=[trial.at for trial in trials],
        origin=[origins.encode(origins.Content(report.content.digest()))] * len(trials),
        duration=[trial.duration for trial in trials],
        note=[report_note(trial.fault or "") for trial in trials],
    )


def _notes(report: Report, tests: list[Attempt], reading: TrialReading) -> Iterator[str]:
    if retries := sum(test.fault == HIDDEN_RETRY for test in tests):
        yield f"Counted as failed: {counted(retries, 'test')}. {HIDDEN_RETRY}"
    if report.cut_short:
        yield (
            "A test case has no name, which shows that the run was interrupted. Neither that case nor the run counts "
            "as a pass."
        )
    if report.unplaced_faults and reading.per != "run":
        errors = counted(report.unplaced_faults, "error")
        unplaced = (
            f"A suite declares {errors} outside its tests. Such an error does not count as a failure of any object."
        )
        yield Message(unplaced, " With ", Setting("per", "run"), ", it makes the whole run a failure.")
    for reason, expected in (("Skipped", False), ("Expected to fail", True)):
        left_out = (test for test in tests if not (test.ran or test.fault) and test.expected_to_fail == expected)
        if names := dict.fromkeys(test.name for test in left_out):
            yield f"{reason}, so neither a pass nor a failure: {counted(len(names), 'test')} ({_some(list(names))})."
    if reading.per == "run":
        return
    if alike := differing_in_case(report):
        yield (
            "Tests whose names differ only in letter case count as one object, which fails if any of them fails: "
            f"{_some(alike)}."
        )
    if reading.per != "repeat" and has_repeats(report):
        hint = "Some tests appear more than once. If each repeat is another trial of the same test, give "
        yield Message(hint, Setting("per", "repeat"), ".")


def _some(names: list[str]) -> str:
    return listing(map(quoted, names), 4)


def _whole_run(report: Report, tests: list[Attempt], reading: TrialReading) -> Attempt:
    name = reading.object or report.title
    if not name.strip():
        raise report.source.error(
            Message("The report has no name. Say which object it tests with ", Setting("object"), ".")
        )
    faults = [f"{test.name}: {test.fault}" for test in tests if test.fault]
    if report.unplaced_faults:
        faults.append("A suite declares an error that no test shows.")
    if reading.exit_status and not faults:
        faults.append(f"The runner ended with exit status {reading.exit_status}, though no test shows a failure.")
    at = min((test.at for test in tests if test.at is not None), default=report.at)
    ran = any(test.ran for test in tests) and not report.cut_short
    return Attempt(name, line=1, at=at, ran=ran, fault="\n".join(faults[:10]) or None)


def _object_name(test_name: str) -> str:
    if len(test_name) <= MAX_NAME_LENGTH:
        return test_name
    return f"{test_name[: MAX_NAME_LENGTH - 20]}…{hashlib.sha256(test_name.encode()).hexdigest()[:12]}"
