"""Doubts about the objects of a log: it names none, or its names look like serial numbers."""

from collections.abc import Sequence

from campaign.basics.messages import Setting
from campaign.basics.text import name_key, quoted
from campaign.intake.columns import outcomes, shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import choose_column
from campaign.intake.doubts import Answer
from campaign.intake.needs import Needs

_MANY_OBJECTS = 10
_MOST_OFFERED = 5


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
        Answer(f"Column {head.label(place)} names them", (choose_column("object", head.choice(place)),))
        for place in (fitting or repeating)[:_MOST_OFFERED]
    ]
    single = [_all_rows(name) for name in needs.objects[:_MOST_OFFERED] or [needs.name]]
    answers = [*columns, *single] if fitting or not known else [*single, *columns]
    head.source.doubt("object-column", "No column is the object. What was tested?", *answers)


def _all_rows(name: str, *more: Setting) -> Answer:
    return Answer(f"Every row is a trial of {quoted(name)}", (Setting("object", name), *more))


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
            f"Column {head.label(place)} has {len(self._names):,} names, and none twice. Are they different objects, "
            "or samples of one?",
            Answer("Each is an object, which needs a series of its own", apart),
            *(_all_rows(name, *serial) for name in known[:_MOST_OFFERED] or [self._needs.name]),
        )
