from math import cos, pi, sin

from tests.support.corpus import maybe
from tests.support.verdicts import Relief

COUNT = 260
CHANGE = ("b", "500", "4934 kN")  # 0.52 × (25.5 × (300 000 − 4908.7) + 400 × 4908.7)
TRIED = 14
RELIEFS = [
    Relief(
        ("Pu", "Mux", "Muy"),
        ("column_strength",),
        "22.2: some compression adds to the moment strength, and a moment may centre a load on uneven bars",
    )
]


def _area(diameter):
    return pi * diameter**2 / 4


def _steel(rng, b, h, circular):
    db = rng.choice([16, 20, 25, 25, 32, 36])
    size = rng.choice([dict(Ab=f"Φ{db}"), dict(Ab=round(_area(db), 1)), dict(db=db), dict(db=f"Φ{db}", Ab=_area(db))])
    size |= dict(edge=rng.choice([55, 62.5, 75]))
    if rng.random() < 0.25:
        count = rng.randint(3, 7)
        turns = [2 * pi * (index + rng.uniform(0, 0.5)) / count for index in range(count)]
        places = [((b / 2 - 60) * sin(turn), (h / 2 - 60) * cos(turn)) for turn in turns]
        return dict(bars=[dict(x=x, y=y, Ab=rng.choice([f"Φ{db}", "Φ28", 314])) for x, y in places])
    if circular or rng.random() < 0.1:
        return size | dict(n_bars=rng.choice([5, 6, 8, 11, 16]))
    return size | dict(nx=rng.randint(2, 4), ny=rng.randint(2, 5))


def _load(rng, b, h):
    force = b * h * 22 / 1e3
    Pu = force * rng.choice([0, -0.15, 0.1, 0.3, 0.5, 0.9]) * rng.uniform(0.5, 1.2)
    Mux, Muy = (force * side / 1e3 * rng.choice([0, 0, 0.002, 0.04, 0.08]) * rng.uniform(-1, 1.3) for side in (h, b))
    return dict(Pu=Pu, Mux=Mux, Muy=Muy)


def draw(rng):
    circular = rng.random() < 0.3
    h = rng.choice([350, 400, 500, 600, 800])
    b = h if circular else rng.choice([300, 400, 500, 700])
    spiral = rng.random() < (0.6 if circular else 0.12)
    transverse = maybe(rng, 0.7, db_tie=rng.choice(["Φ10", 12, 8])) | maybe(
        rng, 0.7, s=rng.choice([35, 50, 100] if spiral else [150, 300, 450])
    )
    if spiral:
        transverse |= dict(transverse="spiral") | maybe(rng, 0.7, fyt=rng.choice([400, 500, 750]))
    return (
        (dict(D=h) if circular else dict(b=b, h=h))
        | _steel(rng, b, h, circular)
        | dict(fc=rng.choice([16, 21, 25, 30, 45, 60, 80]), fy=rng.choice([300, 400, 420, 520, 690, 750]))
        | maybe(rng, 0.85, **{name: part for name, part in _load(rng, b, h).items() if part or rng.random() < 0.5})
        | maybe(rng, 0.25, loads=[_load(rng, b, h) for _ in range(rng.randint(1, 3))])
        | transverse
        | maybe(rng, 0.2, deduct_concrete=False)
        | maybe(rng, 0.2, aggregate=rng.choice([12, 38]))
        | maybe(rng, 0.25, reduced_area=True)
    )
