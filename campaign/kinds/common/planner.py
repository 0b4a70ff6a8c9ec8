"""How a kind of plan offers its calculator to the command line and to the web planner."""

import dataclasses
import inspect
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from campaign.basics.fields import Field
from campaign.basics.summary import Summary
from campaign.rules.fields.options import ARRANGEMENT_OPTIONS, GROUPS, OPTIONS
from campaign.rules.protocol.terms import Terms

if TYPE_CHECKING:
    from campaign.basics.charts import Chart


Options = dict[str, Any]


class Form(NamedTuple):
    """One page of the web planner.

    observed: what the user observes in a trial: "outcome", "value", "life" or "time". Its `usual` form opens first.
    fields: the options that are always shown.
    more: options that are folded away. A form that declares a campaign folds away the rest of the kind's terms too.
    needed: those that no plan can do without.
    calculate, summarise: give the plan, from the number of objects and the options, and put it into words.
    declare: turns the options into those of `create_campaign`. With None, no campaign can track the plan.
    examples, labels, hints: what the fields start with, and the texts that replace those which they declare.
    """

    observed: str
    label: str
    explanation: str
    fields: tuple[str, ...]
    calculate: Callable[[int, Options], Any]
    summarise: Callable[[Any], Summary]
    more: tuple[str, ...] = ()
    needed: tuple[str, ...] = ("reliability",)
    declare: Callable[[Options], Options] | None = dict
    usual: bool = False
    examples: Mapping[str, str] = {}
    labels: Mapping[str, str] = {}
    hints: Mapping[str, str] = {}

    def completed(self, terms: type[Terms]) -> "Form":
        """This form with a field for each of the terms, so that amending a campaign can never drop one."""
        own = {field.name for field in dataclasses.fields(terms) if self.declare} | set(self.more)
        apart = {*self.fields, *LIMITS, "risk"}
        known = OPTIONS | ARRANGEMENT_OPTIONS
        more = (name for name in known if name in own - apart)
        return self._replace(more=tuple(sorted(more, key=lambda name: GROUPS.index(known[name].group or GROUPS[0]))))


class Command(NamedTuple):
    """A subcommand of `plan`, named after the kind. Its options are the arguments of `calculate`.

    fields: the arguments that no campaign has, and those whose help differs here.
    to_start: from the options and the plan, the options that start its campaign, or None if none would match.
    as_in_a_campaign: the arguments that are added if the kind is asked for by its switch, as `new` asks for it.
    """

    calculate: Callable[..., Any]
    summarise: Callable[[Any], Summary]
    help: str
    example: Mapping[str, str]
    to_start: Callable[[Options, Any], Options | None]
    fields: Mapping[str, Field] = {}
    as_in_a_campaign: Mapping[str, Any] = {}


class Planner(NamedTuple):
    """A kind's `forms` by their keys, its `command`, and the summary and the plot of each type of `results`."""

    forms: Mapping[str, Form]
    command: Command | None = None
    results: Mapping[type, tuple[Callable[[Any], Summary], Callable[[Any], "Chart"]]] = {}


LIMITS = ("lower", "upper", "measured_in")


def arguments_of(planner: Callable[..., Any], options: Options) -> Options:
    """The options that bear on the plan. Others, such as fresh units, only decide which trials count."""
    return {name: value for name, value in options.items() if name in inspect.signature(planner).parameters}


def without(options: Options, *names: str) -> Options:
    return {name: value for name, value in options.items() if name not in names}
