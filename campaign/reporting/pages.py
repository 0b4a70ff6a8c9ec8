"""The Jinja2 set-up that documents and web pages share."""

import re
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from campaign.basics import formats, times
from campaign.basics.files import resource_folder
from campaign.basics.text import listing, printable
from campaign.basics.version import VERSION
from campaign.reporting.documents.formulas import typeset
from campaign.reporting.documents.pictures import data_url
from campaign.reporting.wording import (
    bound_wording,
    programme_wording,
    record_wording,
    status_wording,
    tracking_wording,
)


def _shown(value: Any) -> Any:
    """Spell out control characters, which could reorder or hide the text around them. Line breaks stay."""
    if not isinstance(value, str) or isinstance(value, Markup) or value.isprintable():
        return value
    return escape("\n".join(printable(line.expandtabs(4)) for line in value.replace("\r\n", "\n").split("\n")))


def _css_text(text: str) -> Markup:
    """For a string in a stylesheet, where the escaping of HTML does not protect."""
    return Markup(re.sub(r"[^A-Za-z0-9 .-]", lambda sign: f"\\{ord(sign[0]):06x} ", text))


def configure(environment: Environment) -> Environment:
    environment.loader = FileSystemLoader(resource_folder("templates"))
    environment.autoescape = environment.trim_blocks = environment.lstrip_blocks = True
    environment.undefined = StrictUndefined
    environment.finalize = _shown
    environment.globals.update(
        words=status_wording,
        bound_words=bound_wording,
        record_words=record_wording,
        programme_words=programme_wording,
        tracking_words=tracking_wording,
        formats=formats,
        version=VERSION,
    )
    environment.filters.update(
        day=times.local_day, time=times.with_zone, grouped="{:,}".format, counted=formats.counted
    )
    environment.filters.update(listing=listing, typeset=typeset, data_url=data_url, css_text=_css_text)
    environment.filters.update(arrangement=status_wording.arrangement)
    return environment


@cache
def _environment() -> Environment:
    return configure(Environment())


def render(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(context)
