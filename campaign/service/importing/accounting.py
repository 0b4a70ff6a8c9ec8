"""What earlier imports say of a file: which unread columns it confirms, and whether it is a copy of one of them."""

from dataclasses import replace
from pathlib import PurePath

from campaign.basics.formats import counted
from campaign.basics.messages import Setting
from campaign.intake import memory
from campaign.intake.doubts import Answer, Doubt, DoubtError
from campaign.intake.readings import TrialReading, one_or_more
from campaign.intake.spool import SpooledTrials
from campaign.rules.certificates.unread_columns import still_unread
from campaign.rules.records.imports import FileReading
from campaign.service.importing.summary import Merged
from campaign.store.imports import import_records
from campaign.store.scope import CampaignScope


class EarlierFiles:
    """The files of a campaign whose import stands. `add` each new one once it is merged."""

    def __init__(self, scope: CampaignScope) -> None:
        self._accounts = import_records.standing_accounts(scope)
        self._unread = dict.fromkeys(still_unread(self._accounts))

    def add(self, file: SpooledTrials, merged: Merged) -> None:
        """Note in `merged` which columns the file confirms, and which of its own stay unread."""
        account, layout = file.findings.account, memory.layout_key(file.findings.header)
        account.trials, before = merged.imported, self._unread
        known = (own.failures_left_out for _, own in self._accounts if own.digest == account.digest)
        if not merged.imported and account.failures_left_out in known:
            account.failures_left_out = 0  # the same file again is no news
        if account.rows == 1:
            account.unread_columns += self._varying_between_files(file, layout)
        self._accounts.append((layout, replace(account, file=PurePath(account.file).name)))
        after = self._unread = dict.fromkeys(still_unread(self._accounts))
        merged.confirmed = [item.name for item in before if item not in after]
        merged.unread = [item for item in after if item.layout == (layout or account.digest)]

    def _varying_between_files(self, file: SpooledTrials, layout: str | None) -> list[str]:
        """Nothing can vary within one row, so where a rig writes a file for each trial, its files are compared."""
        own, head = file.findings.account, file.findings.head
        last = next((account for other, account in reversed(self._accounts) if layout and other == layout), None)
        if not (head and last):
            return []
        settled = {*own.dismissed_columns, *own.unread_columns}
        names = (name for name in map(head.name, head.free()) if name not in settled)
        return [name for name in names if name in own.marks and own.marks[name] != last.marks.get(name)]

    def column_telling_apart(self, file: SpooledTrials) -> int | None:
        """A column that shows the file to be none of those from the same period, however alike their rows are."""
        own, unread, found = file.findings.account, file.findings.unread, None
        for _, account in reversed(self._accounts):
            if account.trials and _overlap(account, own):
                if unread is None or (place := unread.column_lacking(account.marks)) is None:
                    return None
                found = place if found is None else found
        return found


def _overlap(one: FileReading, other: FileReading) -> bool:
    if one.first_at and one.last_at and other.first_at and other.last_at:
        return one.first_at <= other.last_at and other.first_at <= one.last_at
    return one.first_at is None and other.first_at is None


def doubt_duplicates(file: SpooledTrials, place: int, merged: Merged, given: TrialReading) -> None:
    """Ask before rows are left out as known, though the column at `place` tells them apart."""
    head = file.findings.head
    assert head is not None
    ignored = {at for choice in one_or_more(given.ignore) for at in head.matches(str(choice).strip())}
    if place in ignored or place not in head.spare():
        return
    answers = [
        Answer("They are new trials", (Setting("again", True),)),
        Answer("They are the same trials", (Setting("ignore", head.choice(place)),)),
    ]
    if "serial" not in head.columns and len(set(head.sample[place])) > 1:
        answers.insert(
            0, Answer("They are trials of other units, which that column names", (head.choose("serial", place),))
        )
    rows = f"{counted(merged.duplicates, 'trial')} ({counted(merged.duplicate_failures, 'failure')})"
    question = (
        f"{rows} would be left out as already imported, but column {head.label(place)} differs from the earlier "
        "import. What are these rows?"
    )
    raise DoubtError([Doubt("other-trials", file.source.name, None, question, tuple(answers), must_choose=True)])
