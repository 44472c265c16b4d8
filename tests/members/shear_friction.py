from itertools import product

from tests.support.corpus import maybe
from tests.support.verdicts import Relief

COUNT = 300
CHANGE = ("Vu", "420", "1600 mm²")  # (420 000/1.0 + 60 000)/(0.75 × 400)
CHOSEN = {"Avf": "Avf", "per_row": "per_row"}
CANNOT = {"crushing": "Past the concrete's bearing strength it is the member's check in compression that decides"}
RELIEFS = (
    Relief(
        ("Nu",),
        ("shear_friction", "fit_", "congestion"),
        "22.9.4.5: permanent compression clamps the plane",
        lambda inputs: inputs["Nu"] > 0,
    ),
)


def search(inputs, sheet):
    rows = [inputs["per_row"]] if "per_row" in inputs else (1, 2, 3, 4, 6, 9)
    if "Avf" in inputs:
        return [] if "per_row" in inputs else [dict(per_row=n) for n in rows]
    bars = ("#3", "#4", "#6", "#8") if sheet.form.name == "us" else ("Φ10", "Φ14", "Φ20", "Φ25")
    if db := inputs.get("db"):
        bars = [db if isinstance(db, str) else f"Φ{db}"]
    return [
        dict(Avf=f"{n * count}{bar}", per_row=n) for n, count, bar in product(rows, (1, 2, 3, 5, 8, 13, 21, 50), bars)
    ]


def draw(rng):
    b, h = rng.choice([150, 250, 300, 400, 600]), rng.choice([250, 400, 600, 900, 3000])
    plane = dict(b=b, h=h) | maybe(rng, 0.2, cover=rng.choice([25, 50])) | maybe(rng, 0.1, aggregate=25)
    Vu = b * h * rng.choice([0.4, 1, 1.8, 3, 4.5]) * rng.uniform(0.6, 1.3) / 1e3
    alpha = maybe(rng, 0.3, alpha=rng.choice([45, 60, 70, 70, 110]))
    loads = dict(Vu=Vu if alpha else Vu * rng.choice([1, 1, -1]))
    bars = maybe(rng, 0.25, db=rng.choice(["Φ12", "#5", 20]))
    if rng.random() < 0.4:
        bars = dict(Avf=rng.choice(["8Φ12", "5Φ20", "4Φ16+2Φ12", "Φ25", 0, b * h * rng.uniform(0.002, 0.03)]))
        loads = maybe(rng, 0.85, **loads)
    surface = maybe(rng, 0.9, surface=rng.choice(["monolithic", "roughened", "smooth", "steel"]))
    if surface.get("surface") in ("monolithic", "roughened"):
        surface |= maybe(rng, 0.6, mattock=True)
    compression = dict(Nu=Vu * rng.uniform(0.1, 2) ** 3) | maybe(rng, 0.7, permanent=True)
    return (
        (plane if rng.random() < 0.75 else dict(Ac=b * h))
        | surface
        | loads
        | alpha
        | bars
        | rng.choice([{}, compression, dict(Nu=-Vu * rng.choice([0.2, 0.2, 0.6, 12]))])
        | dict(fc=rng.choice([16, 21, 25, 30, 30, 45, 60, 100]), fy=rng.choice([300, 400, 400, 420, 420, 500, "S240"]))
        | maybe(rng, 0.3, lamb=rng.choice([0.75, 0.85, 0.92]))
        | maybe(rng, 0.2, per_row=rng.choice([1, 3, 4]))
        | maybe(rng, 0.1, shear_controlled=True)
    )
