"""What happened in a campaign, as plain records."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum

from campaign.rules.records.imports import ImportRecord
from campaign.rules.verdict.judgement import State


class Outcome(StrEnum):
    """What a trial showed."""

    PASS = "pass"
    FAIL = "fail"


class Dated:
    """A record that has a time. If only a date was given, that is its `day`, and `at` only gives it its place."""

    at: datetime
    day: date | None

    @property
    def when(self) -> date:
        """What was given: the date alone, or else the time."""
        return self.day or self.at


@dataclass(frozen=True)
class Fix(Dated):
    """A correction or a design change: when it was made, its `action`, the `cause` found, and who recorded it.

    `revision` is the object's revision or lot after it. `day` is its date, if that was given with no time.
    """

    at: datetime
    action: str
    cause: str | None
    by: str
    revision: str | None = None
    day: date | None = None


@dataclass(frozen=True)
class SeriesHistory:
    """One series of an object, numbered from 1.

    required, credit: the trials that it needs or, in a life or MTBF test, the credit that it has earned.
    trials, failures, run: its counts without voided trials, and its passes before the first failure.
    first_at, last_at: the times of its first and last trials.
    fix: the one that closed it. The current series has none.
    repeats: its passes that earn nothing, because their unit was not fresh or ran too short.
    units, time: the units of a life test, and the time on test in all of a life or MTBF test.
    """

    object: str
    series: int
    state: State
    required: int | None
    trials: int
    failures: int
    run: int
    first_at: datetime | None
    last_at: datetime | None
    fix: Fix | None
    repeats: int = 0
    credit: float | None = None
    units: int | None = None
    time: float | None = None


@dataclass(frozen=True)
class Trials(Dated):
    """The `count` trials numbered from `trial`, which were recorded together. `voided` of them are struck out.

    `reading` is what the unit's meter showed. One that is `withdrawn` was then taken off the test. `day` is
    their date, if that was given with no time.
    """

    trial: int
    count: int
    object: str
    series: int
    outcome: Outcome
    at: datetime
    voided: int
    serial: str | None
    operator: str | None
    note: str | None
    duration: float | None
    id: str | None
    value: Decimal | None = None
    reading: float | None = None
    withdrawn: bool = False
    lot: str | None = None
    day: date | None = None


@dataclass(frozen=True)
class Observation:
    """What was added to the failed `trial` `at` a later time, and `by` whom.

    seen: what was seen. It is empty if only the others were given.
    mode, cause, owner: the name of the failure mode, the cause so far, and who follows it up. An empty `owner` means
        that nobody does any more.
    """

    trial: int
    seen: str
    at: datetime
    by: str
    mode: str | None = None
    cause: str | None = None
    owner: str | None = None


@dataclass(frozen=True)
class Failure(Dated):
    """A failure that is not voided.

    position, late: its place in its series, and whether that is after the required trials.
    behind_a_fix: it was entered when a fix had already closed its series, so that fix may not cover it.
    survived: it came after its trial's length in a life test, and counts as a pass.
    unvouched: it was logged beyond that length, and nothing shows yet that its unit still worked there.
    action: the first fix that was recorded after it.
    observations: the words that were added to it after it was stored.
    day: its date, if that was given with no time.
    fix: the one whose text is the `action`.
    """

    trial: int
    object: str
    series: int
    position: int
    at: datetime
    late: bool
    waived: bool
    serial: str | None
    note: str | None
    mode: str | None
    cause: str | None
    action: str | None
    behind_a_fix: bool = False
    survived: bool = False
    duration: float | None = None
    value: Decimal | None = None
    observations: tuple[Observation, ...] = ()
    unvouched: bool = False
    reading: float | None = None
    lot: str | None = None
    day: date | None = None
    fix: Fix | None = None

    @property
    def seen(self) -> str | None:
        """How it showed: its mode, and the words that were added."""
        return how_it_showed(self.mode, self.observations)


def how_it_showed(mode: str | None, observations: Iterable[Observation]) -> str | None:
    return joined_once([mode, *(text for item in observations for text in (item.mode, item.seen))])


def joined_once(texts: Iterable[str | None]) -> str | None:
    return "; ".join(dict.fromkeys(filter(None, texts))) or None


@dataclass(frozen=True)
class Correction:
    """A void, a waiver, or an object's removal or return. It covers `trials` trials, `failures` of them failed.

    A waiver of no trial lets a doubt about the values' law stand. After a void with `time_kept`, the running time of
    its failures still counts. One that is `undone` was made by the tester, right after the entry. `seen` has the modes,
    descriptions and causes of the failures that a void takes out.
    """

    kind: str
    object: str
    series: int
    first_trial: int | None
    last_trial: int | None
    trials: int
    failures: int
    reason: str | None
    at: datetime
    by: str
    time_kept: bool = False
    undone: bool = False
    seen: str | None = None


@dataclass(frozen=True)
class Interruption:
    """An attempt that began `at` and was stopped after `duration` seconds. `note` is the end of what it printed."""

    object: str
    series: int
    at: datetime
    duration: float
    note: str | None
    by: str


@dataclass(frozen=True)
class Attachment:
    """A `file` of `size` bytes that is kept with a `trial` of an `object`. `digest` is its SHA-256."""

    number: int
    trial: int
    object: str
    file: str
    size: int
    digest: str
    at: datetime
    by: str


@dataclass(frozen=True)
class Approval:
    """The approval of a test plan, `by` whom and `at` what time. `digest` is that of the stored document.

    programme: the programme as part of whose plan it was approved.
    before_first_trial: no trial was entered or is dated before it. None while there is no trial.
    amendments: how the plan has changed since. With any, it needs approving again.
    """

    by: str
    at: datetime
    digest: str
    programme: str | None = None
    before_first_trial: bool | None = None
    amendments: tuple[str, ...] = ()


@dataclass(frozen=True)
class IssuedCertificate:
    """A certificate on record, and the one that it `replaces`. `reasons` says why it is no longer `current`."""

    number: str
    digest: str
    issued_at: datetime
    by: str
    replaces: str | None
    current: bool
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class History:
    """A campaign's record. `trials` holds one page of rows, oldest first, out of `trial_rows`.

    `imports` has every file that was imported, whichever objects it names.
    """

    name: str
    series: tuple[SeriesHistory, ...]
    failures: tuple[Failure, ...]
    corrections: tuple[Correction, ...]
    certificates: tuple[IssuedCertificate, ...]
    trials: tuple[Trials, ...]
    trial_rows: int
    interruptions: tuple[Interruption, ...] = ()
    imports: tuple[ImportRecord, ...] = ()
    attachments: tuple[Attachment, ...] = ()
    approvals: tuple[Approval, ...] = ()


@dataclass(frozen=True)
class Issue:
    """The act of issuing a certificate. The audit entry is the last one before it."""

    uid: str
    number: str
    at: datetime
    by: str
    replaces: str | None
    audit_entry: int
    audit_digest: str


@dataclass(frozen=True)
class FullRecord:
    """The record that a document's appendix lists.

    `trials` has every row if the record is `complete`. Otherwise it has those that failed or have a note, though
    `notes_left_out` rows found no room, and `testers` names all who ran trials.

    `audit_digest`, that of the latest `audit_entry`, covers every row of the campaign and of its lossless export.
    """

    trials: tuple[Trials, ...]
    complete: bool
    notes_left_out: int
    testers: tuple[str, ...]
    imports: tuple[ImportRecord, ...]
    attachments: tuple[Attachment, ...]
    audit_entry: int
    audit_digest: str
