import numpy as np

from calclib.provisions.bars import stock
from tests.support.corpus import maybe, run
from tests.support.results import failed, si
from tests.support.verdicts import Relief, as_typed

COUNT = 420
TRIED = 40
CHANGE = ("Mu1", "0", "1.353 MPa")  # 750 000 / (2640 × 210)
RING = [(900, 0, 200, 2000), (0, 900, 2000, 200), (0, -900, 2000, 200)]  # openings that leave one side


def opening(rng, c, h, position):
    wx, wy = rng.choice([150, 300, 600]), rng.choice([0, 200, 500])
    along = c / 2 + max(wx, wy) / 2 + rng.choice([0.1, 1, 3, 6, 12]) * h
    across = rng.choice([0, rng.uniform(0, along)])
    x, y = rng.choice([(along, across), (across, along)])
    return dict(x=x * rng.choice([1, -1] if position == "interior" else [1]), y=y, wx=wx, wy=wy)


def draw(rng):
    position = rng.choice(["interior", "interior", "edge", "edge", "corner"])
    h = rng.choice([170, 220, 260, 320, 500])
    d = h - rng.uniform(30, 45)
    c1, c2 = rng.choice([300, 400, 600]), rng.choice([250, 400, 600, 1300])
    joint = dict(c1=c1, c2=c2)
    if rng.random() < 0.15:
        joint, c2 = dict(D=c1), c1
    if position != "interior":
        joint |= maybe(rng, 0.5, overhang1=rng.choice([50, 200, 450, 900, 3000]))
    if position == "corner":
        joint |= maybe(rng, 0.5, overhang2=rng.choice([50, 200, 450, 3000]))
    share = {"interior": 1, "edge": 0.6, "corner": 0.3}[position]
    Vu = share * 2 * (c1 + c2 + 2 * d) * d * rng.choice([0.35, 0.8, 1.2, 1.5, 2.1]) * rng.uniform(0.8, 1.2) / 1e3
    if rng.random() < 0.2:
        reach = rng.choice([300, 1200, 2400])
        joint |= dict(drop1=c1 + reach, drop2=c2 + reach, drop_depth=rng.choice([60, 120]))
        joint |= maybe(rng, 0.4, Vu_drop=0.9 * Vu)
    if rng.random() < 0.3:
        joint["openings"] = [opening(rng, max(c1, c2), h, position) for _ in range(rng.randint(1, 3))]
        joint |= maybe(rng, 0.5, column_strip=3000)
    if rng.random() < 0.02:
        joint["openings"] = [dict(x=x, y=y, wx=wx, wy=wy) for x, y, wx, wy in RING]
    steel = {}
    if rng.random() < 0.55:
        steel = dict(reinforcement=rng.choice(["stirrups", "studs"]), fyt=rng.choice([350, 400, 500]))
        steel |= maybe(rng, 0.35, Av=rng.choice(["2Φ10", "8Φ10", "12Φ12", "16Φ10", 1200]))
        steel |= maybe(rng, 0.3, s=rng.choice([75, 100, 150])) | maybe(rng, 0.25, extent=rng.choice([300, 700, 1200]))
        steel |= maybe(rng, 0.4 * (steel["reinforcement"] == "studs"), short_studs=True)
    return (
        dict(position=position, d=d, fc=rng.choice([16, 25, 25, 30, 30, 40, 80]), Vu=Vu * rng.choice([1, 1, 1, -1]))
        | joint
        | steel
        | maybe(rng, 0.7, Mu1=Vu * rng.uniform(-0.1, 0.35) * rng.choice([1, 1, 1, 1, 6]))
        | maybe(rng, 0.5, Mu2=Vu * rng.uniform(-0.1, 0.25))
        | maybe(rng, 0.3, moment_at="centroid")
        | maybe(rng, 0.8, h=h)
        | maybe(rng, 0.7, fy=rng.choice([400, 420, 500]))
        | maybe(rng, 0.5, As1=rng.uniform(4, 14) * d, As2=rng.uniform(4, 14) * d)
        | maybe(rng, 0.12, As1=rng.choice(["2Φ10", "8Φ16", "40Φ25", 22 * d]), As2=rng.choice(["2Φ10", "9Φ16"]))
        | maybe(rng, 0.02 * (not steel), Av="8Φ10")
        | maybe(rng, 0.35, increase_gamma_f=True, fy=400)
        | maybe(rng, 0.15, product_of_inertia=False)
        | maybe(rng, 0.1, lamb=0.75)
    )


CHOSEN = dict(Av="Av", s="s", extent="extent", As1="As1_req", As2="As2_req")
MEANS_NONE = dict(openings="The slab has none.")
RELIEFS = [
    Relief(
        ("Vu", "Vu_drop", "Mu1", "Mu2"),
        ("",),
        "8.4.4.2.3: the moment about the centroid is Mu - Vu e, so where e is not nil one load may offset another",
        lambda inputs: (inputs["position"] != "interior" or "openings" in inputs) and {"Mu1", "Mu2"} & set(inputs),
    ),
    Relief(
        ("Vu",),
        ("band_",),
        "Table 8.4.2.2.4: more shear ends the increase of gamma_f, and with it the strain that the increase asks for",
        lambda inputs: "increase_gamma_f" in inputs,
    ),
]


def typed_back(inputs, sheet):
    """The steel for a tiny moment may be less than can be typed."""
    picks = {key: sheet.values[result] for key, result in CHOSEN.items() if result in sheet.values}
    least = {key: 20 for key in ("As1", "As2") if key in picks and si(sheet, CHOSEN[key]) < 20}
    return ("punching", {key: as_typed(each) for key, each in picks.items()} | least | inputs) if picks else None


def search(inputs, sheet):
    """For a line that passes at the column, and then for an extent that passes beyond it."""
    beyond_bars = ("band", "concrete", "section_size", "stirrup_depth", "drop", "effective", "depth", "layer")
    if "reinforcement" not in inputs or any(name.startswith(beyond_bars) for name in failed(sheet)):
        return
    d = sheet.sketch["joint"].d * sheet.form.millimetres
    bars = stock(sheet.form, *((9.5, 20) if inputs["reinforcement"] == "studs" else (8, 16)))
    lines = [inputs["Av"]] if "Av" in inputs else [f"{n}{bar.name}" for n in (4, 6, 8, 9, 12, 16) for bar in bars[::2]]
    for Av in lines:
        for s in [inputs["s"]] if "s" in inputs else (65, 0.48 * d):
            tried = run("punching", inputs | dict(Av=Av, s=s, extent=25), sheet.edition.name, sheet.form.name)
            if tried and failed(tried) <= {"outer_section"}:
                step = s if "s" in inputs else d / 4  # a given spacing is laid out in whole lines
                extents = [inputs["extent"]] if "extent" in inputs else np.arange(d / 2 + max(step, 65), 15 * d, step)
                yield from (dict(Av=Av, s=s, extent=float(each)) for each in extents)
                return
    yield {}
