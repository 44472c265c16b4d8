from itertools import product
from math import ceil, sqrt

from tests.support.corpus import maybe, run
from tests.support.verdicts import Relief

COUNT = 260
CHANGE = ("qa", "200", "197.1 kPa")  # 3.3 m by 2.75 m: 1400/(3.3 × 2.75) + 24 × 0.7 + 6 × 130/(2.75 × 3.3²)

TRIED = 12
CHOSEN = {name: name for name in ("Bx", "By", "h", "As_x", "As_y", "As_top_x", "As_top_y", "dowels")}
MEANS_NONE = {
    "d": "the bars lie at their cover",
    "db": "the bar is chosen",
    "wind_factor": "it is the code's, which the sheet states",
    "n_band": "the short bars lie at one spacing",
    "fc_column": "the column's concrete is that of the footing",
}
_AXIAL = ("Pu", "Ps", *(f"P_{case}" for case in ("D", "L", "Lr", "S", "W", "E")))
RELIEFS = [
    Relief(
        _AXIAL,
        ("uplift", "overturning", "sliding", "joint_forces", "dowels", "dowel_length", "dowel_hook"),
        "Statics, ACI 318 22.4 and 22.9.4.5: compression holds a footing down, and closes its joint",
    ),
]


def _loads(rng, P, B):
    """Loads in kN for a footing of about B metres."""
    sway = rng.choice([0, 0.03, 0.1, 0.2, 0.35, 0.6]) * P * B
    if rng.random() < 0.3:
        loads = dict(Pu=1.4 * P * rng.choice([1, 1, 1, 1, 1, -0.03, -1])) | maybe(rng, 0.5, Ps=P)
        for n in "12":
            if rng.random() < 0.55:
                loads |= {f"Mu{n}": sway * rng.uniform(-1.4, 1.4), f"Vu{n}": rng.choice([0, 0.05 * P])}
                loads |= {f"Ms{n}": 0.7 * loads[f"Mu{n}"], f"Vs{n}": 0.7 * loads[f"Vu{n}"]} if "Ps" in loads else {}
        return loads
    loads = dict(P_D=0.6 * P, P_L=0.4 * P)
    axes = rng.choice(["", "1", "2", "12", "12"])
    for case in ("D", "L", *rng.sample(["Lr", "S", "W", "E", "W", "E"], rng.randint(0, 2))):
        lateral = case in "WE"
        loads.setdefault(f"P_{case}", P * (rng.choice([-0.7, -0.42, -0.2, 0.1, 0.2]) if lateral else 0.1))
        for n in axes:
            loads |= maybe(rng, 0.7, **{f"M{n}_{case}": sway * rng.uniform(-1, 1) * (1 if lateral else 0.3)})
            loads |= maybe(rng, 0.3, **{f"V{n}_{case}": P * rng.uniform(-0.05, 0.05)})
    return (
        loads
        | rng.choice([{}, dict(reversible=True), dict(reversible=True), dict(reversible=False), dict(reversible=False)])
        | maybe(rng, 0.2, half_live=True)
        | maybe(rng, 0.2, wind_factor=1.4)
        | maybe(rng, 0.3, qa_factor=1.33)
    )


def draw(rng):
    P, qa = rng.choice([120, 400, 900, 2000, 5000]) * rng.uniform(0.8, 1.2), rng.choice([100, 180, 300, 600])
    B = sqrt(P / qa) * rng.uniform(1, 1.4)
    c = rng.choice([300, 400, 600])
    column = rng.choice(
        [dict(c1=c, c2=rng.choice([c, 300, 900]))] * 4
        + [dict(D=c), dict(c1=c - 100, c2=200, plate1=c + 100, plate2=400), dict(support="masonry", c1=c, c2=350)]
    )
    inputs = column | _loads(rng, P, B) | dict(qa=qa, fc=rng.choice([21, 25, 30, 45, 75]))
    inputs |= dict(fy=rng.choice([300, 400, 400, 420, 500, 550]))
    Bx, By = (100 * round(10 * B * each + 4) for each in rng.choice([(1, 1), (1, 1), (1.4, 0.75), (0.7, 1.5)]))
    h = 50 * round(rng.uniform(0.6, 1.6) * (4 + sqrt(P) / 4))
    inputs |= rng.choice([dict(h=h), dict(h=h), dict(d=h - 90), dict(h=h, d=h - rng.choice([80, 105])), {}])
    plan = rng.choice([dict(Bx=Bx, By=By)] * 5 + [{}, dict(aspect=rng.choice([0.7, 1.5])), dict(By=By)])
    if len(plan) == 2 and rng.random() < 0.4:
        n = [2 * round(side / 360) + 2 for side in (By, Bx)]
        inputs |= dict(As_x=f"{n[0]}Φ{rng.choice([16, 20, 25])}", As_y=f"{n[1]}Φ20")
        inputs |= maybe(rng, 0.5, As_top_x=f"{n[0]}Φ16", As_top_y=f"{n[1]}Φ16")
        inputs |= maybe(rng, 0.6 * (Bx != By), n_band=max(n) - 4)
    if len(plan) == 2 and rng.random() < 0.15:
        del inputs["qa"]
    if "plate1" not in column and "support" not in column:
        inputs |= maybe(rng, 0.3, dowels=rng.choice(["4Φ16", "8Φ20", "12Φ28"])) | maybe(rng, 0.3, fc_column=35)
        inputs |= maybe(rng, 0.2, roughened=True) | maybe(rng, 0.05, dowels=rng.choice(["3Φ25", "9Φ22"]))
    else:
        inputs |= maybe(rng, 0.5, anchors_designed=True)
    return (
        inputs
        | plan
        | rng.choice([{}, {}, dict(self_weight=False), dict(qa_net=True), dict(soil_depth=rng.choice([600, 2500]))])
        | maybe(rng, 0.2, db=rng.choice([14, "Φ20", "Φ28"]))
        | maybe(rng, 0.25, blinding=True, cover=rng.choice([45, 50]))
        | maybe(rng, 0.1, lamb=0.75)
        | rng.choice([{}, dict(tied=True), dict(mu=0.5), dict(mu=0.12), dict(mu=0.3, FS_sliding_min=2)])
        | maybe(rng, 0.15, shear_controlled=True)
    )


def search(inputs, sheet):
    """A grid over the sizes that are blank, each with bars of three sizes and four amounts, and then some dowels."""
    if any(getattr(entry, "ok", None) is False for entry in sheet.sections[0].entries):
        return  # the materials
    code, units = sheet.edition.name, sheet.form.name
    step = 50.8 if units == "us" else 50
    blank = {name: sheet.values[name] * sheet.form.millimetres for name in ("Bx", "By") if name not in inputs}
    plans = [{name: B + n * step for name, B in blank.items()} for n in ((0, 12, 40) if blank else (0,))]
    depths = [{}] if inputs.keys() & {"h", "d"} else [dict(h=n * step) for n in (6, 10, 14, 20, 30, 50, 80)]
    bars = ["#4", "#6", "#9"] if units == "us" else ["Φ12", "Φ20", "Φ28"]
    for plan, depth in product(plans, depths):
        size = plan | depth
        for bar in [inputs["db"]] if "db" in inputs else bars:
            yield size | dict(db=bar)
            chosen = not depth and "As_x" not in inputs and run("footing", inputs | size | dict(db=bar), code, units)
            if chosen and "dowels" in chosen.values:
                layers = {k: chosen.values[k].notation for k in CHOSEN if k.startswith("As") and k in chosen.values}
                for more in (1.3, 2, 3):
                    yield size | {k: f"{ceil(more * v.number)}{v.largest.name}" for k, v in layers.items()}
        if "dowels" in sheet.values and "dowels" not in inputs and plan == plans[0] and depth in depths[-2:]:
            yield from (size | dict(dowels=f"{n}{bar}") for n in (4, 10, 16, 24) for bar in bars)
