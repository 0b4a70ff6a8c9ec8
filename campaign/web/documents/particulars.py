"""The form of particulars, for one campaign or for all of a programme's."""

from collections.abc import Sequence
from typing import Any

from flask import request

import campaign
from campaign.rules.fields.particulars import PARTICULARS


def edits() -> dict[str, Any]:
    """The fields that the user changed. The form repeats in was_NAME what each held when it was shown."""
    return {
        name: request.form[name]
        for name in PARTICULARS
        if name in request.form and request.form[name] != request.form.get(f"was_{name}")
    }


def typed() -> campaign.Particulars:
    return campaign.Particulars(**edits())


def believed() -> campaign.Particulars:
    """What the user saw. Where a programme's campaigns differ, the form showed no text to compare."""
    differing = request.form.getlist("differing")
    texts: dict[str, Any] = {name: request.form.get(f"was_{name}") for name in PARTICULARS if name not in differing}
    return campaign.Particulars(**texts)


def shared(statuses: Sequence[campaign.Status]) -> dict[str, str | None]:
    """Each particular's text, or None where the campaigns differ."""
    stated = {name: {getattr(status.particulars, name) or "" for status in statuses} for name in PARTICULARS}
    return {name: texts.pop() if len(texts) == 1 else None for name, texts in stated.items()}


def unstated(statuses: Sequence[campaign.Status]) -> list[str]:
    """The particulars that any of the campaigns lacks."""
    return [name for name in PARTICULARS if not all(getattr(status.particulars, name) for status in statuses)]
