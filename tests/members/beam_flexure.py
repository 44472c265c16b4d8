from itertools import product
from math import ceil

from calclib.provisions.bars import stock
from tests.members import beams
from tests.support.corpus import maybe, run
from tests.support.results import failed

COUNT = 600
CHANGE = ("Mu", "200", "1097 mm²")  # Rn = 2.588 MPa, ρ = 0.006837
CHOSEN = {"db": "As_prov"}
MEANS_NONE = beams.MEANS_NONE | {
    "d": "The bars lie in one layer, at the usual depth.",
    "d_comp": "The design places the compression bars, and states their depth.",
}
RELIEFS = beams.RELIEFS
TRIED = 40
typed_back = beams.typed_back


def draw(rng):
    member, materials = beams.outline(rng), beams.materials(rng)
    d = member["h"] - rng.uniform(55, 95)
    share = rng.choice([0, 0.01, 0.05, 0.1, 0.17, 0.22, 0.3, 0.45]) * rng.uniform(0.8, 1.2)
    Mu = share * materials["fc"] * member["bw"] * d**2 * rng.choice([1, 1, 1, -1]) / 1e6
    axial = beams.axial_force(rng, member, materials)
    depths = dict(d=d) | maybe(rng, 0.2, dt=d + rng.choice([20, 50])) | ({} if axial else maybe(rng, 0.15, h=None))
    return (
        member
        | materials
        | dict(Mu=Mu)
        | axial
        | (depths if rng.random() < 0.85 else {})
        | maybe(rng, 0.5, d_comp=rng.uniform(45, 80))
        | maybe(rng, 0.15, db=rng.choice(["Φ20", "#8", 25]))
        | maybe(rng, 0.15, cover=30, db_stirrup="Φ12", aggregate=25)
    )


def _layouts(sheet):
    """Bars of one size in up to three layers, with the steel required and within 4 %, under any one layer."""
    form, mm = sheet.form, sheet.form.millimetres
    bw, h, aggregate, cover, stirrup = (
        sheet.reading.use(name) * mm for name in ("bw", "h", "aggregate", "cover", "db_stirrup")
    )
    cover, gap = cover + stirrup, 25.4 if form.name == "us" else 25
    As, As_comp = (sheet.values[name] * mm**2 for name in ("As_req", "As_comp_req"))

    def most(bar):
        clear = max(gap, bar.diameter_mm, 4 * aggregate / 3)
        return int((bw - 2 * cover + clear) / (bar.diameter_mm + clear) + 1e-9)

    for bar, spare in product(stock(form, 12, 36), range(3)):
        count, db = max(ceil(As / bar.area_mm2), 2) + spare, bar.diameter_mm
        counts = [min(most(bar), count - most(bar) * layer) for layer in range(ceil(count / max(most(bar), 1)))]
        if counts[-1] == 1 and counts[1:]:
            counts[-2:] = counts[-2] - 1, 2
        depths = [h - cover - db / 2 - (db + gap) * layer for layer in range(len(counts))]
        limit = 0.04 * bw * sum(n * depth for n, depth in zip(counts, depths, strict=True)) / count
        if counts[3:] or min(counts) < 2 or depths[-1] < h / 2 or count * bar.area_mm2 > limit:
            continue
        layers = [(depth, f"{n}{bar.name}") for n, depth in zip(counts, depths, strict=True)]
        if not As_comp:
            yield layers
        for top in stock(form, 12, 36):
            n = min(most(top), int(limit / top.area_mm2))
            if n >= 2 and n * top.area_mm2 >= As_comp:
                yield [*layers, (cover + top.diameter_mm / 2, f"{n}{top.name}")]


def search(inputs, sheet):
    """Each layout is checked as given bars. A design is tension-controlled, in ACI 318-14 too."""
    if "As_req" not in sheet.values or inputs["h"] is None:
        return
    for layers in _layouts(sheet):
        option = beams.as_capacity(inputs, layers)
        if sheet.edition.name == "aci318-14":
            again = run(*option, sheet.edition.name, sheet.form.name)
            if again and min((c.comparison.right for c in again.checks if c.name == "strain_limit"), default=0) < 0.005:
                continue
        yield option
        if failed(sheet) & {
            "concrete_strength",
            "minimum_depth",
        }:  # no bars mend a material or a depth, so one trial shows it
            return
