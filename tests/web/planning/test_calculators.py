"""The pages that calculate from a file."""

import html
import io
import re

import pytest

RISING = "hours,n\n100,1\n220,2\n300,3\n450,4\n"


def file(content, name="table.csv"):
    return io.BytesIO(content.encode() if isinstance(content, str) else content), name


def kept(page):
    return dict(re.findall(r'name="(\w+_(?:kept|name))" value="([^"]+)"', page))


def test_a_result_has_its_charts_as_pictures_and_a_page_to_download(browser):
    page = browser.post("/calculators/system", table=file("name,reliability\na,0.9\nb,0.8\n", "Насос №3.csv")).text
    assert "reliability is 0.72" in page and "style=" not in page
    charts = [browser.get(address) for address in re.findall(r'src="([^"]+\.svg)"', page)]
    assert [chart.mimetype for chart in charts] == ["image/svg+xml"] * 2
    download = browser.get(html.unescape(re.search(r'href="([^"]+page\.html[^"]*)"', page)[1]))
    assert (
        "reliability is 0.72" in download.text and "%E2%84%963-result.html" in download.headers["Content-Disposition"]
    )


def test_a_chain_and_an_activity_log(browser):
    chain = file("from,to,probability\nup,up,0.75\nup,down,0.25\n")
    assert "to failure is 4 steps" in browser.post("/calculators/threats", table=chain, chain="on").text
    table, log = file("name,reliability\na,0.8\nb,1\n"), file("name,start,end\na,0,5\nb,0,10\n")
    page = browser.post("/calculators/system", table=table, activity=log).text
    assert "reliability is 0.9" in page
    assert "reliability is 0.8" in browser.post("/calculators/system", without_activity="on", **kept(page)).text


def test_a_doubt_is_a_question_whose_answer_binds_that_file_alone(browser):
    asked = browser.post("/calculators/life", table=file(RISING)).text
    assert "Is it the number of units in each row?" in asked and "checked" not in asked and "best fit" not in asked
    (question,) = set(re.findall(r'name="(answer-\w+)"', asked))
    for answer, units in (("0", 4), ("1", 10)):
        assert f"For {units} units" in browser.post("/calculators/life", **kept(asked), **{question: answer}).text
    assert "best fit" not in browser.post("/calculators/life", table=file(RISING), **{question: "1"}).text


@pytest.mark.parametrize(
    ("kind", "content", "fields", "says"),
    [
        ("life", "hours,event\n" + "".join(f"1,odd{word}\n" for word in "abcdefghi"), {}, "for still working”"),
        ("life", "hours\n1\n2\n", {"at": "soon"}, "“Reliability at this time”"),
        ("system", "a,b\nx,y\n", {}, "“Column of "),
        ("system", "name,reliability\na,0.9\n", {"cost": "1"}, "both “Throughput” and “Cost”"),
        ("threats", "name,probability,neutralised\na,0.7,1\nb,0.7,1\n", {}, "use “The file is a chain of states”"),
    ],
)
def test_a_refusal_names_a_field_and_keeps_the_file(browser, kind, content, fields, says):
    response = browser.post(f"/calculators/{kind}", table=file(content), **fields)
    assert response.status_code == 400 and says in response.text and "table_kept" in response.text
    assert not re.search(r"(?<![\w-])--[a-z]", re.sub("<[^>]*>", "", response.text))


def test_only_a_kept_file_can_be_named(browser):
    assert "Choose it again" in browser.post("/calculators/life", table_kept="../..").text
    assert browser.get("/calculators/results/1-gone/page.html").status_code == 404
