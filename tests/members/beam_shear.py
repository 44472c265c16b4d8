from itertools import product

from tests.support.corpus import maybe
from tests.support.verdicts import Relief, as_typed

COUNT = 900
CHANGE = ("wu", "100", "301.4 kN")  # 350 − (350 − 35) × 540/3500
CHOSEN = {"Av": "Av", "s": "s"}
MEANS_NONE = {
    "As": "The least steel that a slab may have, which the sheet states",
    "Ag": "The section is a rectangle",
    "V_face": "The shear is that of the uniform load alone",
}
# With more Vc the stirrups carry less, so their spacing limits may widen, or none are needed.
EASED_BY_VC = ("section_size", "shear_strength", "minimum_stirrups", "stirrup", "leg", "deformed_bars", "depth_reached")
RELIEFS = (
    Relief(("wu",), EASED_BY_VC, "Statics: from a given shear at the face, it falls faster", lambda i: "V_face" in i),
    Relief(("Nu",), EASED_BY_VC, "Table 22.5.5.1: compression adds to Vc", lambda inputs: inputs["Nu"] > 0),
)


def stirrups(inputs, sheet, width, fewest=2):
    """What a design may take: 10 to 16 mm legs, 50 mm apart or more, at spacings in whole steps."""
    us = sheet.form.name == "us"
    step, bars = (25.4, ("#3", "#4", "#5")) if us else (25, ("Φ10", "Φ12", "Φ14", "Φ16"))
    most = max(int(width / (2 * step)) + 1, fewest)
    legs = sorted({fewest, most, *(n for n in (3, 4, 6, 10) if n < most)})
    steel = [inputs["Av"]] if inputs.get("Av") else [f"{n}{bar}" for n, bar in product(legs, bars)]
    return [dict(Av=Av, s=n * step) for Av, n in product(steel, (2, 3, 4, 6, 8, 11))]


def typed_back(inputs, sheet, name="beam_shear"):
    if "s" in inputs or inputs.get("Av") == 0:
        return None
    chosen = {key: as_typed(sheet.values[key]) for key in ("Av", "s") if key in sheet.values}
    return name, inputs | (chosen or dict(Av=0))


def search(inputs, sheet):
    if "s" in inputs or inputs.get("Av") == 0:
        return []
    return [dict(Av=0), *stirrups(inputs, sheet, inputs.get("bw", 80) - 2 * inputs.get("cover", 40))]


def draw(rng):
    h = rng.choice([220, 300, 450, 600, 900, 1500])
    bw, d = rng.choice([200, 300, 450, 900]), h - rng.uniform(40, 70)
    shape = dict(bw=bw, h=h, d=d) | maybe(rng, 0.2, hf=rng.choice([120, 200])) | maybe(rng, 0.1, Ag=1.3 * bw * h)
    if rng.random() < 0.15:
        shape, bw, d = dict(D=h), h, 0.8 * h
    Vu = bw * d * rng.choice([0.15, 0.5, 1, 2, 3.2]) * rng.uniform(0.5, 1.3) / 1e3
    ln = rng.uniform(5, 14) * h / 1e3
    loads = dict(Vu=Vu * rng.choice([1, 1, -1]))
    loads |= maybe(rng, 0.35, method="detailed", Mu=Vu * rng.choice([0, 0.1, -0.8, 2]))
    if rng.random() < 0.35:
        loads = dict(ln=ln, wu=2 * Vu / ln) | maybe(rng, 0.3, V_face=2.1 * Vu)
        loads |= rng.choice([dict(support="cantilever") | maybe(rng, 0.3, wu_live=Vu / ln), dict(wu_live=Vu / ln), {}])
    stirrups = rng.choice(
        [{}, {}, dict(Av="2Φ12"), dict(Av=0), dict(Av=rng.choice(["2Φ8", "4Φ10", 157]), s=rng.choice([100, 200, 400]))]
    )
    return (
        shape
        | loads
        | stirrups
        | dict(fc=rng.choice([16, 21, 25, 30, 45, 80]), fyt=rng.choice([300, 400, 400, 420, 420, 500, 500, "S240"]))
        | maybe(rng, 0.85, As=rng.uniform(0.003, 0.025) * bw * d)
        | maybe(rng, 0.2, As=rng.choice(["3Φ16", "4Φ25", "6Φ20+2Φ16"]))
        | maybe(rng, 0.15 * ("bw" in shape), cover=rng.choice([25, 40, 50]))
        | maybe(rng, 0.1, neglect_Vc=True)
        | maybe(rng, 0.3, Nu=bw * h * rng.uniform(-4, 12) / 1e3)
        | maybe(rng, 0.2, alpha=rng.choice([45, 60]))
        | maybe(rng, 0.2, member="column")
        | maybe(rng, 0.15, lamb=0.75)
        | maybe(rng, 0.1, shear_controlled=True)
    )
