"""What CI runners leave out of JUnit XML. The fixtures are invented, in the shapes that pytest and ctest write."""

import time

import pytest

import campaign
from campaign import InvalidInputError
from campaign.intake.doubts import DoubtError

FAILURE = "<failure/>"
RUN = {"per": "run", "object": "build"}


def report(*cases, name="s", tests=None, at="2026-03-02T10:00:00"):
    """A case is a name, or a name and what it holds."""
    pairs = [(case, "") if isinstance(case, str) else case for case in cases]
    body = "".join(f'<testcase classname="k" name="{own}">{inside}</testcase>' for own, inside in pairs)
    return f'<testsuite name="{name}" tests="{tests or len(cases)}" timestamp="{at}">{body}</testsuite>'


@pytest.fixture
def los_angeles(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "America/Los_Angeles")
        time.tzset()
        yield
    time.tzset()


@pytest.mark.parametrize("cases", [["a"], [("a", "<skipped/>")], []])
def test_a_bad_exit_status_fails_a_clean_run(load, store, cases):
    assert load(report(*cases), exit_status=2, **RUN).failures == 1
    assert "exit status 2" in campaign.history(store, "c").failures[0].note
    assert load(report(*cases), exit_status=2, **RUN).duplicates == 1


@pytest.mark.parametrize(
    ("content", "per"), [(report("a"), "case"), (report("a", "a"), "repeat"), ("object,outcome\na,pass\n", "case")]
)
def test_a_bad_exit_status_that_no_failure_explains_is_asked_about(load, content, per):
    with pytest.raises(DoubtError, match="exit status -9"):
        load(content, per=per, exit_status=-9)
    assert load(content, per=per, exit_status=0).imported


def test_a_bad_exit_status_that_a_failure_explains_is_mentioned(load):
    assert "exit status 1" in load(report("a", ("b", FAILURE)), exit_status=1).notes[0]


def test_a_failed_run_does_not_come_back_as_a_pass(load):
    load(report("a"), exit_status=1, **RUN)
    with pytest.raises(InvalidInputError, match="imported before"):
        load(report("a"), **RUN)


@pytest.mark.parametrize(
    ("attributes", "failures"),
    [
        ('message="Unable to find executable"', 1),
        ('message="Required Files Missing"', 1),
        ('message="Fixture dependency failed"', 1),
        ('message="SKIP_RETURN_CODE=1"', 0),
        ('type="pytest.skip" message="Unable to find executable"', 0),
    ],
)
def test_a_test_that_ctest_could_not_start_has_failed(load, attributes, failures):
    assert load(report("a", ("b", f"<skipped {attributes}/>"))).failures == failures


@pytest.mark.parametrize(
    ("name", "cases", "declared", "failures"),
    [
        ("pytest", "aba", 5, 1),
        ("pytest", "aab", 3, 1),
        ("renamed", "aab", 5, 1),
        ("pytest", "ab", 5, 0),
        ("pytest", "abab", 4, 0),
        ("other", "aab", 3, 0),
        ("other", "aba", 5, 0),
    ],
)
@pytest.mark.parametrize("per", ["case", "repeat"])
def test_subtests_do_not_hide_a_retry(load, name, cases, declared, failures, per):
    assert load(report(*cases, name=name, tests=declared), per=per).failures == failures


@pytest.mark.parametrize(
    ("cases", "runs"),
    [
        (["a", "b", "a", "b", ("a", FAILURE), "b", "a"], {"k.a": (4, 2), "k.b": (3, 3)}),
        (["a[x-1-2]", "a[x-2-2]", "a[y-1-2]", ("a[y-2-2]", FAILURE)], {"k.a[x]": (2, 2), "k.a[y]": (2, 1)}),
        ([("a[1-30]", FAILURE)], {"k.a": (1, 0)}),
        (["a[2-5]", "a[4-5]"], {"k.a[2-5]": (1, 1), "k.a[4-5]": (1, 1)}),
        (["a", "A", "a", "A"], {"k.a": (2, 2)}),
    ],
)
def test_each_repeat_is_a_trial_in_its_order(load, cases, runs):
    result = load(report(*cases), per="repeat")
    assert {item.name: (item.trials, item.run) for item in result.status.objects} == runs
    assert load(report(*cases), per="repeat").imported == 0


def test_only_the_repeats_of_one_test_can_be_given_an_object(load):
    assert load(report("a", "a"), per="repeat", object="pump").added_objects == ("pump",)
    with pytest.raises(InvalidInputError, match="is a separate object"):
        load(report("a", "b"), per="repeat", object="pump")


def test_what_was_left_out_or_joined_is_said(load):
    content = report(("s", "<skipped/>"), ("x", '<skipped type="pytest.xfail"/>'), "a", "A", "r[1-2]", "r[2-2]")
    skipped, expected, alike, repeats = load(content).notes
    assert skipped.startswith("Skipped") and "1 test ('k.s')" in skipped
    assert expected.startswith("Expected to fail") and "'k.x'" in expected
    assert "'k.a' and 'k.A'" in alike and repeats.settings == ("per",)


@pytest.mark.parametrize("at", ["0001-01-01T00:00:00Z", "1970-01-01T00:00:00"])
def test_a_zero_time_is_no_time(load, store, at):
    load(report("a", at=at))
    assert campaign.history(store, "c").trials[0].at.year > 2025


@pytest.mark.parametrize(("at", "hour"), [("2026-03-02T10:00:00", 2), ("2026-03-02T10:00:00Z", 10)])
def test_a_zone_serves_only_times_that_name_none(load, store, at, hour):
    load(report("a", at=at), zone="UTC+8")
    assert campaign.history(store, "c").trials[0].at.hour == hour


def fail_and_fix(store, failed, fixed):
    campaign.add_objects(store, "c", ["build"])
    campaign.log_trials(store, "c", "build", "fail", at=failed)
    campaign.record_fix(store, "c", "build", action="Rework", at=fixed)


@pytest.mark.usefixtures("los_angeles")
class TestATimeWithNoZone:
    """10:00 is 18:00 UTC if it is local."""

    def test_is_asked_about_across_a_fix(self, load, store):
        fail_and_fix(store, "2026-03-01T10:00Z", "2026-03-02T12:00Z")
        with pytest.raises(DoubtError) as refusal:
            load(report("a"), **RUN)
        zones = [answer.settings[0].value for answer in refusal.value.doubts[0].answers]
        assert [load(report("a"), zone=zone, dry_run=True, **RUN).status.objects[0].run for zone in zones] == [0, 1]

    def test_is_asked_about_across_a_failure(self, load, store):
        fail_and_fix(store, "2026-03-02T12:00Z", "2026-03-04T12:00Z")
        with pytest.raises(DoubtError, match="after a failure"):
            load(report("a"), **RUN)

    def test_is_local_where_that_changes_nothing(self, load, store):
        fail_and_fix(store, "2026-03-01T10:00Z", "2026-03-02T09:00Z")
        assert load(report("a"), **RUN).status.objects[0].run == 1

    def test_is_not_asked_about_in_a_duplicate(self, load):
        load(report(("a", FAILURE)), **RUN)
        assert load(report(("a", FAILURE)), **RUN).duplicates == 1


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ('<?xml version="1.0"?>\n<!-- a -->\n<TestRun xmlns="urn:x"/>', "TRX.*logger junit"),
        ("<test-run/>", "NUnit.*logger junit"),
        ('<robot generator="Robot 7"/>', "Robot.*xunit"),
        ("<trc:TestResultsCollection/>", "ATML"),
        ("TAP version 14\n1..1\nok 1\n", "TAP.*JUnit"),
        ("ok 1 starts\nnot ok 2 stops\n1..2\n", "TAP"),
        ('{"status": "failed", "steps": [{"name": "a", "status": "passed"}], "uuid": "1", "historyId": "2"}', "Allure"),
        ('{"results": {"tool": {"name": "jest"}, "summary": {"tests": 1}, "tests": []}}', "CTRF.*JUnit"),
    ],
)
def test_another_tools_report_is_refused_with_the_way_to_junit(load, content, says):
    with pytest.raises(InvalidInputError, match=says):
        load(content)


def with_status(status, inside=""):
    return f'<testsuite name="s"><testcase classname="k" name="a" status="{status}">{inside}</testcase></testsuite>'


@pytest.mark.parametrize(
    ("status", "inside", "trials"),
    [("hook_error", "<error/>", 1), ("timedout", "", 1), ("exploded", FAILURE, 1), ("resting", "<skipped/>", 0)],
)
def test_what_a_case_holds_explains_its_status(load, status, inside, trials):
    result = load(with_status(status, inside), **RUN)
    assert (result.imported, result.failures) == (trials, trials)


def test_an_unknown_status_with_nothing_to_explain_it_is_no_pass(load):
    with pytest.raises(InvalidInputError, match="'exploded' is not understood"):
        load(with_status("exploded"), **RUN)


# In the shape that Node 20 writes.
NODE = """<testsuites>
<testsuite name="pump" tests="3" failures="1">
  <testcase name="starts" classname="test"/>
  <testsuite name="cold" tests="1" failures="0"><testcase name="starts" classname="test"/></testsuite>
  <testcase name="leaks" classname="test" failure="x"><skipped type="todo"/><failure message="x"/></testcase>
</testsuite>
<testsuite name="valve" tests="1" failures="0"><testcase name="starts" classname="test"/></testsuite>
<testcase name="alone" classname="test"/>
<!-- fail {} -->
<!-- todo 1 -->
</testsuites>"""


def test_node_tells_tests_apart_by_suite_and_a_failing_todo_is_no_trial(load):
    result = load(NODE.format(0))
    assert result.added_objects == ("pump.starts", "pump.cold.starts", "valve.starts", "test.alone")
    assert (result.imported, result.failures, result.skipped) == (4, 0, 1)


@pytest.mark.parametrize("failed", [0, 1])
def test_a_run_fails_if_only_nodes_totals_show_a_failure(load, failed):
    result = load(NODE.format(failed), **RUN)
    assert (result.imported, result.failures) == (1, failed)
