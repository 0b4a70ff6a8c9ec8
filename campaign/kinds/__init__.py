"""The kinds of plan. Each has a folder, which is loaded only when it is needed.

| File | Holds |
| --- | --- |
| terms.py | `TERMS`: the class of its parameters, which leads to the next three |
| rule.py | its `DecisionRule` |
| wording.py | its `Wording` |
| plots.py | its `Plots` |
| planner.py | `PLANNER`: its calculator, with that one's command and web forms |

`rules.protocol` says what these must do, and `common` has what several kinds share.
"""

from collections.abc import Collection, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting, joined
from campaign.basics.text import quoted
from campaign.basics.values import Number, consumer_risk
from campaign.rules.fields.options import OPTIONS, TARGETS, given_options, read_options
from campaign.rules.protocol.terms import Terms, no_guarantee

if TYPE_CHECKING:
    from campaign.kinds.common.planner import Planner


class Kind(NamedTuple):
    """A kind of plan: its `name`, and the `option` that asks for it."""

    name: str
    option: str | None

    @property
    def terms(self) -> type[Terms]:
        return cast(type[Terms], self._module("terms").TERMS)

    @property
    def planner(self) -> "Planner":
        return cast("Planner", self._module("planner").PLANNER)

    def _module(self, name: str) -> Any:
        return import_module(f"{__name__}.{self.name.replace('-', '_')}.{name}")


KINDS = (
    Kind("counting", None),
    *(Kind(str(field.asks_for), name) for name, field in OPTIONS.items() if field.asks_for),
)


def kind_asked_for(given: Collection[str]) -> Kind:
    """The last kind whose option is among those given. It refuses the options of the others."""
    return next(kind for kind in reversed(KINDS) if kind.option is None or kind.option in given)


def kind_of(terms: Terms) -> Kind:
    return next(kind for kind in KINDS if type(terms) is kind.terms)


def read_terms(
    reliability: Number | None, risk: Number | None, confidence: Number | None, objects: int, **options: Any
) -> Terms:
    """The terms that a campaign can be judged by, now with so many `objects` and perhaps later with more."""
    given, beta = given_options({"reliability": reliability, **options}), consumer_risk(risk, confidence)
    if sum(name in given for name in TARGETS) != 1:
        raise InvalidInputError("Give either ", joined(" or ", *(Message(Setting(name)) for name in TARGETS)), ".")
    kind = kind_asked_for(given).terms
    terms = kind.from_options(objects, risk=beta, **read_options(**_taken_by(kind, given)))
    if not (terms.limits or terms.timed) and terms.measured_in:
        raise InvalidInputError(Setting("measured_in"), " names the unit of limits, a mission or an MTBF. Give one.")
    terms.rule.length(objects)  # refuses a plan that is too long
    return terms


def _taken_by(kind: type[Terms], given: Mapping[str, Any]) -> dict[str, Any]:
    """The given options, unless the kind has no guarantee with one of them. Any kind can allow no failures."""
    takes = kind.options()
    for name, value in given.items():
        if name not in takes and (name, value) != ("failures", 0):
            raise no_guarantee(kind.noun, OPTIONS[name].feature or quoted(OPTIONS[name].label))
    return {name: value for name, value in given.items() if name in takes}
