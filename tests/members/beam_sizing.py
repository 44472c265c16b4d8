from itertools import product

from tests.members import beams
from tests.support.corpus import maybe

COUNT = 250
CHANGE = ("Mu", "1000", "950 mm")  # d = 845.0 mm, plus 65, rounded up
CHOSEN = {"db": "As_prov"}
TRIED = 20
typed_back = beams.typed_back


def draw(rng):
    return (
        dict(Mu=10 ** rng.uniform(0.5, 3.5) * rng.choice([1, 1, -1]))
        | beams.materials(rng)
        | beams.span(rng, 900)
        | maybe(rng, 0.4, proportion="square")
        | maybe(rng, 0.3, edge=rng.choice([30, 50, 90]))
        | maybe(rng, 0.3, db=rng.choice(["Φ16", "Φ32", "#8"]))
        | maybe(rng, 0.15, cover=50, db_stirrup="Φ12", aggregate=25)
    )


def search(inputs, sheet):
    """Sizes across the range, each designed as a given one."""
    mm = sheet.form.millimetres
    step, edge = 50.8 if sheet.form.name == "us" else 50, sheet.given("edge") * mm
    own = {key: each for key, each in inputs.items() if key not in ("proportion", "edge")}
    for wider, deeper in product((0, 1, 3, 8), repeat=2):
        bw, h = (sheet.values[name] * mm + more * step for name, more in (("bw", wider), ("h", deeper)))
        yield "beam_flexure", own | dict(bw=bw, h=h, d=h - edge)
