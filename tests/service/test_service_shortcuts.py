"""What is kept or skipped for speed changes no answer."""

import random
from pathlib import Path

import pytest

import campaign
from campaign.rules.trials import origins
from campaign.service.importing import duplicates


@pytest.mark.parametrize("options", [{}, {"failures": 3}, {"retests": 2}])
def test_a_store_that_keeps_its_campaign_loaded_answers_as_a_fresh_one(store, target, options):
    choices = random.Random(7)
    campaign.create_campaign(store, "c", 0.6, 0.2, objects=list("abc"), **options)
    for _ in range(60):
        name = choices.choice("abc")
        if choices.random() < 0.15:
            with campaign.Store(target) as other:
                campaign.record_fix(other, "c", name, action="Rework")
        logged = campaign.log_trials(store, "c", name, "fail" if choices.random() < 0.15 else "pass")
        fresh = campaign.status(store, "c")
        (own,) = (item for item in fresh.objects if item.name == name)
        assert (logged.verdict, logged.series, logged.state, logged.run, logged.remaining, logged.hold) == (
            (fresh.verdict, own.series, own.state, own.run, own.remaining, own.hold)
        )
    assert campaign.check(store).problems == ()


def test_a_refused_write_leaves_nothing_loaded(pumps, monkeypatch):
    campaign.log_trials(pumps, "c", "pump", "pass")
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr("campaign.service.trials.recording.progress_of", lambda *_: 1 / 0)
        campaign.log_trials(pumps, "c", "pump", "fail")
    assert campaign.log_trials(pumps, "c", "pump", "pass").run == 2


@pytest.mark.parametrize("most", [1, 2, 4])
def test_spans_hold_every_code_with_its_minute_and_do_not_overlap(most):
    codes = [0, -3, 59_999_999, 60_000_000, 10**15 + 7, 2**55]
    spans = origins.spans_around(codes, most)
    assert len(spans) == most
    for code in codes:
        start = code // 60_000_000 * 60_000_000
        assert sum(span.first <= start and start + 59_999_999 <= span.last for span in spans) == 1


@pytest.mark.parametrize("short", [0, 1000])
def test_an_import_finds_its_rows_wherever_the_rules_or_a_zone_put_them(load, store, monkeypatch, short):
    monkeypatch.setattr(duplicates, "_SHORT_FILES_ROWS", short)
    header, early, late = "time,object,outcome\n", "2025-01-05 08:00:30,a,pass\n", "2025-03-01 09:00:00,a,fail\n"
    load(header + late + "2025-03-02 10:00:00,b,pass\n", "first.csv", zone="+14:00")
    load(header + early, "moved behind the failure.csv")
    load("object,outcome\nb,pass\n", "undated.csv")
    Path("all.csv").write_text(
        header + early.replace(":30", "") + late + "2025-03-02 10:00,b,pass\n2025-04-01,b,pass\n"
    )
    again = campaign.import_trials(store, "c", ["all.csv", "undated.csv"], campaign.TrialReading(zone="-12:00"))
    assert (again.imported, again.duplicates) == (1, 4)


def test_long_tasks_tell_of_their_progress(accepted):
    told = []
    campaign.export(accepted, "c", "c.json", on_progress=lambda *step: told.append(step))
    with campaign.Store("other.db") as other:
        campaign.restore(other, "c.json", on_progress=lambda *step: told.append(step))
        campaign.check(other, on_progress=lambda *step: told.append(step))
    rows = 1 + 2 + 2 + 2 + 3  # the requirement, objects, series, trials and audit entries
    assert [step for step in told if step[1]] == [
        (stage, rows) for stage in ("Writing", "Checking", "Storing", "Checking")
    ]


def test_an_export_with_semicolons_has_decimal_commas_and_reads_back(store):
    for name in ("c", "copy"):
        campaign.create_campaign(store, name, 0.9, 0.1, lower=1, objects=["a"])
    campaign.log_trials(store, "c", "a", value="1.250", duration=2.5, note="=1;2")
    campaign.export(store, "c", "c.csv", separator=";")
    assert ';"2,5";"\'=1;2";' in Path("c.csv").read_text(encoding="utf-8")
    campaign.import_trials(store, "copy", "c.csv", campaign.TrialReading(decimal="comma"))
    (row,) = campaign.history(store, "copy").trials
    assert (str(row.value), row.duration, row.note) == ("1.250", 2.5, "=1;2")
