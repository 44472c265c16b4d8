from tests.support.corpus import maybe
from tests.support.verdicts import Relief

COUNT = 300
CHANGE = ("Ms_top", "150", "309.9 kN·m")  # 90 + 1.46625 × 150
MEANS_NONE = {
    "Ec": "The concrete is of normal weight.",
    "Ise": "The stiffness is that of 6.6.4.4.4(a), which needs no bars.",
    "Q": "Of the two sway magnifiers of 6.6.4.6.2, that of the critical loads is taken.",
    "sum_Pc": "Of the two sway magnifiers of 6.6.4.6.2, that of the index is taken.",
    "n_columns": "Of the two sway magnifiers of 6.6.4.6.2, that of the index is taken.",
}
_SWAY_MOMENTS = ("Mns_top", "Ms_top", "Mns_bot", "Ms_bot")
RELIEFS = [
    Relief(
        ("M1", "M2"),
        ("second_order_limit", "column_stability"),
        "6.2.5.1 and 6.6.4.5.3: one end moment alone changes M1/M2, and so Cm and the limit of a short column",
        lambda inputs: inputs.get("M1"),
    ),
    Relief(_SWAY_MOMENTS, ("second_order",), "6.2.5.3: the limit is a share of the first-order moment"),
    Relief(("Pu",), ("second_order",), "6.6.4.5.4: the least moment grows with Pu", lambda inputs: "Ms_top" in inputs),
    Relief(("Vus",), ("",), "6.6.4.4.1: a storey that drifts no more under more shear is stiffer"),
]


def draw(rng):
    b, h = rng.choice([300, 400, 600]), rng.choice([300, 450, 600, 900])
    section = dict(b=b, h=h)
    bars = dict(nx=rng.choice([2, 3, 4]), ny=rng.choice([2, 3, 5]), Ab=rng.choice(["Φ25", "Φ28"]), edge=60)
    if rng.random() < 0.25:
        section, b, bars = dict(D=h), 0.8 * h, dict(n_bars=rng.choice([6, 10]), db=rng.choice([25, 32]), edge=60)
    bars = rng.choice([{}, bars, bars, dict(Ise=0.002 * b * h**3)])
    sway = rng.random() < 0.55
    lu = h * rng.choice([3, 5, 10, 14, 20]) * rng.uniform(0.8, 1.3) / 1e3
    Pu = b * h * rng.uniform(1, 14) / 1e3
    M = Pu * h / 1e3 * rng.choice([0, 0.03, 0.2, 0.2, 0.5])
    psi = {end: rng.choice([0, 0, 0.2, 1, 3, 10, 1000]) for end in ("psi_top", "psi_bot")}
    Q = rng.choice([0.02, 0.1, 0.2, 0.3, 0.4, 1.1]) if sway else rng.uniform(0, 0.06)
    index = rng.choice([dict(Q=Q), dict(sum_Pu=12 * Pu, drift=Q * 1.1 * lu * 1e3 / 12, Vus=Pu, lc=1.1 * lu)])
    if sway:
        loads = {name: M * rng.uniform(-1, 1) for name in _SWAY_MOMENTS}
        loads |= maybe(rng, 0.6, reversible=rng.random() < 0.7)
        critical = dict(sum_Pu=12 * Pu) | rng.choice(
            [dict(sum_Pc=Pu * rng.uniform(12, 120)), dict(n_columns=16) | maybe(rng, 0.3, beta_ds=0.4)]
        )
        storey = rng.choice([index, critical, critical, index | critical, {} if lu < h / 250 else index])
        length = rng.choice([psi, dict(k=rng.uniform(1, 2))])
    else:
        smaller = dict(M1=M * rng.choice([0, 1, rng.random()]))
        curvature = [
            smaller,
            smaller | dict(curvature="double"),
            dict(curvature="loaded") | maybe(rng, 0.5, **smaller),
            {},
        ]
        loads = dict(M2=M) | rng.choice(curvature)
        storey = rng.choice([index, index, {}, {}, dict(sum_Pu=12 * Pu) | maybe(rng, 0.5, Q=Q)])
        length = rng.choice([psi, dict(k=rng.uniform(0.6, 1)), {}])
    return (
        section
        | bars
        | length
        | loads
        | storey
        | dict(lu=lu, Pu=Pu, fc=rng.choice([18, 25, 30, 30, 45]))
        | maybe(rng, 0.8, beta_dns=rng.uniform(0.2, 0.9))
        | maybe(rng, 0.1, Ec=19_000)
        | maybe(rng, 0.2, reduced_area=True)
    )
