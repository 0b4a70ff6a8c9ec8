"""Records of values and durations, written as text.

A series is its results in order, with spaces between. A number is a pass with that value or duration, x a failure and
w a waived one, each with its number if it has one. A: in front is a serial, *3 behind a count, and @1 an earlier date.
A fix is |. All data is invented.
"""

import re
from decimal import Decimal

from campaign.kinds import read_terms
from campaign.rules.records.series import ObjectRecord, TrialRow
from campaign.rules.verdict.judging import judge
from campaign.rules.verdict.status import status_of

RESULT = re.compile(r"(?:(?P<unit>[A-Z]):)?(?P<mark>[xw])?(?P<number>[\d.]+)?(?:\*(?P<size>\d+))?(?:@(?P<at>\d))?")


def plan(reliability, risk, **options):
    return read_terms(reliability, risk, None, 1, **options)


def rows(text, field):
    found, first = [], 1
    for entry, result in enumerate(map(RESULT.fullmatch, text.split())):
        row = TrialRow(
            first,
            int(result["size"] or 1),
            failed=bool(result["mark"]),
            waived=result["mark"] == "w",
            unit=result["unit"],
            entry=entry,
            at=int(result["at"] or 9),
        )
        found.append(row._replace(**{field: result["number"] and Decimal(result["number"])}))
        first += row.size
    return sorted(found, key=lambda row: row.at)


def shown(terms, *objects):
    rule, field = terms.rule, "duration" if terms.timed else "value"

    def tallies(*series):
        counts = (rule.meter.count(rows(own, field), closed=place < len(series)) for place, own in enumerate(series, 1))
        return tuple(map(rule.tally, counts))

    records = [ObjectRecord(str(index), tallies(*text.split("|"))) for index, text in enumerate(objects)]
    return status_of("c", judge(terms, records))
