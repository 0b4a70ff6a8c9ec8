"""The table on one sheet of a workbook, read with regard to errors, hidden and struck rows, and merged cells."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import product

from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, name_key, printable, quoted
from campaign.intake.columns import outcomes
from campaign.intake.columns.head import Row
from campaign.intake.columns.headers import Layout
from campaign.intake.columns.outcomes import FAIL
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.columns.top import first_filled
from campaign.intake.columns.words import seconds_in_unit_of, word_key
from campaign.intake.decoding import InputFile, Text
from campaign.intake.doubts import Answer
from campaign.intake.formats import delimited, workbook
from campaign.intake.formats.signs import UNCALCULATED, Signs, address
from campaign.intake.readings import Reading, TrialReading, one_or_more
from campaign.intake.sources import Source

# Where one of these is empty under a merged cell, no count or result changes.
_DETAILS = {"time", "clock", "id", "serial", "operator", "note", "duration", "fix", "mode", "cause", "value"}
# A whole column may be merged, far below the last row.
_TALLEST_MERGE = 10_000


def detect(file: InputFile) -> bool:
    return workbook.is_workbook(file.source)


@contextmanager
def open_table(file: InputFile, layout: Layout, reading: Reading) -> Iterator[Table]:
    wanted = {"find_elapsed": layout.finds_elapsed, "show_units": layout.reads_units}
    with workbook.converted(file.source, reading.sheet, **wanted) as book:
        texts = {name: Text(replace(file.source, path=path), "utf-8") for name, path in book.files.items()}
        name = _chosen_sheet(file.source, texts, layout)
        table = SheetTable(texts.pop(name), book.signs[name], layout, reading)
        table.sheet, table.other_sheets = name, [*texts, *book.others]
        yield table


def _chosen_sheet(source: Source, sheets: dict[str, Text], layout: Layout) -> str:
    """The one sheet that could hold the table. Notes and summaries beside it are passed over."""
    heads = {name: [cells for _, cells in first_filled(sheet_rows(text))] for name, text in sheets.items()}
    headers = {name: head[at] for name, head in heads.items() if (at := layout.header_among(head)) is not None}
    # A sheet that names a required column goes before one that only might hold the table.
    fitting = [name for name, header in headers.items() if layout.fit(header)[0]] or list(headers)
    # A log may go on, with no header, on another sheet of its width.
    widths = {len(heads[name][0]) for name in fitting}
    fitting += [
        name
        for name, head in heads.items()
        if name not in fitting and head and len(head[0]) in widths and layout.is_data(head, 0)
    ]
    if len(names := fitting or list(sheets)) > 1:
        answers = (Answer(f"Read {quoted(name)}", (Setting("sheet", name),)) for name in names)
        source.doubt(
            "sheet", f"The table could be on {listing(map(quoted, names), 12)}. Which sheet holds the table?", *answers
        )
    return names[0]


def sheet_rows(text: Text) -> Iterator[Row]:
    """Numbered as on the sheet, where a cell with several lines is still in one row."""
    return enumerate((cells for _, cells in delimited.rows(text, ",")), 1)


class SheetTable(Table):
    def __init__(self, text: Text, signs: Signs, layout: Layout, reading: Reading) -> None:
        super().__init__(text, partial(sheet_rows, text), layout, reading)
        self._signs, self._reading = signs, reading
        self._required = {name for name, role in layout.roles.items() if role.required} | {"object"}
        self._faults = {place: signs.faults[place] for place in self.head.used() if place in signs.faults}
        if self._faults:
            self._rows = self._rows_with_faults
        if not signs.checked:
            self.notes.append("This workbook could not be checked for error cells, or hidden or struck-through rows.")
        self._left_out = self._settle_hidden_rows()
        self._unit_seconds = self._units_of_elapsed_times()

    def texts_among_numbers(self, place: int) -> Collection[str] | None:
        return self._signs.texts.get(place, ()) if place in self._signs.numeric else None

    def commented_lines(self) -> Collection[int]:
        return self._signs.commented

    def batches(self) -> Iterator[CellBatch]:
        for batch in super().batches():
            if self._left_out:
                batch = batch.only([line not in self._left_out for line in batch.lines])
            if batch.lines:
                self._refuse_faults(batch)
                self._refuse_merged(batch)
                self._convert_elapsed_times(batch)
                yield batch

    def _rows_with_faults(self) -> Iterator[Row]:
        """The library leaves such cells empty, so a row of them would be passed over."""
        rows, last = sheet_rows(self.text), max(map(max, self._faults.values()))
        header_line = self._heading[-1][0] if self._heading else 0
        for line in range(1, last + 1):
            _, cells = next(rows, (line, [""] * self._width))
            for place, faults in self._faults.items():
                if line in faults and line > header_line:
                    cells[place] = faults[line]
            yield line, cells
        yield from rows

    def _settle_hidden_rows(self) -> set[int]:
        """The rows to leave out."""
        signs = self._signs
        places = self.head.used() - set(self.head.places("note"))
        struck = {place: signs.struck[place] for place in places if place in signs.struck}
        covered = self._covered(places)
        unseen, failures = dict[int, str](), 0
        not_passed = 0
        for batch in super().batches() if signs.hidden or struck or covered else ():
            for index, line in enumerate(batch.lines):
                if line in signs.hidden:
                    unseen[line] = "hidden"
                elif any(line in struck[at] and self.cells_at(batch, at)[index] for at in struck):
                    unseen[line] = "struck through"
                elif any(self.cells_at(batch, at)[index] for at in covered.get(line, ())):
                    unseen[line] = "partly under a merged cell"
                failures += line in unseen and _shows_failure(batch, index)
                not_passed += line in unseen and self._may_have_failed(batch, index)
        if not unseen:
            return set()
        lines, kinds = list(unseen), dict.fromkeys(unseen.values())
        found = f"{counted(len(lines), 'row')} that {'is' if len(lines) == 1 else 'are'} {' or '.join(kinds)}"
        found += f" ({listing(map(str, lines))})" + (f", {failures:,} with a failure" if failures else "")
        if choice := self._reading.hidden:
            self.notes.append(f"{'Left out' if choice == 'skip' else 'Read'} {found}.")
            self.failures_left_out = not_passed if choice == "skip" else 0
            return set(lines) if choice == "skip" else set()
        skip = Answer("Leave such rows out", (Setting("hidden", "skip"),))
        read = Answer("Read them like the others", (Setting("hidden", "read"),))
        answers = (read, skip) if failures else (skip, read)
        self.source.doubt("hidden-rows", f"The sheet has {found}. Do such rows count?", *answers, line=lines[0])
        return {line for line in lines if any(line in faults for faults in self._faults.values())}

    def _may_have_failed(self, batch: CellBatch, index: int) -> bool:
        """Whether a row has a result that is not plainly a pass. Only the campaign could judge a value."""
        said = {role: cells[index] for role, cells in batch.cells.items()}
        if _shows_failure(batch, index) or said.get("value") or said.get("passes") not in (None, said.get("count")):
            return True
        if not isinstance(self._reading, TrialReading):
            return False
        for place in (*self.head.places("outcome"), *self.head.places("check")):
            heading = self.header[place] if place < len(self.header) else ""
            meanings, word = outcomes.meanings(heading, self._reading), self.cells_at(batch, place)[index]
            if word and meanings.get(word_key(word), FAIL) == FAIL:
                return True
        return False

    def _covered(self, places: Collection[int]) -> dict[int, list[int]]:
        """By line, the columns whose cell lies under a merged one. LibreOffice keeps what such cells held."""
        found: dict[int, list[int]] = {}
        for rows, columns in self._signs.merged:
            for line, place in product(rows[:_TALLEST_MERGE], filter(columns.__contains__, places)):
                if (line, place) != (rows[0], columns[0]):
                    found.setdefault(line, []).append(place)
        return found

    def _refuse_faults(self, batch: CellBatch) -> None:
        found = [(line, place) for place, faults in self._faults.items() for line in batch.lines if line in faults]
        if not found:
            return
        (line, place), *others = sorted(found)
        if (fault := self._faults[place][line]) == UNCALCULATED:
            problem = "a formula that was never calculated. Open the file in a spreadsheet, recalculate, and save it."
        else:
            problem = f"the error {printable(fault[:20])}. Correct the cell, or delete its row."
        also = f" Also check {listing(address(*other) for other in others)}." if others else ""
        raise self.source.error(f"Cell {address(line, place)} holds {problem}{also}", line, self.head.label(place))

    def _refuse_merged(self, batch: CellBatch) -> None:
        first, last = batch.lines[0], batch.lines[-1]
        if not (blocks := [block for block in self._signs.merged if block[0].start <= last and block[0].stop > first]):
            return
        indexes = {line: index for index, line in enumerate(batch.lines)}
        for rows, columns in blocks:
            for role, cells in batch.cells.items():
                needed = role in self._required or (role not in _DETAILS and len(rows) > 1)
                if not needed or self.columns.get(role) not in columns:
                    continue
                for line in range(max(first, rows.start), min(last + 1, rows.stop)):
                    covered = (line, self.columns[role]) != (rows[0], columns[0]) and line in indexes
                    if covered and not cells[indexes[line]] and not self._is_no_trial(batch, indexes[line]):
                        block = f"{address(rows[0], columns[0])}:{address(rows[-1], columns[-1])}"
                        problem = (
                            f"The cells {block} are merged, so this cell is empty. Unmerge the cells, and fill in "
                            "each one."
                        )
                        raise self.error(problem, line, role)

    def _is_no_trial(self, batch: CellBatch, index: int) -> bool:
        if "outcome" not in batch.cells or not isinstance(self._reading, TrialReading):
            return False
        word = batch.cells["outcome"][index]
        only_a_fix = not word and "fix" in batch.cells and bool(batch.cells["fix"][index])
        skip_words = map(name_key, one_or_more(self._reading.skip_words))
        return only_a_fix or outcomes.is_skip(word) or name_key(word) in skip_words

    def _units_of_elapsed_times(self) -> dict[str, int]:
        """The seconds in each column's unit. A column that names none takes another's, so that they compare."""
        roles = [role for role, place in self.columns.items() if place in self._signs.elapsed]
        if isinstance(self._reading, TrialReading):
            return dict.fromkeys({"duration", "meter"}.intersection(roles), 1)
        named = {role: seconds_in_unit_of(self.heading(role)) for role in [*roles, *self.columns]}
        usual = next(filter(None, named.values()), None)
        if roles and usual is None:
            read = f"The lengths of time in column {self.label(roles[0])} were read as seconds."
            self.notes.append(
                Message(read, f" To read them as hours, end the column's header with {quoted('(hours)')}.")
            )
        return {role: named[role] or usual for role in roles} if usual else {}

    def _convert_elapsed_times(self, batch: CellBatch) -> None:
        for role, seconds in self._unit_seconds.items():
            cells, elapsed = batch.cells[role], self._signs.elapsed[self.columns[role]]
            for index, line in enumerate(batch.lines):
                if line in elapsed and isinstance(self._reading, TrialReading):
                    # As h:mm:ss it is a time, whatever unit the header names.
                    minutes, rest = divmod(round(float(cells[index]), 6), 60)
                    cells[index] = f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{rest:09.6f}"
                elif line in elapsed:
                    # With an exponent, 1.125 cannot be taken for a thousand and more.
                    cells[index] = f"{float(cells[index]) / seconds:.15e}"


def _shows_failure(batch: CellBatch, index: int) -> bool:
    said = {role: cells[index] for role, cells in batch.cells.items()}
    word = said.get("outcome") or said.get("event", "")
    return outcomes.is_failure(word) or said.get("failures", "") not in ("", "0")
