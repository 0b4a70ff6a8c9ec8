"""What a JUnit report says: every attempt at every test, and the failures that only its counts give away."""

import hashlib
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted
from campaign.intake.formats.report_times import ReportClock, seconds
from campaign.intake.sources import MAX_NESTING, Source

_FAULT_TAG = re.compile("fail|error|rerun|flaky|retry", re.IGNORECASE)
_NOT_RUN = {"skip", "skipped", "disabled", "notrun", "ignored", "suppressed", "pending", "untested"}
_FAILED = {"fail", "failed", "failure", "error", "errored", "broken", "timeout", "flaky"}
_FAILED |= {"hookerror", "cleanuperror", "panicked", "timedout", "aborted"}  # behave's and Ginkgo's
_RAN = {"", "run", "pass", "passed", "success", "ok", "completed"}
# Node's runner gives every test this class, and ends its report with such totals.
_NODE_CLASS = "test"
_NODE_TOTAL = re.compile(r" (?:fail|cancelled) ([0-9]{1,15}) ")
# ctest counts these among its failures, but writes them as skipped.
_COULD_NOT_START = {
    "Unable to find executable",
    "Required Files Missing",
    "Fixture dependency failed",
    "Failed to change working directory",
    "Failed to start",
    "Missing Configuration",
    "Insufficient resources",
}


@dataclass(slots=True)
class Attempt:
    name: str
    line: int
    at: int | None
    ran: bool = False
    fault: str | None = None
    duration: float | None = None
    expected_to_fail: bool = False
    is_todo: bool = False
    unknown_status: str | None = None


@dataclass
class _Suite:
    """A test suite that is being read.

    `repeated` has the names met again after a clean attempt, and `repeated_at_once` those met straight after.
    """

    name: str
    at: int | None
    declared_tests: int | None
    declared_faults: int
    by_pytest: bool
    cases: int = 0
    faults: int = 0
    attempts: Counter[str] = field(default_factory=Counter)
    clean: set[str] = field(default_factory=set)
    repeated: set[str] = field(default_factory=set)
    repeated_at_once: set[str] = field(default_factory=set)

    def retried(self) -> set[str]:
        """pytest writes a failed attempt as a clean case, and does not count it. It does count each subtest."""
        if self.declared_tests is None:
            return set()
        if self.declared_tests < self.cases:
            return self.repeated
        if self.declared_tests > self.cases:
            return self.repeated if self.by_pytest else self.repeated_at_once
        # Subtests can make up the count exactly. A suite that was run twice on purpose repeats every test alike.
        return self.repeated if self.by_pytest and len(set(self.attempts.values())) > 1 else set()


class Report:
    """The parser's target. It keeps one record for each attempt, never the tree."""

    def __init__(self, source: Source, clock: ReportClock) -> None:
        self.source, self._clock = source, clock
        self.line: Callable[[], int] = lambda: 0
        self.attempts: list[Attempt] = []
        self.retried: set[str] = set()
        self.title = ""
        self.at: int | None = None
        self.unplaced_faults = 0
        self.cut_short = False
        # Of the content and not the bytes, so that the same report saved another way is recognised.
        self.content = hashlib.sha256()
        self._tags: list[str] = []
        self._suites: list[_Suite] = []
        self._case: Attempt | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition("}")[2]
        if not self._tags and tag not in ("testsuite", "testsuites"):
            raise self.source.error(f"This XML starts with {quoted(tag)}, so it is not a JUnit report.")
        if len(self._tags) >= MAX_NESTING or (tag == "testcase" and self._case):
            raise self.source.error(
                f"Test cases are nested, or elements are nested over {MAX_NESTING} levels deep.", self.line()
            )
        self.content.update(repr((tag, sorted(attributes.items()))).encode())
        if self._case:
            if tag == "skipped":
                _skip(self._case, attributes)
            elif _FAULT_TAG.search(tag) and self._tags[-1] == "testcase":
                self._case.fault = self._case.fault or f"{tag}: {attributes.get('message', '')}".rstrip(": ")
        elif tag in ("testsuite", "testsuites"):
            self._open_suite(attributes)
        elif tag == "testcase":
            self._open_case(attributes)
        elif tag in ("error", "failure"):
            self._suites[-1].declared_faults = max(self._suites[-1].declared_faults, self._suites[-1].faults + 1)
        self._tags.append(tag)

    def data(self, text: str) -> None:
        self.content.update("".join(text.split()).encode())

    def comment(self, text: str) -> None:
        """Only these totals show that a test of Node's failed after its subtests had passed."""
        if len(self._tags) == 1 and (total := _NODE_TOTAL.fullmatch(text)):
            self._suites[0].declared_faults += int(total[1])

    def end(self, _tag: str) -> None:
        tag = self._tags.pop()
        if tag == "testcase" and self._case:
            self._close_case(self._case)
            self._case = None
        elif tag in ("testsuite", "testsuites") and not self._case:
            self._close_suite(self._suites.pop())

    def _time(self, attributes: dict[str, str]) -> int | None:
        try:
            at = self._clock.read(attributes.get("timestamp", ""))
        except InvalidInputError as error:
            raise self.source.error(error.message, self.line()) from None
        return self._suites[-1].at if at is None and self._suites else at

    def _open_suite(self, attributes: dict[str, str]) -> None:
        numbers = {key: int(text) for key, text in attributes.items() if re.fullmatch(" *[0-9]{1,15} *", text)}
        faults = numbers.get("failures", 0) + numbers.get("errors", 0)
        name = attributes.get("name", "")
        by_pytest = name in ("pytest", "pytest tests") or any(outer.by_pytest for outer in self._suites)
        self._suites.append(_Suite(name, self._time(attributes), numbers.get("tests"), faults, by_pytest))
        self.title, self.at = self.title or self._suites[-1].name, self.at or self._suites[-1].at

    def _open_case(self, attributes: dict[str, str]) -> None:
        own = attributes.get("name", "").strip()
        group = self._group(attributes)
        name = f"{group}.{own}" if group and own and group != own else own or group
        words = {re.sub("[ _-]", "", attributes.get(key, "").lower()) for key in ("status", "result")}
        fault = f"status: {min(words & _FAILED)}" if words & _FAILED else None
        # pytest writes the test that was under way when it was stopped as a clean case with no name.
        nameless = not (own or attributes.get("classname") or attributes.get("class"))
        self.cut_short = self.cut_short or nameless
        ran = not (nameless or words & _NOT_RUN) and attributes.get("ignored") != "true"
        at, duration = self._time(attributes), seconds(attributes.get("time", ""))
        self._case = Attempt(name, self.line(), at, ran=ran, fault=fault, duration=duration)
        self._case.unknown_status = min(words - _NOT_RUN - _FAILED - _RAN, default=None)

    def _group(self, attributes: dict[str, str]) -> str:
        root, suite = self._suites[0], self._suites[-1]
        if attributes.get("classname") == _NODE_CLASS and not (root.name or suite.by_pytest):
            return ".".join(filter(None, (outer.name.strip() for outer in self._suites))) or _NODE_CLASS
        return (attributes.get("classname") or attributes.get("class") or suite.name).strip()

    def _close_case(self, attempt: Attempt) -> None:
        suite, name = self._suites[-1], attempt.name
        if attempt.unknown_status and attempt.ran and not attempt.fault:
            raise self.source.error(
                f"The status {quoted(attempt.unknown_status)} is not understood, and the test has no failure, error or "
                "skipped element to explain it.",
                attempt.line,
            )
        if attempt.is_todo and attempt.fault:
            # Its suite counts it as a failure, though the runner does not.
            attempt.fault, suite.declared_faults = None, max(suite.declared_faults - 1, 0)
        suite.cases += 1
        suite.faults += attempt.fault is not None
        suite.attempts[name] += 1
        if name in suite.clean:
            suite.repeated.add(name)
            if self.attempts[-1].name == name:
                suite.repeated_at_once.add(name)
        if attempt.ran and not attempt.fault:
            suite.clean.add(name)
        self.attempts.append(attempt)

    def _close_suite(self, suite: _Suite) -> None:
        self.retried |= suite.retried()
        if suite.declared_faults and not suite.faults:
            self.unplaced_faults += suite.declared_faults
            suite.faults = suite.declared_faults
        if self._suites:
            self._suites[-1].cases += suite.cases
            self._suites[-1].faults += suite.faults


def _skip(attempt: Attempt, attributes: dict[str, str]) -> None:
    kind, message = attributes.get("type", ""), attributes.get("message", "").strip()
    attempt.ran, attempt.expected_to_fail, attempt.is_todo = False, kind in ("pytest.xfail", "todo"), kind == "todo"
    if message in _COULD_NOT_START and not kind:
        attempt.fault = attempt.fault or f"not run: {message}"
