"""The planner, which turns a plan into a campaign, or into the new requirement of one."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics import formats
from campaign.basics.fields import SWITCH
from campaign.basics.messages import Setting
from campaign.calculators.pages import page_of
from campaign.kinds import KINDS, kind_of
from campaign.kinds.common.planner import Form
from campaign.rules.fields.options import OPTIONS, given_options
from campaign.rules.protocol.terms import Terms
from campaign.service.accounts.users import Role
from campaign.web.documents import particulars
from campaign.web.documents.downloads import document
from campaign.web.frame import forms
from campaign.web.frame.access import needs
from campaign.web.frame.context import store

routes = Blueprint("planner", __name__, url_prefix="/planner")

_LEVELS = ("confidence", "risk")
_SWITCHES = {name for name, field in OPTIONS.items() if field.type is SWITCH}


class Observable(NamedTuple):
    label: str
    example: str


OBSERVABLES = {
    "outcome": Observable("Pass or fail", "Each trial works, or it does not."),
    "value": Observable("A measured value", "A force, a voltage or a size, with limits."),
    "life": Observable("How long a unit lasts", "Hours or cycles, until it wears out."),
    "time": Observable("Time between failures", "A system that is repaired and runs on (MTBF)."),
}
_KINDS = {key: kind for kind in KINDS for key in kind.planner.forms}
# The usual forms come first, and those that are only calculations last.
FORMS = dict(
    sorted(
        ((key, form.completed(kind.terms)) for kind in KINDS for key, form in kind.planner.forms.items()),
        key=lambda item: (not item[1].usual, item[1].declare is None),
    )
)


@dataclass(frozen=True)
class Draft:
    """What the planner holds: the `key` of a form, and the text of each of its fields."""

    key: str
    texts: dict[str, str]
    objects: Any

    @property
    def form(self) -> Form:
        return FORMS[self.key]

    @property
    def one_object(self) -> bool:
        return _KINDS[self.key].terms.one_object

    @property
    def options(self) -> dict[str, Any]:
        """The services read numbers from text. An empty field is None, unless no plan can do without it."""
        if missing := [name for name, text in self.texts.items() if name in self.form.needed and not text.strip()]:
            raise campaign.InvalidInputError("Fill in ", Setting(missing[0]), ".")
        return {name: text.strip() or None for name, text in self.texts.items()}

    def plan(self) -> Any:
        return self.form.calculate(self.objects, self.options)

    def requirement(self) -> dict[str, Any]:
        """The arguments that declare this plan in a campaign."""
        options = self.options
        if self.form.declare is None:
            raise campaign.InvalidInputError("That plan is a calculation, which no campaign can track.")
        if _asks_for_limits(self.form) and not (options["lower"] or options["upper"]):
            raise campaign.InvalidInputError("Give ", Setting("lower"), ", ", Setting("upper"), " or both.")
        return self.form.declare(options)


def _asks_for_limits(form: Form) -> bool:
    return form.observed == "value"


def _form_of(terms: Terms) -> str:
    own, stated = kind_of(terms).planner.forms, _as_typed(terms).keys()
    fitting = (key for key, form in own.items() if form.declare and _asks_for_limits(form) == bool(terms.limits))
    return next(key for key in fitting if stated >= set(own[key].needed))


def _as_typed(terms: Terms) -> dict[str, str]:
    """The texts that would declare these terms again."""
    level, percent = ("confidence", terms.confidence) if terms.notation.confidence else ("risk", terms.risk)
    values = terms.parameters | {"risk": None, level: formats.percent(percent)}
    if terms.notation.percent:
        values["reliability"] = formats.percent(terms.target)
    if values.get("producer_risk") or not values.get("failures"):
        values["failures"] = None  # two risks set the allowance
    if terms.arrhenius:
        values["acceleration"] = None  # the model sets the factor
    given = {name: "on" if value is True else value for name, value in given_options(values).items()}
    return {name: f"{value:f}" if isinstance(value, Decimal) else str(value) for name, value in given.items()}


def _draft(amending: campaign.Status | None = None) -> Draft:
    """What was sent, with the options of a row that was chosen from the plan's table.

    A form that is opened afresh starts from the campaign's requirement, or from examples.
    """
    own_key = _form_of(amending.judgement.terms) if amending else next(iter(FORMS))
    key = asked if (asked := request.values.get("plan", "")) in FORMS else own_key
    form, start = FORMS[key], {"reliability": "95%"}
    if not any(level in request.values for level in _LEVELS):
        start |= {"confidence": "90%", **form.examples}
        if amending:
            own = _as_typed(amending.judgement.terms)
            kept = {name: own[name] for name in ("reliability", *_LEVELS) if name in own}
            start = own if key == own_key else start | {"confidence": ""} | kept
    texts = {name: request.values.get(name, start.get(name, "")) for name in (*form.fields, *_LEVELS, *form.more)}
    texts |= {name: text for name, text in parse_qsl(request.form.get("choose", "")) if name in texts}
    objects = amending.judgement.planned_objects if amending else len(forms.lines("objects"))
    return Draft(key, texts, forms.optional("object_count") or objects or 1)


def _result(draft: Draft) -> dict[str, Any]:
    try:
        summary = draft.form.summarise(draft.plan())
    except campaign.CampaignError as error:
        return {"summary": None, "problem": error.message}
    return {"summary": summary, "query": {**draft.texts, "plan": draft.key, "object_count": draft.objects}}


def _render(amending: campaign.Status | None) -> str:
    draft = _draft(amending)
    offered = {key: form for key, form in FORMS.items() if form.declare or not amending}
    return render_template(
        "web/planner.html",
        draft=draft,
        forms=offered,
        observables=OBSERVABLES,
        switches=_SWITCHES,
        amending=amending,
        **_result(draft),
    )


@routes.route("", methods=["GET", "POST"])
@needs(Role.VIEWER)
def page() -> str:
    name = request.args.get("amend")
    return _render(campaign.status(store(), name) if name else None)


@routes.post("/result")
@needs(Role.VIEWER)
def result() -> str:
    """The part of the page that follows the inputs."""
    return render_template("web/plan.html", **_result(_draft()))


@routes.get("/plan.<any(svg, html):kind>")
@needs(Role.VIEWER)
def picture(kind: str) -> ResponseReturnValue:
    return document(page_of(_draft().plan(), kind), f"test-plan.{kind}")


@routes.post("/campaign")
@needs(Role.ENGINEER)
def create() -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        name, objects = forms.text("name"), forms.lines("objects")
        made = campaign.create_campaign(
            store(), name, objects=objects, particulars=particulars.typed(), **_draft().requirement()
        )
        return f"Created {made.name}.", url_for("campaigns.page", name=made.name)

    return forms.submit(act, page)


@routes.post("/campaigns/<name:name>")
@needs(Role.ENGINEER)
def amend(name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        words = campaign.amend_campaign(store(), name, **_draft().requirement()).judgement.words
        return f"The requirement is now {words.requirement()}.", url_for("issuing.plan", name=name)

    return forms.submit(act, lambda: _render(campaign.status(store(), name)))
