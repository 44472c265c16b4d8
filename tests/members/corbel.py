from itertools import product
from math import ceil

from calclib.provisions.bars import stock
from tests.support.corpus import maybe
from tests.support.results import si
from tests.support.verdicts import Relief

COUNT = 240
CHANGE = ("Nuc", "150", "1262 mm²")  # Mu = 90 + 8.25 kN·m gives Af = 761.5 mm², and An = 150 000/(0.75 × 400)

CHOSEN = {"Asc": "Asc", "Ah": "Ah", "s": "s", "db": "Asc", "tie": "Ah"}
MEANS_NONE = {"side_cover": "The support is no wider than the corbel."}
RELIEFS = [Relief(("Vu", "Nuc", "R_sustained"), ("closed_ties",), "16.5.5.2: the ties follow Asc − An")]


def typed_back(inputs, sheet):
    bars = {name: str(sheet.values[name].notation) for name in ("Asc", "Ah") if name not in inputs}
    spacing = dict(s=si(sheet, "s")) if "s" in sheet.values else {}
    return "corbel", inputs | bars | spacing


def search(inputs, sheet):
    """Every size of bar and of tie, from the fewest that could do. More of either never helps after the next few."""
    if "Asc_req" not in sheet.values:
        return [dict(Asc=f"{count}Φ25") for count in (3, 6) if "Asc" not in inputs]
    primaries = [{}]
    if "Asc" not in inputs:
        sizes = [] if "db" in inputs else stock(sheet.form, 12, 36)
        fewest = [(max(2, ceil(si(sheet, "Asc_req") / bar.area_mm2)), bar) for bar in sizes]
        primaries = [dict(Asc=f"{count + more}{bar.name}") for count, bar in fewest for more in (0, 1)]
    ties = [{}] if {"Ah", "tie"} & set(inputs) else [dict(tie=bar.name) for bar in stock(sheet.form, 9.5, 16)]
    return [primary | tie for primary, tie in product(primaries, ties)]


def sound(rng):
    """One that is mostly well proportioned, with a size or two left out."""
    bw, d = rng.choice([300, 400, 600, 900]), rng.choice([350, 450, 600])
    av, Vu = round(d * rng.uniform(0.3, 0.8)), bw * d * rng.uniform(0.5, 2.5) / 1e3
    return (
        dict(bw=bw, h=d + 60, d=d, av=av, Vu=Vu, fc=rng.choice([25, 30, 40]), fy=400, surface="monolithic")
        | maybe(rng, 0.9, lb=140, bb=bw - 80)
        | maybe(rng, 0.9, length=av + rng.choice([130, 200, 250]))
        | maybe(rng, 0.9, h_tip=rng.choice([0.3, 0.6]) * (d + 60))
        | maybe(rng, 0.9, hc=rng.choice([350, 500, 800]))
        | maybe(rng, 0.3, front="loop")
        | maybe(rng, 0.15, Ah=rng.choice(["6Φ10", "6Φ12"]))
        | maybe(rng, 0.2, Asc=0.01 * bw * d, **maybe(rng, 0.3, hc=180))
        | maybe(rng, 0.1, av=20, lb=None, bb=None)
    )


def draw(rng):
    if rng.random() < 0.4:
        return {name: value for name, value in sound(rng).items() if value is not None}
    bw, d = rng.choice([250, 300, 400, 400, 600, 1000]), rng.choice([250, 350, 450, 600])
    h, av = d + rng.choice([45, 55, 55, 60, 70]), round(d * rng.uniform(0.3, 1.02))
    fc = rng.choice([16, 25, 30, 30, 35, 45, 60])
    Vu = bw * d * rng.choice([0.6, 1.2, 2, 3, 4]) * rng.uniform(0.7, 1.2) / 1e3
    tension = maybe(rng, 0.6, Nuc=Vu * rng.choice([0, 0.1, 0.3, 0.9])) | maybe(rng, 0.25, R_sustained=0.5 * Vu)
    if rng.random() < 0.04:  # bars so far below the load that the steel cannot yield
        h, av, fc, Vu, tension = 2 * d, d, 25, 3.6e-3 * bw * d, dict(Nuc=3.5e-3 * bw * d)
    primary = maybe(rng, 0.15, db=rng.choice(["Φ16", "#8", 32]))
    if rng.random() < 0.4:
        primary = dict(Asc=rng.choice(["4Φ20", "3Φ25", "2Φ25+2Φ20", "2Φ12", "12Φ28", 0.008 * bw * d, 0.06 * bw * d]))
    ties = maybe(rng, 0.2, tie=rng.choice(["Φ8", "#4"]))
    if rng.random() < 0.3:
        ties = dict(Ah=rng.choice(["6Φ10", "8Φ12", "8Φ12", 0, 700])) | maybe(rng, 0.6, s=rng.choice([60, 100]))
    return (
        dict(bw=bw, h=h, d=d, av=av, fc=fc, Vu=Vu, fy=rng.choice([300, 400, 400, 420, 420, 500, "S240"]))
        | dict(surface=rng.choice(["monolithic", "monolithic", "monolithic", "roughened", "smooth"]))
        | tension
        | primary
        | ties
        | maybe(rng, 0.2, tension_prevented=True)
        | maybe(rng, 0.8, lb=rng.choice([100, 140]), bb=bw - 80)
        | maybe(rng, 0.8, length=av + rng.choice([120, 160, 250]))
        | maybe(rng, 0.8, h_tip=h * rng.choice([0.55, 0.6, 1]) if h > 1.5 * d else h * rng.choice([0.3, 0.6, 1]))
        | maybe(rng, 0.8, hc=rng.choice([400, 600, 800]))
        | maybe(rng, 0.3, front="loop")
        | maybe(rng, 0.2, lamb=rng.choice([0.75, 0.9]))
        | maybe(rng, 0.3, side_cover=rng.choice([70, 150]), in_core=True)
        | maybe(rng, 0.3, Ath="6Φ12")
        | maybe(rng, 0.1, epoxy=True, tail_cover=40)
        | maybe(rng, 0.1, cover=30, aggregate=25)
    )
