"""Finding the tables in a grid: their titles, headers and units rows."""

import re
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter

from calclib.building.grids import File, Grid, grids
from calclib.building.layouts import OTHER_TITLES, Layout
from calclib.building.table import Column, Table, address, as_text
from calclib.building.tally import Tally
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.typed_unit import is_unit

_TITLE = re.compile(r"\s*table\s*:(.*)", re.I | re.S)
_HEADER_WITHIN = 30  # rows from the top of a table
_NO_UNIT = {"", "-", "text", "unitless", "yes/no"}

_Line = tuple[int, Sequence[object]]


def tables(files: Iterable[File], layouts: Sequence[Layout], tally: Tally, code_page: str) -> list[Table]:
    """Every row that is not blank, and no title, header or units, is in a table or on the tally."""
    found = []
    for file in files:
        for grid in grids(file, code_page):
            if grid.guessed_encoding:
                why = "{path} is read as {encoding}. If its names look wrong, set another, such as {example}."
                tally.note(Text(why, path=file.name, encoding=grid.guessed_encoding, example="encoding=cp1251"))
            for title, lines in _blocks(grid):
                if (table := _table(grid.name, title, lines, layouts, tally)) is not None:  # it may have no rows
                    found.append(table)
    return found


def _blocks(grid: Grid) -> Iterator[tuple[str, Iterator[_Line]]]:
    """A text export has several tables, each under its `TABLE:` line. Use each block up before the next."""
    rows, titles = enumerate(grid.rows, 1), [""]

    def until_a_title() -> Iterator[_Line]:
        for number, row in rows:
            first = next((cell for cell in row if not isinstance(cell, str) or cell.strip()), None)
            if isinstance(first, str) and ":" in first and (title := _TITLE.match(first)):
                titles.append(" ".join(title[1].replace('"', " ").split()))
                return
            if first is not None:
                yield number, row

    while titles:
        yield titles.pop(), until_a_title()


def _table(source: str, title: str, lines: Iterator[_Line], layouts: Sequence[Layout], tally: Tally) -> Table | None:
    above: list[list[str]] = []
    for number, row in () if OTHER_TITLES.search(title.lower()) else lines:
        headers = list(map(as_text, row))
        if layout := next((each for each in layouts if _fits(each, headers)), None):
            tally.skip(Text("Above a table's header"), len(above))
            return _filled(layout, source, title, (number, headers), lines, tally)
        above.append(headers)
        if len(above) == _HEADER_WITHIN:
            break
    count = len(above) + sum(1 for _ in lines)
    if above and (lacking := _nearest(title, above, layouts)):
        why = "{source} lacks these columns: {names}."
        tally.refuse(Text(why, source=source, names=", ".join(lacking)), count)
    else:
        tally.skip(Text("Not a table that is used: {name}", name=title or source), count)
    return None


def _fits(layout: Layout, headers: Sequence[str]) -> bool:
    if layout.needs:
        return not layout.lacks(headers)
    named = [bool(layout.key_and_unit(header)[0]) for header in headers if header]
    return sum(named) >= max(2, len(named) / 2)


def _nearest(title: str, rows: Sequence[Sequence[str]], layouts: Sequence[Layout]) -> list[str]:
    """The columns that a table lacks, if it was meant to be a known one."""
    meant = [each for each in layouts if re.search(each.title, title.lower())]
    if title and not meant:
        return []
    gaps = [(each, each.lacks(row)) for each in meant or layouts for row in rows]
    layout, lacking = max(gaps, key=lambda gap: len(gap[0].needs) - 2 * len(gap[1]))
    is_near = meant or (len(lacking) == 1 and len(layout.needs) > 3)
    return [layout.header_for(key) for key in lacking] if is_near else []


def _filled(
    layout: Layout, source: str, title: str, header: tuple[int, list[str]], lines: Iterator[_Line], tally: Tally
) -> Table:
    header_line, headers = header
    places: dict[str, int] = {}
    for place, text in enumerate(headers):
        key = layout.key_and_unit(text)[0]
        if key in places and (not layout.needs or text.casefold() == headers[places[key]].casefold()):
            where = address(source, place, header_line)
            raise refusal("file", "{where}: the column {header} stands twice.", where=where, header=text)
        if key and (key not in places or not layout.key_and_unit(text)[1]):
            places[key] = place
    width = max(place for place, text in enumerate(headers) if text) + 1
    units = {key: layout.key_and_unit(headers[place])[1] for key, place in places.items()}

    pick, blanks = itemgetter(*places.values()), [""] * width
    rows: list[tuple[object, ...]] = []
    numbers, overlong = [], []
    heads: list[tuple[object, ...]] = [pick([*headers, *blanks])]
    for number, row in lines:
        cells = pick(row if len(row) >= width else [*row, *blanks])
        if len(heads) == 1 and not rows and (found := _units(cells)):
            units = {key: unit or units[key] for key, unit in zip(places, found, strict=True)}
            heads.append(cells)
        elif cells in heads:
            tally.skip(Text("A repeated header"), 1)
        else:
            if len(row) > width and isinstance(row[width], str) and as_text(row[width]):
                overlong.append(len(rows))
            rows.append(cells)
            numbers.append(number)

    by_column = zip(*rows, strict=True) if rows else [()] * len(places)
    columns = {
        key: Column(place, headers[place], units[key], cells)
        for (key, place), cells in zip(places.items(), by_column, strict=True)
    }
    strangers = [text for place, text in enumerate(headers) if text and place not in places.values()]
    table = Table(layout, source, title, columns, numbers, strangers)
    for index in overlong:
        why = "{where}: this row has more cells than the header. A comma in a name or a number may have split it."
        table.problems[index] = Text(why, where=address(source, width, numbers[index]))
    return table


def _units(cells: Sequence[object]) -> list[str] | None:
    """A units row has no number in it, and mostly units."""
    texts = [as_text(cell).strip("()[]") for cell in cells]
    units = ["" if text.lower() in _NO_UNIT else text for text in texts]
    given = [unit for unit in units if unit]
    if any(re.match(r"[-+.]?\d", unit) for unit in given) or 2 * sum(map(is_unit, given)) < len(given):
        return None
    return units if any(texts) else None
