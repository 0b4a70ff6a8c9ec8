"""Records written as text. `test_decision_rules.py` explains the notation."""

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
