"""The fixtures are invented, each for one way in which a failure can hide."""

import pytest

import campaign
from campaign import InvalidInputError


def suite(*cases, attributes=""):
    body = "".join(f'<testcase classname="k" name="{name}" {rest}</testcase>' for name, rest in cases)
    return f'<testsuite name="s" timestamp="2026-03-01T09:00:00" {attributes}>{body}</testsuite>'


CLEAN, FAILED = ("t", ">"), ("t", "><failure/>")


@pytest.mark.parametrize(
    ("report", "trials", "failures"),
    [
        (suite(CLEAN), 1, 0),
        *((suite(("t", f"><{tag}/>")), 1, 1) for tag in ("error", "flakyFailure", "flakyError", "rerunFailure")),
        (suite(("t", "><skipped/><failure/>")), 1, 1),
        (suite(("t", 'status="fail">')), 1, 1),
        (suite(("t", "><system-err>error</system-err>")), 1, 0),
        (suite(FAILED, CLEAN), 1, 1),
        (suite(CLEAN, CLEAN, attributes='tests="1"'), 1, 1),
        (suite(CLEAN, CLEAN, attributes='tests="2"'), 1, 0),
        (suite(("a", "><skipped/>"), ("b", 'status="notrun">'), ("c", 'status="disabled">')), 0, 0),
        (f"<testsuites><testsuite>{suite(CLEAN)}{suite(('u', '><error/>'))}</testsuite></testsuites>", 2, 1),
    ],
)
def test_a_test_passes_only_if_no_attempt_failed(load, report, trials, failures):
    result = load(report)
    assert (result.imported, result.failures) == (trials, failures)


def test_a_hidden_retry_says_why_it_failed(load, store):
    assert "Hidden retry" in load(suite(CLEAN, CLEAN, attributes='tests="1"')).notes[0]
    assert "Hidden retry" in campaign.history(store, "c").failures[0].note


def test_an_error_that_only_the_header_declares(load):
    report = suite(CLEAN, attributes='errors="1"')
    assert "outside its tests" in load(report, dry_run=True).notes[0]
    assert load(report, per="run", object="build").failures == 1


def test_a_run_that_was_cut_short_is_no_pass(load):
    def stopped(case):
        return suite(case).replace("</testsuite>", '<testcase time="0.000" /></testsuite>')

    assert load(stopped(CLEAN), dry_run=True).added_objects == ("k.t",)
    result = load(stopped(CLEAN), per="run", object="build")
    assert (result.imported, result.skipped, "was interrupted" in result.notes[0]) == (0, 1, True)
    assert load(stopped(FAILED), per="run", object="build").failures == 1


def test_a_report_is_known_by_its_content(load):
    report = suite(("t", 'time="1.5">'))
    assert load(report).imported == 1
    assert load(report.replace("><", ">\r\n  <").encode("utf-16"), "copy.xml").duplicates == 1
    assert load(suite(("t", 'time="1.6">'))).imported == 1


@pytest.mark.parametrize(
    ("report", "says"),
    [
        ('<!DOCTYPE t [<!ENTITY a "aaaa">]><testsuite name="&a;"/>', "entities"),
        ("<testsuite>" * 200, "100 levels deep"),
        (suite(CLEAN)[:-5], "malformed or incomplete"),
        ("<report/>", "not a JUnit report"),
        (suite(("t", 'status="odd">')), "odd"),
    ],
)
def test_a_bad_report_is_refused(load, report, says):
    with pytest.raises(InvalidInputError, match=says):
        load(report)
