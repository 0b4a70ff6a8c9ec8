"""The mapping screen, as a browser with no scripts uses it. All data is invented."""

import html
import io
import re
from datetime import UTC, datetime
from pathlib import Path

import pytest
from playwright.sync_api import expect

import campaign
from tests.web.page_forms import press, words

PAGE = "/campaigns/c/import"
GERMAN = (
    "Baugruppe Nr;Geprüft um;Urteil der Prüfung;Wer;Sonstiges\n"
    "pump;03/02/2026 09:00;läuft;Schicht 1;\n"
    "pump;04/02/2026 09:00;läuft;Schicht 1;\n"
    "valve;05/02/2026 09:00;klemmt;Schicht 2;Dichtung\n"
    "valve;06/02/2026 09:00;vertagt;Schicht 2;\n"
)
TIMED = "object,time,outcome\npump,2026-02-03 09:00,pass\n"
UPDATE = "Update the preview"


def upload(browser, *texts, address=PAGE, **fields):
    files = [(io.BytesIO(text.encode()), f"log-{number}.csv") for number, text in enumerate(texts, 1)]
    return browser.post(address, form="import", file=files, **fields)


def answers(page, text):
    """The fields that choose each answer which starts with `text`."""
    radios = re.findall(r'name="(answer-\w+)" value="(\w+)"[^>]*>\s*([^<]*)', page.text)
    return {field: value for field, value, label in radios if html.unescape(label).startswith(text)}


def times(store):
    return sorted(row.at for row in campaign.history(store, "c").trials)


def at(day, hour):
    return datetime(2026, 2, day, hour, tzinfo=UTC)


def test_a_german_sheet_takes_one_screen(page, server, pumps):
    page.context.new_cdp_session(page).send("Emulation.setTimezoneOverride", {"timezoneId": "Europe/Berlin"})
    page.goto(server.rstrip("/") + PAGE)
    page.set_input_files("[type=file]", {"name": "Prüfung.csv", "mimeType": "text/csv", "buffer": GERMAN.encode()})
    roles = {"Baugruppe Nr": "Object", "Geprüft um": "Date or time", "Urteil der Prüfung": "Outcome", "Wer": "Operator"}
    for header, role in roles.items():
        page.get_by_label(f"Role of {header}").select_option(label=role)
    for word, meaning in {"läuft": "Pass", "klemmt": "Fail", "vertagt": "Skip"}.items():
        page.get_by_role("radiogroup", name=word).get_by_label(meaning).check()
    page.get_by_label("The day is first").check()
    expect(page.locator("#outlook")).to_contain_text("would become Needs a fix")
    expect(page.locator(".parsed").first).to_have_text("3 Feb 2026, 09:00 UTC+01:00")
    assert times(pumps) == []

    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.get_by_role("link", name="Void import 1")).to_be_visible()
    assert times(pumps) == [at(3, 8), at(4, 8), at(5, 8)]
    assert [failure.object for failure in campaign.history(pumps, "c").failures] == ["valve"]


def test_with_no_script_it_is_mapped_imported_and_remembered(pumps, browser):
    page = upload(browser, GERMAN)
    assert "Dichtung" in words(page) and 'id="confirm"' not in page.text
    assert answers(page, "Column 'Baugruppe Nr' names the objects") and "If the outcome is in column" in words(page)
    roles = {"role:Baugruppe Nr": "object", "role:Geprüft um": "time", "role:Urteil der Prüfung": "outcome"}
    page = press(browser, page, UPDATE, **roles)
    assert "4 answers needed" in words(page) and 'class="badge passed"' not in page.text
    meanings = {"word-1": "pass:läuft", "word-2": "fail:klemmt", "word-3": "skip:vertagt"}
    page = press(browser, page, UPDATE, **meanings, **answers(page, "The day is first"))
    assert "Would import 3 trials (1 failure); 0 duplicates, 1 skipped" in words(page)
    done = press(browser, page, "Import")
    assert "4 rows gave 3 new trials" in words(done) and "/campaigns/c/imports/1/void" in done.text

    page = upload(browser, GERMAN + "pump;07/02/2026 09:00;läuft;Schicht 1;\n")
    assert "Remembered from import 1" in words(page) and "Would import 1 trial (0 failures)" in words(page)
    assert "answers needed" in words(press(browser, page, UPDATE, forget="on"))


def test_the_questions_alone_lead_to_an_import(pumps, browser):
    page = upload(browser, GERMAN)
    for answer in ("Column 'Urteil der Prüfung'", "Column 'Baugruppe Nr' names"):
        page = press(browser, page, UPDATE, **answers(page, answer))
    page = press(browser, page, UPDATE, **{"word-1": "pass:läuft", "word-2": "fail:klemmt", "word-3": "skip:vertagt"})
    press(browser, page, "Import")
    assert len(times(pumps)) == 3 and [item.object for item in campaign.history(pumps, "c").failures] == ["valve"]


@pytest.mark.parametrize("change", ["choice", "fix", "bytes"])
def test_an_import_that_would_differ_from_its_preview_is_refused(app, pumps, browser, change):
    campaign.log_trials(pumps, "c", "pump", "fail")
    page, typed = upload(browser, "object,outcome,serial\npump,pass,A\n"), {}
    if change == "choice":
        typed = {"role:serial": "note"}
    elif change == "fix":
        campaign.record_fix(pumps, "c", "pump", action="New seal")
    else:
        next(app.extensions["campaign"].scratch.glob("*/file")).write_text("object,outcome,serial\npump,pass,B\n")
    refused = press(browser, page, "Import", **typed)
    assert refused.status_code == 409 and "differ from the preview" in words(refused) and len(times(pumps)) == 1
    assert "Imported 1 trial" in words(press(browser, refused, "Import"))


def test_a_pass_at_another_bench_does_not_refuse_it(pumps, browser):
    page = upload(browser, TIMED)
    campaign.log_trials(pumps, "c", "valve", "pass")
    assert "Imported 1 trial" in words(press(browser, page, "Import"))


@pytest.mark.parametrize(
    ("text", "fields", "hour", "source"),
    [
        (TIMED, {}, 0, "Asia/Tokyo, your browser"),
        (TIMED, {"zone": "+02:00"}, 7, "as you chose"),
        (TIMED.replace("time", "time (UTC+3)"), {}, 6, "as the header says"),
    ],
)
def test_the_browsers_zone_is_only_a_default(pumps, browser, text, fields, hour, source):
    page = upload(browser, text, browser_zone="Asia/Tokyo", **fields)
    assert source in words(page)
    press(browser, page, "Import")
    assert times(pumps) == [at(3, hour)]


@pytest.mark.parametrize("zone", ["+02:00", None])
def test_a_known_log_keeps_its_zone(pumps, browser, zone):
    Path("first.csv").write_text(TIMED)
    campaign.import_trials(pumps, "c", "first.csv", campaign.TrialReading(zone=zone))
    press(browser, upload(browser, TIMED.replace("-03", "-04"), browser_zone="Pacific/Chatham"), "Import")
    first, second = times(pumps)
    assert (second - first).total_seconds() == 86_400


def test_the_browsers_zone_does_not_settle_the_doubt_about_a_report(pumps, browser):
    # The tests run two hours ahead of UTC, so 09:00 is before this failure in one zone and after it in the other.
    Path("failure.csv").write_text("object,time,outcome\npump,2026-02-03T08:00Z,fail\n")
    campaign.import_trials(pumps, "c", "failure.csv")
    report = '<testsuite timestamp="2026-02-03T09:00:00"><testcase name="pump"/></testsuite>'
    page = upload(browser, report, browser_zone="Asia/Tokyo")
    assert "Which time zone does the report use?" in words(page) and 'id="confirm"' not in page.text
    press(browser, press(browser, page, UPDATE, **answers(page, "UTC")), "Import")
    assert times(pumps) == [at(3, 8), at(3, 9)]


def test_several_files_are_one_import(pumps, browser):
    page = upload(browser, TIMED, "object;result;date\nvalve;NOK;2026-02-04\n")
    assert "different columns" in words(page) and '<select name="role:' not in page.text
    press(browser, page, "Import")
    assert [(file.number, file.trials) for file in campaign.history(pumps, "c").imports] == [(1, 1), (1, 1)]


def test_answers_that_contradict_each_other_are_not_passed_over(browser):
    page = upload(browser, *(f"object,date,outcome\n{name},03/02/2026,pass\n" for name in ("pump", "valve")))
    day_first, _ = answers(page, "The day is first").items()
    _, month_first = answers(page, "The month is first").items()
    page = press(browser, page, UPDATE, **dict([day_first, month_first]))
    assert "contradict" in words(page) and 'id="confirm"' not in page.text


def test_a_refused_file_still_shows_its_rows_and_keeps_the_choices(browser):
    page = press(browser, upload(browser, TIMED), UPDATE, **{"role:object": "time", "role:time": "time"})
    assert "Only one column can be “Date or time”" in words(page) and "2026-02-03 09:00" in words(page)
    assert "Would import 1 trial" in words(press(browser, page, UPDATE, **{"role:object": ""}))


def test_a_new_object_is_offered_to_an_approver(pumps, browser):
    page = upload(browser, "object,outcome\n<b>motor,pass\n")
    assert 'name="add_objects"' in page.text and "<b>motor" not in page.text
    press(browser, press(browser, page, UPDATE, add_objects="on"), "Import")
    assert len(campaign.status(pumps, "c").objects) == 3


def test_a_programmes_sheet_is_mapped_and_held_to_its_preview(pumps, browser):
    Path("list.csv").write_text("id,reliability,confidence\nLATCH,0.9,0.9\nSEAL,0.9,0.9\n")
    campaign.create_programme(pumps, "p", "list.csv")
    assert "/programmes/p/import" in browser.get("/programmes/p").text
    page = upload(browser, "serial,LATCH,SEAL\nH-1,pass,tropft\nH-2,pass,pass\n", address="/programmes/p/import")
    assert "Result of SEAL" in words(page) and "1 answer needed" in words(page)
    page = press(browser, page, UPDATE, **{"word-2": "fail:tropft"})
    assert "Would import 4 trials (1 failure)" in words(page)
    refused = press(browser, page, "Import", **{"word-2": "skip:tropft"})
    assert refused.status_code == 409 and campaign.status(pumps, "p/LATCH").trials == 0
    done = press(browser, page, "Import")
    assert done.text.count("/imports/1/void") == 2 and campaign.status(pumps, "p/SEAL").failures == 1


def test_importing_from_the_preview_confirms_the_unused_columns(pumps, browser):
    log = "object,outcome,Fixture\npump,pass,north\npump,pass,south\n"
    Path("log.csv").write_text(log)
    assert campaign.import_trials(pumps, "c", "log.csv").unread_columns == ("Fixture",)
    page = upload(browser, log)
    assert "you confirm that the result does not depend on: Fixture" in words(page)
    press(browser, page, "Import")
    assert campaign.import_trials(pumps, "c", "log.csv").unread_columns == ()


def test_a_column_is_given_to_a_requirement(store, browser):
    Path("list.csv").write_text("id,reliability,risk,lower,unit\nPULL,0.9,0.1,20,N\nVIS,0.9,0.1,,\n")
    campaign.create_programme(store, "p", "list.csv")
    log = (io.BytesIO(b"Serial,Tensile (N),Looks\nA1,25.1,pass\nA2,17.0,pass\n"), "results.csv")
    page = browser.post("/programmes/p/import", form="import", file=[log])
    assert 'value="result:PULL"' in page.text
    page = press(browser, page, UPDATE, **{"role:Tensile (N)": "result:PULL", "role:Looks": "result:VIS"})
    press(browser, page, "Import")
    assert [(own.trials, own.failures) for own in (campaign.status(store, f"p/{id}") for id in ("PULL", "VIS"))] == [
        (2, 1),
        (2, 0),
    ]


def test_the_import_page_offers_a_blank_sheet(pumps, browser):
    (address,) = re.findall(r'href="([^"]+)">Download a blank sheet', browser.get(PAGE).text)
    with browser.get(address) as response:
        Path("blank.xlsx").write_bytes(response.data)
    assert campaign.import_trials(pumps, "c", "blank.xlsx").files[0].columns["outcome"] == "'Outcome'"
