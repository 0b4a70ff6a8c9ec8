"""The plan of one row in a list of requirements, from its options, its quantity and its criterion together."""

from decimal import Decimal
from typing import Any

from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import Parser, as_given
from campaign.basics.formats import counted
from campaign.basics.text import name_key, quoted
from campaign.basics.values import complement, probability, whole
from campaign.intake import vocabulary
from campaign.intake.columns import criteria, measures, shapes, units
from campaign.intake.columns.criteria import Pair, Stated
from campaign.intake.columns.head import header_key
from campaign.intake.columns.records import Record
from campaign.intake.doubts import Answer
from campaign.rules.fields.options import OPTIONS

# Each option by the role of its column.
OPTION_ROLES = {field.role or name: name for name, field in OPTIONS.items()}
SYNTAX = {role: OPTIONS[name].type.syntax for role, name in OPTION_ROLES.items()}
# The roles whose decimal mark is settled from the column as a whole. A probability can be read without that.
NUMERIC = tuple(role for role, syntax in SYNTAX.items() if syntax in ("number", "count"))
UNIT_ROLE = OPTIONS["measured_in"].role or "measured_in"
# The roles of a column of criteria. The last two say what the numbers of "95/90" are.
CRITERIA = ("criterion", "reliability/confidence", "confidence/reliability")

_YES, _NO = (frozenset(map(name_key, vocabulary.words(f"answers.{answer}"))) for answer in ("yes", "no"))
_NO_VALUE = frozenset(["–", "—", *vocabulary.words("cells.no_value")]) - {"#n/a"}
_TIMES = ("mission", "test_duration", "mtbf")
_HAVE_A_UNIT = ("lower", "upper", *_TIMES)
_SET_THEIR_OWN_LENGTH = ("mtbf", "sequential", "two_stage")


def is_filled(cell: str) -> bool:
    return bool(cell.strip()) and name_key(cell) not in _NO_VALUE


class ListedPlan:
    """A row's `options`, as `create_campaign` takes them. `left_over` has the roles whose cells are none of them."""

    def __init__(self, record: Record, texts: list[str]) -> None:
        """`texts` are the row's other cells, in which a plan with no reliability of its own may have one."""
        self._record, self.left_over = record, list[str]()
        self._drop_units()
        parsers: dict[str, Parser] = {"count": whole, "switch": _switch}
        filled = [role for role in SYNTAX if role != "trials" and is_filled(record.cells.get(role, ""))]
        self.options: dict[str, Any] = {
            OPTION_ROLES[role]: record.required(role, parsers.get(SYNTAX[role], as_given)) for role in filled
        }
        self._read_quantity()
        for role in filter(record.has, CRITERIA):
            self._read_criterion(role)
        # A certificate shows those cells, and must not seem to meet a level that it was never held to.
        for text in texts if self.options.keys().isdisjoint({"reliability", "mtbf"}) else ():
            self._add(criteria.levels(text), quoted(text), "id")
        if "trials" in self.options and self.options.keys().isdisjoint({"reliability", "mtbf"}):
            self._refuse_unread(texts)
        self._fit_quantity_to_plan()
        if "measured_in" in self.options and self.options.keys().isdisjoint(_HAVE_A_UNIT):
            self._leave_over("measured_in", UNIT_ROLE)

    def _drop_units(self) -> None:
        """A number may show the row's unit, as 5% does, and a time may give it. Any other is left, to be refused."""
        cells = self._record.cells
        for role in filter(self._record.has, NUMERIC):
            bound, number, shown = measures.parts_of(cells[role])
            if shown and role in _TIMES and not is_filled(cells.get(UNIT_ROLE, "")):
                cells[UNIT_ROLE] = shown
            if shown and not bound and (sizes := units.sizes(shown, cells.get(UNIT_ROLE, ""))) and sizes[0] == sizes[1]:
                cells[role] = number

    def _read_quantity(self) -> None:
        cell = self._record.cells.get("trials", "")
        if not shapes.has_digit(cell):
            self.left_over += ["trials"] if is_filled(cell) else []
            return
        if not (size := criteria.size(cell)) and not measures.holds_measures([cell]):
            problem = (
                f"The quantity {quoted(cell)} is unclear. Write the total number of trials, or a text such as 3 lots "
                "of 77."
            )
            raise self._record.error(problem, "trials")
        self._add(size or {"trials": self._record.required("trials", whole)}, quoted(cell), "trials")

    def _read_criterion(self, role: str) -> None:
        cell, head = self._record.cells[role], self._record.table.head
        stated = [criteria.levels(cell), *criteria.counts(cell, self.options.get("trials"))]
        if found := criteria.pair(cell):
            stated.append({} if stated[0] else self._read_pair(found, role))
        elif not any(stated) and is_filled(cell) and holds_reliabilities(header_key(head.title(head.columns[role]))):
            stated.append(
                {"reliability": self._record.required(role, lambda text, _: probability(text, "reliability"))}
            )
        for own in stated:
            self._add(own, quoted(cell), role)

    def _read_pair(self, found: Pair, role: str) -> Stated:
        is_count = found.counts_passes_of(self.options.get("trials"))
        if found.stands_alone and is_count and not (found.has_usual_levels or role != "criterion"):
            return {"failures": int(found.second - found.first)}
        if found.stands_alone and (role != "criterion" or (found.has_usual_levels and not is_count)):
            order = self._order(found) if role == "criterion" else role
            numbers = (str(found.first), str(found.second))
            return {name: probability(number, name) for name, number in zip(order.split("/"), numbers, strict=True)}
        if "reliability" in self.options or not (found.stands_alone or found.has_usual_levels):
            return {}
        raise self._record.error(
            f"{quoted(self._record.cells[role])} can be read in several ways. Write a reliability and a confidence as "
            "R95 C90, and a number of passes as 45 of 50. Write test conditions with their units.",
            role,
        )

    def _order(self, found: Pair) -> str:
        """Trades differ in which number comes first, so that is asked unless the row's own columns show it."""
        own, table = self.options.get("reliability"), self._record.table
        if found.first == found.second or own is not None:
            return CRITERIA[1] if own is None or probability(own, "reliability") * 100 == found.first else CRITERIA[2]
        if not table.source.has_doubt("which-level"):
            place = table.columns["criterion"]
            answers = [
                Answer(f"The {order.partition('/')[0]} comes first", (table.head.choose(order, place),))
                for order in CRITERIA[1:]
            ]
            question = f"In {quoted(self._record.cells['criterion'])}, is the reliability first, or the confidence?"
            table.source.doubt("which-level", question, *answers, line=self._record.line, must_choose=True)
        return CRITERIA[1]

    def _refuse_unread(self, texts: list[str]) -> None:
        """A plan by its size alone would be certified beside a requirement that it does not check."""
        own, trials = [self._record.cells[role] for role in CRITERIA if self._record.has(role)], self.options["trials"]
        unread = [text for text in own if criteria.has_unread_part(text, trials)]
        # A pair in a criterion has been read, or refused.
        unread += [text for text in texts if text not in own and criteria.asks_for_more(text)]
        unread += [text for text in own if criteria.asks_for_more(text) and not criteria.pair(text)]
        if unread:
            raise self._record.table.source.error(
                f"{quoted(unread[0])} seems to ask for something other than {counted(trials, 'trial')} that must "
                "pass, and the plan would not check that. Write the requirement in a form such as R95 C90 or 45 of "
                "50, or give it in columns such as 'reliability', 'failures' or 'mtbf'. If the text is not a "
                "requirement, reword it.",
                self._record.line,
            )

    def _add(self, stated: Stated, source: str, role: str) -> None:
        """Where a row says something twice, both must agree."""
        if "confidence" in stated and "risk" in self.options:
            stated = {**stated, "risk": complement(Decimal(stated["confidence"]))}
            del stated["confidence"]
        for name, value in stated.items():
            own = self.options.setdefault(name, value)
            if value != (own if isinstance(value, int) else probability(own, name)):
                problem = (
                    f"According to {source}, {quoted(name)} is {value}, but the row also gives {own}. Correct one of "
                    "them."
                )
                raise self._record.error(problem, role)

    def _fit_quantity_to_plan(self) -> None:
        """What a quantity counts depends on the kind of plan."""
        options = self.options
        has_law, has_length = options.keys() & {"shape", "life"}, options.keys() & {"test_multiple", "test_duration"}
        if "units" in options and not has_law:
            self._add({"trials": options.pop("units")}, "the number of units", "units")
        if "trials" not in options:
            return
        if any(options.get(name) for name in _SET_THEIR_OWN_LENGTH):
            self._leave_over("trials", "trials")
        elif options.keys() & {"samples", "law"}:
            self._add({"samples": options.pop("trials")}, "the quantity", "trials")
        elif has_law and not has_length:
            self._add({"units": options.pop("trials")}, "the quantity", "trials")

    def _leave_over(self, option: str, role: str) -> None:
        del self.options[option]
        self.left_over.append(role)


def holds_reliabilities(header: str) -> bool:
    """Whether a column with the key `header` is that of the option."""
    return header in map(header_key, vocabulary.words("headers.requirements.reliability.usual"))


def _switch(cell: str, label: str) -> bool:
    if name_key(cell) not in _YES | _NO:
        raise InvalidInputError(f"For {label}, write yes or no, not {quoted(cell)}.")
    return name_key(cell) in _YES
