"""Our parsers, on damaged input: they read it or refuse it, and never raise anything else.

The suite runs a short seeded pass. `make fuzz` runs a long random one; add what it finds as an @example.
"""

import base64
import html
import io
import json
import re
import zipfile
from contextlib import suppress
from decimal import Decimal
from functools import cache, partial
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import example, given, settings
from hypothesis import strategies as st
from PIL import Image

import campaign
from campaign import InvalidInputError
from campaign.basics import dates, values
from campaign.cli import cli
from campaign.intake.answers import apply_answers
from campaign.intake.doubts import DoubtError
from campaign.intake.trial_files import read_trials
from campaign.reporting.documents.envelope import BLANK, seal
from campaign.reporting.documents.pictures import thumbnail
from tests.intake import invented
from tests.support import ROOT

RELEASED = ROOT / "tests/released/campaign_0002"
KINDS = ROOT / "tests/released/campaign_0003/kinds"
PIECES = [
    *"0123456789-+.,:;/%eETZ \"'\n\r\t\0<>[]{}&\\é٣−\ud800",
    *("2026", "31", "99999999999", "1e999", "1e-999", "March", "pm", "UTC", "nan", "null", "fail", "</testcase>"),
]
noise = st.lists(st.sampled_from(PIECES), max_size=12).map("".join)


@st.composite
def damaged(draw, *originals):
    text = draw(st.sampled_from(originals))
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(text)))
        text = text[:start] + draw(noise) + text[start + draw(st.integers(0, 6)) :]
    return text


@st.composite
def with_bytes_changed(draw, content):
    for _ in range(draw(st.integers(1, 3))):
        start, new = draw(st.integers(0, len(content))), draw(st.binary(min_size=1, max_size=4))
        content = content[:start] + new + content[start + draw(st.sampled_from([len(new), len(new), 0, 10**9])) :]
    return content


def saved(text, encoding="utf-8"):
    Path("input").write_bytes(text.encode(encoding, "replace"))
    return "input"


@given(noise | st.text(max_size=8) | damaged("0.95", "99,5 %", "1e-3"))
def test_numbers(text):
    with suppress(InvalidInputError):
        assert 0 < values.probability(text, "reliability") < 1
    with suppress(InvalidInputError):
        assert 0 < float(values.amount(text, "time")) < float("inf")
    with suppress(InvalidInputError):
        assert values.whole(text, "count") == Decimal(text.replace(",", "."))


@given(noise | damaged("2026-03-13T14:30:00+02:00", "13.03.2026 14:30", "Mar 13, 2026 2:30 PM EST", "29-Feb-24"))
@example("0001-01-01T00:00+14:00")
def test_dates(text):
    with suppress(InvalidInputError):
        assert isinstance(dates.when(text).at, int)


TRIAL_FILES = (
    "date,time,object,outcome,count,duration,id,fix\n13.03.2026,9:00,a,pass,2,1.5,1,\n14.03.2026,,a,fail,1,0:01:30,2,x\n",
    'time;unit;result\n2026-03-01 09:00;"a";OK\n46082.5;a;NG\n;a;OK\n',
    '{"trials": [{"object": "a", "passed": true, "time": 1772355600}, {"object": "a", "passed": false}]}',
    '{"dut_id": "1", "outcome": "PASS", "start_time_millis": 1772355600000, '
    '"metadata": {"test_name": "a"}, "phases": []}',
    (ROOT / "examples/junit-report.xml").read_text(),
)


@given(damaged(*TRIAL_FILES), st.sampled_from(["utf-8", "utf-16", "cp1252"]))
def test_files_of_trials(text, encoding):
    with suppress(InvalidInputError):
        trials = read_trials(saved(text, encoding), campaign.TrialReading(), io.BytesIO(), lambda rows: None)
        for batch in trials.batches():
            assert {len(column) for column in vars(batch).values() if column} == {len(batch.origin)}
            assert all(count == 1 for count, failed in zip(batch.count, batch.failed, strict=True) if failed)


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """A campaign for each way of reading a log, and a programme. Only dry runs touch them."""
    with campaign.Store(str(tmp_path_factory.mktemp("lab") / "lab.db")) as store:
        campaign.create_campaign(store, "plain", 0.9, 0.1, objects=["a"])
        campaign.create_campaign(store, "limits", 0.9, 0.1, objects=["a"], lower=0, upper=30, measured_in="N")
        campaign.create_campaign(store, "hours", risk=0.1, objects=["a"], mtbf=1000, measured_in="h")
        campaign.create_programme(store, "p", ROOT / "examples/requirements.csv")
        yield store


def answering(data, attempt, reading, **arguments):
    """Try again as a user would, with any of the answers that each doubt offers."""
    for _ in range(4):
        try:
            return attempt(reading, **arguments)
        except DoubtError as error:
            chosen = [data.draw(st.sampled_from(doubt.answers)) for doubt in error.doubts]
            reading, arguments = apply_answers(chosen, reading, arguments)
    raise InvalidInputError("Still in doubt.")


def dry_run(data, store, name, file, **options):
    with suppress(InvalidInputError, campaign.ConflictError):
        attempt = partial(campaign.import_trials, store, name, file, dry_run=True)
        result = answering(data, attempt, campaign.TrialReading(**options), add_objects=True)
        assert 0 <= result.failures <= result.imported and json.dumps(campaign.as_json(result), allow_nan=False)


LOGS = {
    "plain": (
        "Date,Unit,Qty,Passed,Failed\n03/02/2026,a,10,9,1\n04/02/2026,b,2,2,0\nTotal,,12,11,1\n",
        "Bench 2,,,,,\nDate,Unit,1,2,3,Total\n2026-03-02,a,F,P,P,2\n2026-03-01,a,P,,P,2\n",
        "Board,Leak,Drop\nS1,pass,pass\nS2,,fail\n",
        "Unit,Serial,Time (UTC+8),Step,Result\na,S1,2026-03-01 09:00,1,OK\na,S1,2026-03-01 09:01,2,NG\na,S2,,1,OK\n",
        "Unit;Result;Retest;Errors;Checked\na;pass;fail;0;1.3.26\n\nUnit;Result\na;maybe;;2;13.3.26\n",
    ),
    "limits": ("serial;Value (N)\nA;28,70\nB;30\nC;-5,5\nD;fail\nAverage;3\n", "result,value,qty\npass,3,1\nfail,,1\n"),
    "hours": (
        "result,Total hours\npass,1000\nfail,1250\npass,1900\n",
        "hours,failures\n600,0\n300,2\n",
        "result,duration,uom,Cycles\npass,36,h,20\npass,1:30:00,h,40\n",
    ),
}


@given(data=st.data(), name=st.sampled_from(list(LOGS)))
def test_shapes_of_logs_and_their_doubts(lab, data, name):
    dry_run(data, lab, name, saved(data.draw(damaged(*LOGS[name]))), object=data.draw(st.sampled_from([None, "a"])))


@st.composite
def with_texts_replaced(draw, xml):
    """Still well formed, so that the damage gets past the XML parser."""
    parts = re.split(r"""((?<==")[^"<]*(?=")|(?<==')[^'<]*(?=')|(?<=>)[^<]+(?=</))""", xml)
    for _ in range(draw(st.integers(1, 3)) if len(parts) > 1 else 0):
        parts[draw(st.sampled_from(range(1, len(parts), 2)))] = html.escape(draw(noise))
    return "".join(parts)


TESTSTAND = invented.reports(invented.unit("Passed", "Done", "Passed"), invented.unit("Failed", "Error", serial="8"))
REPEATS = (
    '<testsuite name="s" tests="3" timestamp="2026-03-02T10:00:00"><testcase name="start[1-2]" time="1.5"/>'
    '<testcase name="start[2-2]"><failure message="slow"/></testcase><testcase classname="k" name="stop"/>'
    '<testcase classname="k" name="stop" time="2"><flakyFailure message="once"/></testcase></testsuite>'
)


@given(data=st.data(), text=damaged(TESTSTAND) | with_texts_replaced(TESTSTAND))
def test_teststand(lab, data, text):
    dry_run(data, lab, "plain", saved(text))


@given(data=st.data(), text=damaged(REPEATS) | with_texts_replaced(REPEATS), status=st.sampled_from([None, 0, 1]))
def test_junit_repeats(lab, data, text, status):
    dry_run(data, lab, "plain", saved(text), per="repeat", exit_status=status)


@cache  # the writers' output differs from call to call
def workbook_with_signs(write):
    rows = [["object", "outcome", "note"], ["a", "pass", "x"], ["", "fail", "#N/A"], ["a", "pass", "y"]]
    return write(rows, hidden=[2], struck=[(3, 1)], merged=(1, 0, 2, 0))


@st.composite
def damaged_workbooks(draw):
    write = draw(st.sampled_from([invented.xlsx, invented.ods, invented.xls]))
    content = workbook_with_signs(write)
    if write is invented.xls:
        return draw(with_bytes_changed(content))
    with zipfile.ZipFile(io.BytesIO(content)) as whole, zipfile.ZipFile(output := io.BytesIO(), "w") as copy:
        for name in whole.namelist():
            text = whole.read(name).decode()
            if name in ("content.xml", "xl/worksheets/sheet1.xml"):
                text = draw(with_texts_replaced(text))
            copy.writestr(name, text.encode(errors="replace"))
    return output.getvalue()


@settings(max_examples=settings.default.max_examples // 6)  # each starts a process
@given(data=st.data(), content=damaged_workbooks())
def test_signs_in_workbooks(lab, data, content):
    Path("input").write_bytes(content)
    dry_run(data, lab, "plain", "input", hidden=data.draw(st.sampled_from([None, "read", "skip"])))


def example_file(name):
    return (ROOT / "examples" / name).read_text("utf-8")


REQUIREMENTS = "id;reliability;risk;mtbf;unit;mission;shape;failures\nA;;10%;500;h;;;1\nB;0,9;0,1;;h;10;2;\n"


@given(data=st.data(), text=damaged(example_file("requirements.csv"), REQUIREMENTS))
def test_lists_of_requirements(data, text):
    Path("listed.db").unlink(missing_ok=True)
    with suppress(InvalidInputError), campaign.Store("listed.db") as store:
        made = answering(data, partial(campaign.create_programme, store, "p", saved(text)), campaign.Reading())
        assert made.verdict != "accepted" and json.dumps(campaign.as_json(made), allow_nan=False)


@settings(max_examples=settings.default.max_examples // 3)  # each is three imports
@given(data=st.data(), text=damaged(example_file("results.csv")))
def test_sheets_of_results(lab, data, text):
    with suppress(InvalidInputError, campaign.ConflictError):
        attempt = partial(campaign.import_programme, lab, "p", saved(text), dry_run=True)
        result = answering(data, attempt, campaign.TrialReading())
        assert 0 <= result.failures <= result.imported


@given(damaged(example_file("activity.csv"), "name,start,end\nrouter,0,24\nsatellite channel,6,10.5\n"))
def test_activity_logs(text):
    with suppress(InvalidInputError):
        result = campaign.system(ROOT / "examples/system.csv", activity=saved(text))
        assert json.dumps(campaign.as_json(result), allow_nan=False)


CALCULATORS = {
    "system": campaign.system,
    "threats": campaign.threats,
    "chain": campaign.threat_chain,
    "life": campaign.life,
}


@given(st.data(), st.sampled_from(list(CALCULATORS)))
def test_calculators_tables(data, name):
    text = data.draw(damaged((ROOT / f"examples/{name}.csv").read_text()))
    with suppress(InvalidInputError):
        assert json.dumps(campaign.as_json(CALCULATORS[name](saved(text))), allow_nan=False)


odd_values = st.sampled_from(
    [None, True, -1, 0, 0.5, 10**400, "", "NaN", "1e-999999", "0." + "9" * 200, "\ud800", [], [{}], {}]
)


@st.composite
def with_a_value_replaced(draw, text):
    root = place = json.loads(text)
    while True:
        key = draw(st.sampled_from(list(place) if isinstance(place, dict) else range(len(place))))
        if not (place[key] and isinstance(place[key], dict | list) and draw(st.integers(0, 4))):
            place[key] = draw(odd_values)
            return json.dumps(root)
        place = place[key]


def released(ending):
    return st.sampled_from([*sorted(RELEASED.glob(f"*{ending}")), *sorted(KINDS.glob(f"*{ending}"))])


@given(st.data(), released(".html"))
def test_certificates_that_were_edited_and_sealed_again(data, file):
    before, evidence, after = re.split(r'(?<=id="evidence">)(.*?)(?=</script>)', file.read_text("utf-8"))
    edited = data.draw(damaged(evidence) | with_a_value_replaced(evidence)).encode(errors="replace").decode()
    blank = re.sub(r'(?<=id="digest">)\w{64}', BLANK, before)
    with suppress(InvalidInputError):
        found = campaign.verify(seal(blank + edited + after)[0])
        assert not found.intact or found.verdict == "accepted"


def trials_restored(text):
    Path("restored.db").unlink(missing_ok=True)
    with campaign.Store("restored.db") as store:
        campaign.restore(store, saved(text))
        return sorted(item.trials for item in campaign.list_campaigns(store))


trials_in_original = cache(trials_restored)


@given(st.data(), released(".json"))
def test_exports(data, file):
    expected = trials_in_original(text := file.read_text("utf-8"))
    with suppress(InvalidInputError):
        assert trials_restored(data.draw(with_a_value_replaced(text))) == expected


@pytest.fixture(scope="module")
def signed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("signed")
    key = campaign.create_key(folder / "lab.p12", "invented for tests", name="Laboratory")
    with campaign.Store(str(folder / "lab.db")) as store:
        campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"])
        campaign.log_trials(store, "c", "pump", "pass")
        campaign.certify(store, "c", folder / "c.pdf", by="QA", key=key)
    return folder


@given(data=st.data())
def test_signed_pdfs(signed, data):
    original = (signed / "c.pdf").read_bytes()
    pdf = data.draw(with_bytes_changed(original))
    found = campaign.verify(pdf, trust=signed / "lab.pem")
    # A signature covers all but its own hexadecimal digits.
    assert not found.valid or len({re.sub(rb"/Contents <[^>]*>", b"", file) for file in (pdf, original)}) == 1


@given(data=st.data())
def test_detached_signatures(signed, data):
    Path("c.html").write_bytes((signed / "c.html").read_bytes())
    Path("c.html.p7s").write_bytes(data.draw(with_bytes_changed((signed / "c.html.p7s").read_bytes())))
    found = campaign.verify("c.html", trust=signed / "lab.pem")
    assert found.intact and (found.signer == "Laboratory" if found.valid else found.problems)


@given(st.data(), st.sampled_from(["JPEG", "PNG", "GIF", "BMP", "TIFF", "WEBP"]))
def test_thumbnails(data, kind):
    Image.linear_gradient("L").resize((12, 9)).convert("RGB").save(picture := io.BytesIO(), kind)
    if small := thumbnail(data.draw(with_bytes_changed(picture.getvalue()))):
        drawn = Image.open(io.BytesIO(base64.b64decode(small.partition(",")[2])))
        assert drawn.format == "JPEG" and max(drawn.size) <= 480


SHARES = ["0.9", "0.5", "0.1", "0.999999999999", "0." + "9" * 30, "1e-12", "1e-300"]
AMOUNTS = ["1", "2.5", "0.001", "1e6", "1e300", "1e-300"]
COUNTS = ["0", "1", "3", "40", "1000000000000000"]
PLAN_OPTIONS = {
    **dict.fromkeys(("--good", "--producer-risk", "--usage"), SHARES),
    **dict.fromkeys(("--test-multiple", "--shape", "--prior 2"), AMOUNTS),
    **dict.fromkeys(("--objects", "--failures", "--retests", "--units", "--lot", "--copies", "--need"), COUNTS),
    "--life": ["lambda"],
}
share, plan_option = (
    st.sampled_from(SHARES),
    st.sampled_from([f"{name} {v}" for name, some in PLAN_OPTIONS.items() for v in some]),
)
command_lines = st.one_of(
    st.builds(
        "plan --reliability {} --risk {} {}".format, share, share, st.lists(plan_option, max_size=3).map(" ".join)
    ),
    st.builds("plan sequential --reliability {} --risk {} --good {} --producer-risk {}".format, *[share] * 4),
    st.builds(
        "plan spares --reliability {} --risk {} --usage {} --trials {}".format, *[share] * 3, st.sampled_from(COUNTS)
    ),
    st.builds(
        "plan mtbf --risk {} --producer-risk {} --mtbf {} --good {}".format,
        share,
        share,
        *[st.sampled_from(AMOUNTS)] * 2,
    ),
    st.builds("bound --risk {} --run {} --planned {}".format, share, *[st.sampled_from(COUNTS)] * 2),
    st.builds("bound --risk {} --trials {} --failures {}".format, share, *[st.sampled_from(COUNTS)] * 2),
)


@given(command_lines)
@example("plan --reliability 0.5 --risk 0.1 --good 0.9 --producer-risk 1e-300")
@example("plan sequential --reliability 1e-300 --risk 0.5 --good 1e-12 --producer-risk 0.1")
@example(f"plan --reliability 0.5 --risk 0.{'9' * 30} --prior 2 1e6")
def test_extreme_options(line):
    assert CliRunner().invoke(cli, line.split(), catch_exceptions=False).exit_code in (0, 1)
