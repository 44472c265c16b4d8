from itertools import product

from tests.members import beam_shear
from tests.support.corpus import maybe
from tests.support.verdicts import Relief

COUNT = 500
CHANGE = ("Tu", "70", "73.22 kN·m")  # 2Φ12 at 100: 0.75 × 2 × 132 994 × 400 × (2.262 − 0.4269)/2
CHOSEN = {"Av": "Av", "s": "s", "Al_prov": "Al_prov"}
MEANS_NONE = {
    "As": beam_shear.MEANS_NONE["As"],
    "bf": "The flange is a slab that runs on",
}
_OF_TORSION = ("torsion_strength", "longitudinal_steel", "corner_bars", "bar_", "clear_spacing")
RELIEFS = (
    Relief(
        ("Nu",),
        (*beam_shear.EASED_BY_VC, *_OF_TORSION),
        "Tables 22.5.5.1 and 22.7.4.1(a): compression adds to Vc and Tth",
        lambda i: i["Nu"] > 0,
    ),
    Relief(("Tu",), ("longitudinal_steel",), "9.6.4.3: Al,min falls as At/s rises"),
)


def search(inputs, sheet):
    """Each stirrup, with its bars left to the design; and each set of bars, with a stirrup that is given."""
    if "s" not in inputs:
        return beam_shear.stirrups(inputs, sheet, inputs["bw"] - 2 * inputs["stirrup_edge"])
    if "Al_prov" in inputs:
        return []
    sizes = (
        [f"#{n}" for n in range(3, 12)]
        if sheet.form.name == "us"
        else [f"Φ{n}" for n in range(10, 24, 2)] + ["Φ25", "Φ28", "Φ32"]
    )
    return [dict(Al_prov=f"{count}{bar}") for count, bar in product(range(4, 32, 2), sizes)]


def draw(rng):
    h, bw = rng.choice([240, 350, 500, 600, 900, 1400]), rng.choice([150, 250, 300, 450, 900])
    edge = rng.choice([35, 45, 50])
    d = h - edge - rng.uniform(12, 40)
    flange = dict(shape=rng.choice(["tee", "ell"]), hf=rng.choice([40, 120, 200])) | maybe(
        rng, 0.3, bf=bw + rng.uniform(50, 900)
    )
    x1, y1 = bw - 2 * edge, h - 2 * edge
    torsion_stress, shear_stress = rng.choice([0, 0.1, 0.3, 1, 1.5, 2, 3.3]), rng.choice([0, 0.2, 0.5, 1, 2, 3])
    Tu = torsion_stress * 1.7 * (x1 * y1) ** 2 / (2 * (x1 + y1)) * rng.uniform(0.5, 1.3) / 1e6
    Vu = shear_stress * bw * d * rng.uniform(0.5, 1.3) / 1e3
    Av = rng.choice(["2Φ8", "2Φ12", "4Φ10", "2Φ14+1Φ10"])
    return (
        dict(bw=bw, h=h, d=d, stirrup_edge=edge, Vu=Vu * rng.choice([1, -1]), Tu=Tu * rng.choice([1, -1]))
        | dict(fc=rng.choice([16, 21, 25, 30, 30, 45, 80]), fy=rng.choice([400, 420, 500]))
        | dict(fyt=rng.choice([300, 400, 420, 500]))
        | maybe(rng, 0.4, **flange)
        | rng.choice([{}, {}, {}, dict(Av=Av), dict(Av=Av, s=rng.choice([75, 150, 350]))])
        | maybe(rng, 0.25, Al_prov=rng.choice(["3Φ20", "6Φ8", "7Φ16", "4Φ20+4Φ12", "12Φ20", "4Φ40", "26Φ20", 1500]))
        | maybe(rng, 0.4, As=rng.uniform(0.003, 0.025) * bw * d)
        | maybe(rng, 0.15, As=rng.choice(["3Φ16", "4Φ25", "6Φ20+2Φ16"]))
        | maybe(rng, 0.1, neglect_Vc=True)
        | maybe(rng, 0.1, shear_controlled=True)
        | maybe(rng, 0.25, Nu=bw * h * rng.uniform(-3, 6) / 1e3)
        | maybe(rng, 0.3, torsion="compatibility")
        | maybe(rng, 0.2, theta=rng.choice([30, 37.5, 60]))
        | maybe(rng, 0.15, lamb=0.75)
        | maybe(rng, 0.1, aggregate=25)
    )
