import random
from math import ceil

from calclib.provisions.bars import stock
from tests.support.corpus import maybe
from tests.support.results import si
from tests.support.verdicts import EFFORT, Relief

COUNT = 160
CHANGE = ("Pu1", "1500", "3419")  # 1640.4 kN × 1.8 × 2.4/4.2 m over z = 1645 mm, at 0.75 × 400 MPa

TRIED = 14
CHOSEN = {name: name for name in ("d", "wn", "As", "layers", "Av", "sv", "Ah", "sh", "s_end")}
MEANS_NONE = {
    "bs": "The supports are as wide as the beam.",
    "bp": "The plates are as wide as the beam.",
    "overhang": "The beam ends with its supports.",
    "lu": "The beam is held sideways only at its ends.",
}
RELIEFS = [
    Relief(
        ("Pu1", "Pu2"),
        ("strut_tie_angle", "zones_apart", "tie_anchorage", "strut_strength"),
        "Statics: the struts follow the moment diagram, so more of the lesser load raises its node and steepens its "
        "strut (23.2.7, 23.8.3). Equal moments make the strut between the loads a boundary one (Table 23.4.3(a)).",
        lambda inputs: "Pu2" in inputs,
    )
]


def search(inputs, sheet):
    """A seeded sample of the depths, top nodes, bars and web steel, each with just the steel that its thrust needs."""
    rng, h, bw = random.Random(repr(inputs)), inputs["h"], inputs["bw"]
    step = 12.7 if sheet.form.name == "us" else 10
    step *= ceil(h / 200 / step)
    for _ in range(60 * EFFORT**2):
        d = inputs.get("d") or step * rng.randint(ceil(0.75 * h / step), int(h / step) - 1)
        wn = step * ceil(rng.uniform(0.1, 0.85) ** 2 * h / step)
        bar, layers = rng.choice(stock(sheet.form, 12, 33)), rng.randint(1, max(1, min(10, int((h - d - 40) / 20))))
        fy = min(inputs["fy"], 550)
        As = max(si(sheet, "Mu") * 1e6 / (d - inputs.get("wn", wn) / 2) / (0.75 * fy), 1.4 * bw * d / fy)
        count = max(2, ceil(As / layers / bar.area_mm2)) + rng.choice([0, 0, 1, 2])
        blanks = dict(d=d, wn=wn) | ({} if "As" in inputs else dict(As=f"{count * layers}{bar.name}", layers=layers))
        if bw <= 500 and "Av" not in inputs:
            blanks |= maybe(rng, 0.3, Av=f"2{stock(sheet.form, 9, 25)[0].name}")
        if "Ah" not in inputs:
            blanks |= maybe(rng, 0.3, Ah="2Φ16", sh=100)
        yield blanks | inputs


def draw(rng):
    bw, h = rng.choice([300, 400, 500, 800]), rng.choice([800, 1200, 1800, 2500])
    span = round(h * rng.choice([1.2, 1.8, 2.2, 2.6, 3, 3, 4.5]) / 1e3, 2)
    load = bw * h * rng.choice([0.4, 1, 1.5, 2, 2, 3, 4, 9]) / 1e3
    plate = rng.choice([0.2, 0.3]) * h
    if (bw, h) == (300, 2500):  # a wall, thin enough to need bracing, under a short plate
        wall = dict(bw=160, h=4000, cover=25, span=8.4, lb=400, overhang=900, Pu1=400, a1=4.2, lp1=200, fc=30, fy=400)
        return wall | maybe(rng, 0.7, lu=rng.choice([4.2, 8.4]))
    if (bw, h) == (400, 800):  # a light second load on a short plate, over an upright strut
        loads = dict(Pu1=700, a1=1, lp1=400, Pu2=rng.uniform(280, 340), a2=2.2, lp2=60, self_weight=False)
        return dict(bw=400, h=1400, span=3.2, lb=400, overhang=600, fc=30, fy=400) | loads
    loads = dict(Pu1=load, a1=round(span * rng.uniform(0.3, 0.6), 2), lp1=plate)
    if rng.random() < 0.5:
        a1, share = round(span / 3, 2), rng.choice([0.5, 0.5, 0.3, 0.7])
        loads = dict(Pu1=share * load, a1=a1, lp1=plate, Pu2=(1 - share) * load, a2=span - a1, lp2=plate)
    tie = maybe(rng, 0.2, d=0.9 * h)
    if rng.random() < 0.3:
        tie = dict(d=0.9 * h, As=rng.choice(["8Φ20", "12Φ25", "6#8+2#6", 4000])) | maybe(rng, 0.7, layers=2)
    return (
        dict(bw=bw, h=h, span=span, lb=plate, fc=rng.choice([25, 30, 30, 45]), fy=rng.choice([400, 400, 420, 500, 600]))
        | loads
        | tie
        | maybe(rng, 0.8, overhang=plate / 2 + rng.choice([100, 400, 900]))
        | maybe(rng, 0.15, bs=0.8 * bw)
        | maybe(rng, 0.15, bp=0.8 * bw)
        | maybe(rng, 0.2, wn=rng.choice([0.1, 0.2, 0.9]) * h)
        | maybe(rng, 0.3, Av=rng.choice([0, 60, 300, "2Φ12", "2Φ16"]), **maybe(rng, 0.6, sv=rng.choice([150, 350])))
        | maybe(rng, 0.3, Ah=rng.choice(["2Φ10", "2Φ16"]), sh=rng.choice([150, 280]))
        | rng.choice([{}, {}, dict(Ath="12Φ12"), dict(s_end=60), dict(end="straight")])
        | rng.choice([{}, {}, dict(self_weight=False), dict(weight_factor=1.4)])
        | maybe(rng, 0.4, cover=55)
        | maybe(rng, 0.1, lamb=0.75)
        | maybe(rng, 0.1, epoxy=True)
    )
