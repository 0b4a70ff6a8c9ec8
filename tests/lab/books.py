"""Two places for a lab to keep one campaign: the pure rules, and a database through the services."""

from contextlib import suppress

import campaign
from campaign.kinds import read_terms
from campaign.rules.records.series import FailureMark, ObjectRecord, SeriesCount, TrialRow
from campaign.rules.verdict.judgement import State
from campaign.rules.verdict.judging import judge, refuse_needless_law_waiver, refuse_unwaivable
from campaign.rules.verdict.status import status_of


class RulesBook:
    def __init__(self, plan, names):
        options = dict(plan)
        self.terms = read_terms(options.pop("reliability", None), options.pop("risk"), None, len(names), **options)
        self.rule, self.trials, self.judgement = self.terms.rule, 0, None
        self.rows, self.closed = {name: [] for name in names}, dict.fromkeys(names, ())
        self.failed, self.law_waived, self.counts = dict.fromkeys(names, frozenset()), set(), {}

    def enter(self, name, entries):
        for failed, serial, duration, value, _ in entries:
            self.trials += 1
            self.rows[name].append(TrialRow(self.trials, 1, failed, duration, serial, value, entry=self.trials))
        self._forget(name)

    def waive_failures(self, name):
        judgement, count = self._judge(), self._count(name)
        standing = self._standing(judgement, name)
        doubted = [mark for mark in count.survivals if mark.unvouched]
        allowed = set()
        for mark in [*count.marks, *doubted]:
            with suppress(campaign.ConflictError):
                refuse_unwaivable(judgement, standing, len(standing.states), mark)
                allowed.add(mark.trial)
        self.rows[name] = [row._replace(waived=row.waived or row.first in allowed) for row in self.rows[name]]
        if allowed:
            self._forget(name)

    def waive_law(self, name):
        refuse_needless_law_waiver(self._standing(self._judge(), name))
        self.law_waived.add(name)
        self._forget(name)

    def fix(self, name):
        if self._standing(self._judge(), name).state is State.FAILED:
            self.failed[name] |= {len(self.closed[name]) + 1}
        self.closed[name] += (self.rule.tally(self._counted(name, closed=True)),)
        self.rows[name] = []
        self.law_waived.discard(name)
        self._forget(name)

    def standings(self):
        judgement = self._judge()
        return judgement.verdict, [(item.record.name, item.state, item.hold) for item in judgement.active]

    def status(self):
        return status_of("c", self._judge())

    def _forget(self, name):
        self.counts.pop(name, None)
        self.judgement = None

    def _judge(self):
        if self.judgement:
            return self.judgement
        records = [
            ObjectRecord(name, (*closed, self.rule.tally(self._count(name))), failed_when_closed=self.failed[name])
            for name, closed in self.closed.items()
        ]
        self.judgement = judge(self.terms, records)
        return self.judgement

    def _standing(self, judgement, name):
        return next(item for item in judgement.active if item.record.name == name)

    def _count(self, name):
        if name not in self.counts:
            self.counts[name] = self._counted(name, closed=False)
        return self.counts[name]

    def _counted(self, name, closed):
        rows = self.rows[name]
        if self.rule.meter is None:
            marks = [FailureMark(row.first, place, row.waived) for place, row in enumerate(rows, 1) if row.failed]
            return SeriesCount(len(rows), marks)
        count = self.rule.meter.count(rows, closed=closed)
        return count._replace(measures=count.measures._replace(law_waived=name in self.law_waived))


class DatabaseBook:
    """It uses the public API alone."""

    def __init__(self, store, name, plan, names):
        self.where = store, name
        campaign.create_campaign(
            store, name, **plan, objects=names, particulars=campaign.Particulars(system="Invented product")
        )

    def enter(self, name, entries):
        for failed, serial, duration, value, _ in entries:
            details = {"serial": serial, "duration": duration, "value": value}
            campaign.log_trials(*self.where, name, "fail" if failed else "pass", **details)

    def waive_failures(self, name):
        past = campaign.history(*self.where, name, limit=0)
        for failure in past.failures:
            if failure.series == len(past.series):
                with suppress(campaign.ConflictError):
                    campaign.waive_failure(*self.where, failure.trial, reason="A fluke")

    def waive_law(self, name):
        campaign.waive_normality(*self.where, reason="Chance")

    def fix(self, name):
        campaign.record_fix(*self.where, name, action="Rework")

    def standings(self):
        status = self.status()
        return status.verdict, [(item.name, item.state, item.hold) for item in status.objects]

    def status(self):
        return campaign.status(*self.where)
