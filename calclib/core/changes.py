"""The inputs of a sheet, with one of them changed."""

from calclib.core.fields import Measure
from calclib.core.sheet import Sheet
from calclib.core.value import Value


def numeric_inputs(sheet: Sheet) -> dict[str, Value]:
    """Those that were given or assumed, and used."""
    return {name: each.value for name, each in sheet.inputs.items() if isinstance(each.value, Value) and each.used}


def followers(sheet: Sheet, name: str) -> dict[str, Value]:
    """Depths measured to the far face, such as d, keep their distance from it when h changes."""
    value = sheet.given(name)
    return {
        other: each
        for other, each in numeric_inputs(sheet).items()
        if isinstance(field := sheet.inputs[other].field, Measure)
        and field.below == name
        and field.by
        and each > value / 2
    }


def changed(sheet: Sheet, name: str, typed: object) -> dict[str, object]:
    """The inputs that change, as they would be typed."""
    changes = {name: typed}
    if isinstance(typed, float | int) and isinstance(value := sheet.given(name), Value):
        shift = typed - value.shown
        changes |= {other: round(each.shown + shift, 6) for other, each in followers(sheet, name).items()}
    return changes
