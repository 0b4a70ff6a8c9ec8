"""Records written as text.

A series is written as its trials in order: . is a pass, x a failure and w a waived failure. A fix is |, and a leading
- marks an object that was removed.
"""

from campaign.rules.records.series import FailureMark, Membership, ObjectRecord, SeriesCount
from campaign.rules.verdict.judging import judge
from campaign.rules.verdict.status import status_of


def counted(series):
    marks = [FailureMark(place, place, waived=mark == "w") for place, mark in enumerate(series, 1) if mark != "."]
    return SeriesCount(len(series), marks)


def status_from(requirement, objects):
    rule = requirement.rule
    records = [
        ObjectRecord(
            str(index),
            tuple(rule.tally(counted(series)) for series in text.lstrip("-").split("|")),
            membership=Membership.REMOVED if text.startswith("-") else Membership.IN_SYSTEM,
        )
        for index, text in enumerate(objects)
    ]
    return status_of("c", judge(requirement, records))
