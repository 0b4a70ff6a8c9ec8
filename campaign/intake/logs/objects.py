"""The objects and serials of a log: it names no object, or the names of its objects look like serial numbers."""

from collections.abc import Mapping, Sequence

from campaign.basics.messages import Setting
from campaign.basics.text import name_key, quoted
from campaign.intake.columns import outcomes, shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import ColumnRole, choose_column
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.doubts import Answer
from campaign.intake.needs import Needs
from campaign.rules.records.series import UNNAMED_OBJECT

_MANY_OBJECTS = 10
_MOST_OFFERED = 5
_MOST_NAMES = 10_000


def find_serial(head: Head, chosen: Mapping[str, str], needs: Needs, object_name: str | None) -> None:
    """A column such as "Sample ID" or "Unit", which was not needed for the object."""
    # A row of several trials is of no one unit.
    if "serial" in {*head.columns, *chosen} or head.columns.keys() & {"count", "passes"}:
        return
    objects = set(map(name_key, [*needs.objects, object_name or ""])) - {""}
    for list_name in ("signs.specimen", "signs.sample"):
        for place in (place for place in head.free() if _is_headed(head.title(place), list_name)):
            names = list(filter(None, head.sample[place]))
            # "Part" or "Device" may as well name a type, which every row then repeats.
            is_own = list_name == "signs.specimen" or len(set(names)) > (1 if needs.duration_unit else len(names) / 2)
            if names and is_own and objects.isdisjoint(map(name_key, names)):
                head.give("serial", place)
                return


def _is_headed(header: str, list_name: str) -> bool:
    words = shapes.words_of(header)
    stem = words[:-1] if words[1:] and words[-1] in shapes.listed("signs.numbering") else words
    return " ".join(stem) in shapes.listed(list_name)


def ask_for_object(head: Head, needs: Needs) -> None:
    known = set(map(name_key, needs.objects))
    names = {place: set(map(name_key, head.sample[place])) for place in head.free()}
    fitting = [place for place, found in names.items() if found and found <= known]
    repeating = [
        place
        for place, found in names.items()
        if "" not in found
        and 0 < 2 * len(found) <= len(head.sample[place])
        and all(name[:1].isalpha() and not outcomes.is_usual(name) for name in found)
    ]
    columns = [
        Answer(f"Column {head.label(place)} names the objects", (choose_column("object", head.choice(place)),))
        for place in (fitting or repeating)[:_MOST_OFFERED]
    ]
    if not columns and needs.candidates == (UNNAMED_OBJECT,):
        return
    single = [_all_rows(name) for name in needs.candidates[:_MOST_OFFERED]]
    answers = [*columns, *single] if fitting or not known else [*single, *columns]
    head.source.doubt("object-column", "No object column was found. What was tested?", *answers)


def _all_rows(name: str, *more: Setting) -> Answer:
    tested = "the same object" if name == UNNAMED_OBJECT else quoted(name)
    return Answer(f"Every row is a trial of {tested}", (Setting("object", name), *more))


class OverriddenNames:
    """A watcher of columns that look like the object, and are not. `names` has each name's key, with its header."""

    def __init__(self, table: Table, object_role: ColumnRole) -> None:
        head, self._table, self.names = table.head, table, dict[str, str]()
        others = {*head.free(), *head.places("serial")}
        self._places = object_role.candidates([key if place in others else "" for place, key in enumerate(head.keys)])

    def watch(self, batch: CellBatch) -> None:
        for place in self._places if len(self.names) < _MOST_NAMES else ():
            names = map(name_key, set(self._table.cells_at(batch, place)))
            self.names.update(dict.fromkeys(names, self._table.head.title(place)))


class SampleNames:
    """A watcher of a column that was guessed to be the object, under a header that can also mean a sample."""

    def __init__(self, head: Head, needs: Needs, guessed: bool) -> None:
        self._head, self._needs, self._names = head, needs, set[str]()
        headers = map(header_key, shapes.listed("signs.sample"))
        self._watching = (
            guessed and "object" in head.columns and header_key(head.title(head.columns["object"])) in headers
        )

    def watch(self, names: Sequence[str]) -> None:
        if self._watching:
            before = len(self._names)
            self._names.update(names)
            self._watching = len(self._names) == before + len(names)

    def ask(self) -> None:
        head, known = self._head, self._needs.objects
        if not self._watching or len(set(map(name_key, self._names)) - set(map(name_key, known))) < _MANY_OBJECTS:
            return
        place = head.columns["object"]
        apart = (choose_column("object", head.choice(place)), *([Setting("add_objects", True)] if known else []))
        serial = [] if "serial" in head.columns else [choose_column("serial", head.choice(place))]
        head.source.doubt(
            "sample-names",
            f"Column {head.label(place)} has {len(self._names):,} names, and no name is repeated. Are they different "
            "objects, or samples of one object?",
            Answer("Each name is a separate object, which needs its own series of trials", apart),
            *(_all_rows(name, *serial) for name in self._needs.candidates[:_MOST_OFFERED]),
        )
