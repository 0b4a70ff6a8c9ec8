"""The Jinja2 set-up that documents and web pages share."""

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from campaign.basics import formats, times
from campaign.basics.files import resource_folder
from campaign.basics.text import printable
from campaign.basics.version import VERSION
from campaign.reporting.wording import bound_wording, programme_wording, record_wording, status_wording
from campaign.reporting.wording.qualification_wording import WORDINGS


def _shown(value: Any) -> Any:
    """Spell out control characters, which could reorder or hide the text around them. Line breaks stay."""
    if not isinstance(value, str) or isinstance(value, Markup) or value.isprintable():
        return value
    return escape("\n".join(printable(line.expandtabs(4)) for line in value.replace("\r\n", "\n").split("\n")))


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
        qualification_words=WORDINGS,
        formats=formats,
        version=VERSION,
    )
    environment.filters.update(
        day=times.local_day, time=times.with_zone, grouped="{:,}".format, counted=formats.counted
    )
    return environment


@cache
def _environment() -> Environment:
    return configure(Environment())


def render(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(context)
