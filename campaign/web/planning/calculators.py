"""The life, system and threats calculators. They store nothing in the database."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, g, render_template, request
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics.messages import Mention, Setting, UseCase, spelled_within
from campaign.calculators.pages import page_of, summary_and_charts
from campaign.service.accounts.users import Role
from campaign.web.documents.downloads import document, file_stem
from campaign.web.frame import forms, labels
from campaign.web.frame.access import needs
from campaign.web.frame.context import http_status, site
from campaign.web.frame.kept_files import KeptFile, kept_path, uploaded
from campaign.web.frame.questions import Questions

# These mean something else, or nothing, on the other pages.
LABELS = {
    "activity": "Activity log",
    "censored_words": "More words for still working",
    "chain": "The file is a chain of states",
    "confidence": "Confidence",
    "cost": "Cost",
    "failed": "Copies lost",
    "failure_states": "States that count as failure",
    "ignore": "Columns to ignore",
    "lines": "Lines to read",
    "separator": "Separator",
    "shape": "Known Weibull shape",
    "spares": "Spares to place",
    "throughput": "Throughput",
}
_ROLE_LABELS = {"since": "last inspection", "from": "state before", "to": "state after", "need": "copies needed"}
routes = Blueprint("calculators", __name__, url_prefix="/calculators")


@dataclass(frozen=True)
class Calculator:
    """A calculator's page. `roles` are those of its columns, and `arguments` reads the rest of its form."""

    title: str
    purpose: str
    roles: tuple[str, ...]
    compute: Callable[..., object]
    arguments: Callable[[], dict[str, Any]]
    label_of_at: str = ""

    def reading(self) -> campaign.Reading:
        columns = {role: header for role in self.roles if (header := forms.optional(f"column_{role}"))}
        columns |= {role: "" for role, header in columns.items() if header == "-"}
        given = _given("sheet", "encoding", "decimal", "date_order", "lines", "separator")
        return campaign.Reading(columns=columns, ignore=forms.lines("ignore"), **given)

    def spelled(self, value: Any) -> Any:
        return spelled_within(value, self._spell)

    def _spell(self, mention: Mention) -> str:
        if mention == UseCase("threat_chain"):
            return f"“{LABELS['chain']}”"
        if isinstance(mention, Setting):
            if mention.name == "columns":
                none = ": -" if mention.value == "" else ""
                return f"“Column of {role_label(mention.key)}{none}”" if mention.key else "its “Column of …” field"
            if label := {**LABELS, "at": self.label_of_at}.get(mention.name):
                return f"“{label}”"
        return labels.spell(mention)


def role_label(role: str) -> str:
    return _ROLE_LABELS.get(role, role.replace("_", " "))


def _given(*names: str) -> dict[str, Any]:
    return {name: forms.optional(name) for name in names}


def _threats(file: KeptFile, reading: campaign.Reading, *, chain: bool, **arguments: Any) -> object:
    if chain:
        return campaign.threat_chain(file, reading, **arguments)
    if arguments.pop("failure_states"):
        raise campaign.InvalidInputError(f"“{LABELS['failure_states']}” can be used only with “{LABELS['chain']}”.")
    return campaign.threats(file, reading, **arguments)


CALCULATORS = {
    "life": Calculator(
        title="Life",
        purpose="Fit life distributions to times to failure, and see which fits best.",
        roles=("time", "event", "count", "since"),
        compute=campaign.life,
        arguments=lambda: (
            _given("confidence", "at", "shape") | {name: forms.lines(name) for name in ("fail_words", "censored_words")}
        ),
        label_of_at="Reliability at this time",
    ),
    "system": Calculator(
        title="System",
        purpose="Find a system's reliability from that of its objects, and see where spares help most.",
        roles=(
            *("name", "reliability", "copies", "need", "usage", "gain", "share", "busy_time", "idle_time", "offset"),
            *("object", "start", "end"),
        ),
        compute=campaign.system,
        arguments=lambda: _given("throughput", "cost", "failed", "spares"),
    ),
    "threats": Calculator(
        title="Threats",
        purpose=(
            "Find the time to failure under threats, from how often each threat occurs and how often it is neutralised."
        ),
        roles=("name", "probability", "neutralised", "from", "to"),
        compute=_threats,
        arguments=lambda: (
            _given("at") | {"chain": bool(forms.text("chain")), "failure_states": forms.lines("failure_states")}
        ),
        label_of_at="Probabilities at this step",
    ),
}


@routes.get("")
@needs(Role.VIEWER)
def index() -> str:
    return page("life")


@routes.get("/<any(life, system, threats):kind>")
@needs(Role.VIEWER)
def page(kind: str) -> str:
    return _render(kind, {}, Questions(""), None)


@routes.post("/<any(life, system, threats):kind>")
@needs(Role.VIEWER)
def calculate(kind: str) -> ResponseReturnValue:
    calculator, questions = CALCULATORS[kind], Questions("")
    files: dict[str, KeptFile] = {}
    try:
        _gather(files, with_log=kind == "system")
        questions = Questions(" ".join(file.path.parent.name for file in files.values()))
        log = {"activity": files["activity"]} if "activity" in files else {}
        attempt = partial(calculator.compute, files["table"], **log)
        result = questions.settle(attempt, calculator.reading(), calculator.arguments())
    except campaign.CampaignError as error:
        g.error = calculator.spelled(error.message)
        return _render(kind, files, questions, None), http_status(error)
    return _render(
        kind, files, questions, None if result is None else _shown(result, f"{Path(files['table'].name).stem}-result")
    )


@routes.get("/results/<folder>/chart-<int:number>.svg")
@needs(Role.VIEWER)
def chart(folder: str, number: int) -> Response:
    """A picture of its own, since the pages' policy allows no inline styles."""
    return document(_kept(folder, f"chart-{min(number, 99)}.svg"), "chart.svg")


@routes.get("/results/<folder>/page.html")
@needs(Role.VIEWER)
def download(folder: str) -> Response:
    return document(_kept(folder, "page.html"), f"{file_stem(request.args.get('title', 'calculation'))}.html")


def _gather(files: dict[str, KeptFile], *, with_log: bool) -> None:
    """Fills `files` as it goes, so that a refusal of one keeps the other."""
    for field in ("table", "activity") if with_log and not forms.text("without_activity") else ("table",):
        if file := uploaded(field):
            files[field] = file
    if "table" not in files:
        raise campaign.InvalidInputError("Choose a file.")


def _shown(result: object, stem: str) -> dict[str, Any]:
    summary, charts = summary_and_charts(result)
    folder = site().new_folder()
    (folder / "page.html").write_bytes(page_of(result, "html"))
    for number, drawn in enumerate(charts):
        (folder / f"chart-{number}.svg").write_bytes(drawn.image("svg"))
    return {"summary": summary, "charts": charts, "folder": folder.name, "stem": stem}


def _kept(folder: str, filename: str) -> bytes:
    if not (path := kept_path(folder, filename)):
        raise campaign.NotFoundError("That result is no longer on the server. Calculate it again.")
    return path.read_bytes()


def _render(kind: str, files: dict[str, KeptFile], questions: Questions, result: dict[str, Any] | None) -> str:
    return render_template(
        f"web/tools/{kind}.html",
        kind=kind,
        calculators=CALCULATORS,
        own_labels=LABELS,
        role_label=role_label,
        files=files,
        questions=questions,
        result=result,
    )
