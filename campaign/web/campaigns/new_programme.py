"""Starting a programme: from campaigns that exist, or from a list of requirements, which is previewed first."""

import hashlib
from dataclasses import dataclass, field, replace

from flask import Blueprint, g, render_template, request, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.intake.columns.requirement_list import NUMBER_ROLES
from campaign.intake.doubts import Answer
from campaign.service.accounts.users import Role
from campaign.service.campaigns import overviews
from campaign.service.programmes.creating import preview_programme
from campaign.web.documents import particulars
from campaign.web.frame import forms
from campaign.web.frame.access import needs
from campaign.web.frame.context import http_status, store
from campaign.web.frame.kept_files import KeptFile, uploaded
from campaign.web.frame.labels import FIELD_LABELS

routes = Blueprint("new_programme", __name__, url_prefix="/new-programme")


@dataclass
class _Attempt:
    """How far reading the list has come. `doubts` has each question so far, by the field that answers it."""

    file: KeptFile | None = None
    doubts: dict[str, campaign.Doubt] = field(default_factory=dict)
    programme: campaign.ProgrammeStatus | None = None

    def read(self) -> campaign.Reading | None:
        """The reading that the form's answers give, or None while a question is open."""
        self.file = uploaded("file")
        if self.file is None:
            raise campaign.InvalidInputError("Choose the file that lists the requirements.")
        reading = campaign.Reading(
            columns={role: header for role, _, header in (line.partition("=") for line in forms.lines("columns"))},
            **{name: forms.optional(name) for name in ("sheet", "encoding", "decimal")},
        )
        while True:
            try:
                self.programme = preview_programme(forms.text("name"), self.file, reading)
            except campaign.DoubtError as error:
                asked = {self._field_of(doubt): _with_roles(doubt) for doubt in error.doubts}
                new = {key: doubt for key, doubt in asked.items() if key not in self.doubts}
                if not new:
                    raise
                self.doubts |= new
                answers = [_chosen(key, doubt) for key, doubt in new.items()]
                if None in answers:
                    return None
                reading, _ = campaign.apply_answers(filter(None, answers), reading)
            else:
                return reading

    def _field_of(self, doubt: campaign.Doubt) -> str:
        """The upload is part of it, so that an answer about one file is never taken for another."""
        asked = repr((self.file, doubt.kind, doubt.line, doubt.question))
        return f"answer_{hashlib.sha256(asked.encode()).hexdigest()[:12]}"


def _with_roles(doubt: campaign.Doubt) -> campaign.Doubt:
    """A column of numbers that is not used can be left out, or be given its meaning from a list."""
    if doubt.kind != "unused-numbers":
        return doubt
    column = doubt.answers[0].settings[0].value
    roles = (Answer(FIELD_LABELS[role], (Setting("columns", column, key=role),)) for role in NUMBER_ROLES)
    question = Message(doubt.question).spelled(lambda _: "its meaning here")
    return replace(doubt, question=question, answers=(*doubt.answers, *roles))


def _chosen(key: str, doubt: campaign.Doubt) -> Answer | None:
    return {str(place): answer for place, answer in enumerate(doubt.answers)}.get(forms.text(key))


def _render(attempt: _Attempt) -> str:
    grouped = {name for members in overviews.memberships(store()).values() for name in members}
    names = overviews.campaign_names(store())[::-1]
    # Those that no programme has yet come first.
    return render_template("web/new_programme.html", attempt=attempt, names=sorted(names, key=grouped.__contains__))


@routes.get("")
@needs(Role.ENGINEER)
def page() -> str:
    return _render(_Attempt())


@routes.post("")
@needs(Role.ENGINEER)
def preview() -> ResponseReturnValue:
    attempt = _Attempt()
    try:
        attempt.read()
    except campaign.CampaignError as error:
        g.error = error.message
        return _render(attempt), http_status(error)
    return _render(attempt)


@routes.post("/create")
@needs(Role.ENGINEER)
def create() -> ResponseReturnValue:
    attempt = _Attempt()

    def act() -> tuple[str, str]:
        reading = None
        if forms.text("file_kept") and (reading := attempt.read()) is None:
            raise campaign.InvalidInputError("Answer the questions about the file first.")
        made = campaign.create_programme(
            store(),
            forms.text("name"),
            attempt.file,
            reading,
            campaigns=request.form.getlist("campaigns"),
            particulars=particulars.typed(),
        )
        message = f"Created {made.name}, with {counted(len(made.requirements), 'requirement')}."
        return message, url_for("programmes.page", name=made.name)

    return forms.submit(act, lambda: _render(attempt))
