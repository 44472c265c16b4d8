from tests.support.corpus import maybe
from tests.support.verdicts import Relief

COUNT = 250
CHANGE = ("span", "6", "3.301 mm")  # 7.896 under 32 kN/m with Ie = 2.657e9, less 4.594 under 20 kN/m with 2.854e9
TRIED = 16
RELIEFS = (
    Relief(
        ("M1_D", "M1_L", "M2_D", "M2_L"),
        ("live_deflection", "deflection_after_attachment", "final_deflection", "elastic_bars", "crack_spacing"),
        "Statics: a hogging end moment takes moment and deflection off the span",
    ),
)
MEANS_NONE = {
    "Ec": "The concrete has the code's modulus.",
    "As_comp": "There is no compression steel.",
}


def draw(rng):
    support = rng.choice(["simple", "one_end", "both_ends", "cantilever"])
    bw, h = rng.choice([250, 300, 450]), rng.choice([400, 500, 600, 750, 1000])
    d, cantilever = h - rng.choice([60, 65, 90]), support == "cantilever"
    span = round(h * rng.uniform(9, 20) / (2500 if cantilever else 1000), 1)
    area = rng.choice([0.005, 0.01, 0.02, 0.04]) * bw * d
    As = rng.choice([area, f"{max(round(area / 491), 1)}Φ25"])
    moment = area * rng.uniform(30, 330) * 0.85 * d / 1e6
    w = moment * (2 if cantilever else 8) / span**2
    loads = dict(w_D=0.6 * w, w_L=rng.choice([0, 0.4, 0.4, 0.4]) * w)
    if rng.random() < 0.4:
        places = [round(rng.uniform(0.1, 0.9) * span, 2) for _ in range(rng.randint(1, 3))]
        loads["points"] = [dict(a=a, P_D=0.05 * w * span) | maybe(rng, 0.7, P_L=0.04 * w * span) for a in places]
    if support in ("one_end", "both_ends"):
        ends = {
            f"M{end}_{case}": -loads[f"w_{case}"] * span**2 / max(rng.uniform(10, 20), 12)
            for end in ((1,) if support == "one_end" else (1, 2))
            for case in "DL"
        }
        loads |= rng.choice([ends, ends, dict(ends="fixed")])
        top = dict(As_top=rng.choice([As, As, 0.4 * area]), d_top=d, average=rng.random() < 0.6) | maybe(
            rng, 0.4, s_top=120
        )
        loads |= maybe(rng, 0.7, **top)
    flange = rng.choice(
        [
            {},
            {},
            dict(bf=rng.choice([2, 5]) * bw, hf=rng.choice([80, 150])),
            dict(shape=rng.choice(["tee", "ell"]), hf=120, ln=0.95 * span, sw=2500),
            dict(shape="isolated", bf=3 * bw, hf=150),
        ]
    )
    return (
        dict(support=support, span=span, bw=bw, h=h, d=d, As=As, fc=rng.choice([18, 25, 30, 45]))
        | loads
        | flange
        | maybe(rng, 0.85, fy=rng.choice([300, 400, 420, 500]))
        | maybe(rng, 0.4, As_comp="2Φ16", d_comp=60)
        | maybe(rng, 0.25, s=rng.choice([100, 320]))
        | maybe(rng, 0.15, lamb=0.75, Ec=16_000)
        | maybe(rng, 0.7, sustained=rng.choice([0, 0.25, 0.5]))
        | maybe(rng, 0.1, cover=30, db_stirrup=8, aggregate=25)
        | maybe(rng, 0.25, level="roof")
        | maybe(rng, 0.6, attached=rng.choice(["tolerant", "none"]))
        | maybe(rng, 0.2, months=rng.choice(["3", "6", "12"]))
    )
