"""Other tools' reports and tables saved as web pages, recognised only to say how to get a file that can be read."""

import re
from typing import NoReturn

from campaign.intake.batches import Findings
from campaign.intake.decoding import InputFile, Text
from campaign.intake.formats import xml_stream
from campaign.intake.readings import TrialReading
from campaign.intake.sources import CHUNK

_DOTNET = "Add the package JunitXml.TestLogger, and run `dotnet test --logger junit` to write JUnit XML."
_RUNNER = "Have the test runner itself write JUnit XML, as `pytest --junitxml=report.xml` does."
_WAYS_OUT = {
    "TRX": _DOTNET,
    "NUnit": _DOTNET,
    "xUnit.net": _DOTNET,
    "Robot Framework": "Run `rebot --xunit report.xml output.xml` to write JUnit XML.",
    "TestNG": "Import the JUnit XML that TestNG writes in its folder junitreports.",
    "TAP": "Write JUnit XML with `prove --formatter TAP::Formatter::JUnit`, `bats --formatter junit` or "
    "`node --test --test-reporter=junit`.",
    "Allure": _RUNNER,
    "CTRF": _RUNNER,
    "ATML": "In TestStand's report options, choose the format XML.",
}
_ROOTS = {
    "TestRun": "TRX",
    "test-run": "NUnit",
    "test-results": "NUnit",
    "assemblies": "xUnit.net",
    "robot": "Robot Framework",
    "testng-results": "TestNG",
    "test-suite": "Allure",
    "TestResultsCollection": "ATML",
}
# Every pattern of a tool must be found. Read as a table, such a file would have its steps taken for trials.
_JSON_SIGNS = {
    "CTRF": (r'"results"\s*:\s*\{', r'"tool"\s*:\s*\{|"CTRF"', r'"summary"\s*:\s*\{'),
    "Allure": (r'"uuid"\s*:', r'"(historyId|testCaseId|fullName|befores|afters)"\s*:|"stage"\s*:\s*"finished"'),
    "Robot Framework": (r'"generator"\s*:\s*"(Robot|Rebot) ',),
}
_WEB_PAGE = re.compile(
    r"(<\?xml[^>]*>\s*|<!--.*?-->\s*)*+(<(!doctype html|html|head|body|meta|style|div|table)\b|MIME-Version)",
    re.IGNORECASE | re.DOTALL,
)
_TAP_START = re.compile(r"(#.*\n|\n)*+(TAP version \d+\s|1\.\.\d+\s|(not )?ok 1 - )")
_TAP_PLAN_LAST = re.compile(r"(#.*\n|\n)*+(not )?ok 1\b(?s:.*)\n1\.\.\d+(\s|$)")


def detect(file: InputFile) -> bool:
    return _tool(file.text) is not None


def read(file: InputFile, _reading: TrialReading, _findings: Findings) -> NoReturn:
    tool = _tool(file.text) or ""
    raise file.source.error(f"This report is in the {tool} format, which cannot be imported. {_WAYS_OUT[tool]}")


def is_page(file: InputFile) -> bool:
    return _page_format(file.text) is not None


def refuse_page(file: InputFile, *_: object) -> NoReturn:
    raise file.source.error(
        f"This is {_page_format(file.text)}, whatever its file extension says, and it cannot be read. Open it in a "
        "spreadsheet, and save it as xlsx or CSV."
    )


def _page_format(text: Text) -> str | None:
    if not text.start().startswith(("<", "MIME-Version")):
        return None
    with text.open() as file:
        head = file.read(4096).lstrip()
    if _WEB_PAGE.match(head):
        return "a web page (HTML)"
    return "an XML spreadsheet of Excel 2003" if re.search(r"<(\w+:)?Workbook\b", head[:1000]) else None


def _tool(text: Text) -> str | None:
    if root := xml_stream.root_tag(text):
        return _ROOTS.get(root)
    if not text.start().startswith(("{", "#", "TAP", "1..", "ok ", "not ok ")):
        return None
    with text.open() as file:
        head = file.read(CHUNK).lstrip()
    if not head.startswith("{"):
        return "TAP" if _TAP_START.match(head) or _TAP_PLAN_LAST.match(head) else None
    return next((tool for tool, signs in _JSON_SIGNS.items() if all(re.search(sign, head) for sign in signs)), None)
