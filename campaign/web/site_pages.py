"""The pages about campaigns and programmes, and what their templates call."""

from flask import Flask

from campaign.basics.text import listing
from campaign.rules.fields.particulars import PARTICULARS
from campaign.service import overviews
from campaign.web import (
    campaigns,
    catalogue,
    history,
    issuing,
    new_programme,
    planner,
    programmes,
    standing,
)
from campaign.web.context import store
from campaign.web.labels import FIELD_HINTS


def register(app: Flask) -> None:
    for area in (campaigns, catalogue, history, issuing, new_programme, planner, programmes):
        app.register_blueprint(area.routes)
    app.jinja_env.filters.update(listing=listing)
    app.jinja_env.globals.update(
        standing=standing, hints=FIELD_HINTS, particular_fields=PARTICULARS, place_of=_place_of
    )


def _place_of(name: str) -> tuple[str, list[str]]:
    """Whether it is a campaign or a programme, and the programmes that it belongs to."""
    members = overviews.memberships(store())
    return "programme" if name in members else "campaign", [
        programme for programme, own in members.items() if name in own
    ]
