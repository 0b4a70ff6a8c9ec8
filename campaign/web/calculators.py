"""The life, system and threats calculators. They store nothing in the database."""

from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, g, render_template, request
from flask.typing import ResponseReturnValue

import campaign
from campaign.calculators.pages import page_of, summary_and_charts
from campaign.service.accounts import Role
from campaign.web import forms
from campaign.web.access import needs
from campaign.web.calculator_forms import CALCULATORS, LABELS, role_label
from campaign.web.context import http_status, site
from campaign.web.downloads import document, file_stem
from campaign.web.kept_files import KeptFile, kept_path, uploaded
from campaign.web.questions import Questions

routes = Blueprint("calculators", __name__, url_prefix="/calculators")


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
