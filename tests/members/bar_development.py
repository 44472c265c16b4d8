from tests.support.corpus import maybe

COUNT = 400
CHANGE = ("db", "Φ25", "1124 mm")  # 400 × 1.3 × 25 / (1.1 × √30 × (37.5 + 10.47) / 25)
MEANS_NONE = {
    "spacing": "one bar, or one bundle, has no neighbour",
    "cb": "it follows from the cover and the spacing",
    "cover": "the simplified length of 25.4.2.3 is taken, which holds for any cover",
}


def draw(rng):
    db = rng.choice([10, 12, 16, 20, 20, 22, 25, 25, 28, 32, 36, 40])
    detail = rng.choice(["straight", "straight", "lap", "lap", "headed"])
    bundle = 1 if detail == "headed" else rng.choice([1, 1, 1, 1, 2, 3, 4])
    bars = dict(detail=detail, db=rng.choice([db, f"Φ{db}", f"Φ{db}", rng.choice(["#5", "#8"])]))
    bars |= dict(n_bars=bundle * rng.choice([1, 1, 2, 3, 4, 5]), member=rng.choice(["beam", "column", "slab"]))
    spacing = dict(spacing=db * rng.choice([2.2, 3.3, 4.5, 5.5, 7.5, 12]))
    available = dict(l_available=db * rng.uniform(10, 90))
    bars |= rng.choice([spacing, available, spacing | available, spacing | available])
    bars |= maybe(rng, 0.85, cover=rng.choice([20, 40, 50, 60, 75, 110]))
    bars |= dict(s=rng.choice([75, 100, 150, 300])) | maybe(rng, 0.5, Atr=rng.choice(["2Φ10", "4Φ12", 100]))
    if detail == "headed":
        bars |= maybe(rng, 0.7, Abrg=db**2 * rng.choice([3, 4, 4, 5, 8])) | maybe(rng, 0.4, side_cover=130)
        bars |= maybe(rng, 0.6, in_core=True, Att=rng.choice(["2Φ10", "6Φ12"]))
    else:
        bars |= dict(bundle=bundle) | maybe(rng, 0.5, stress=rng.choice(["tension", "compression"]))
        bars |= maybe(rng, 0.5, top_bar=False) | maybe(rng, 0.1, cb=db * rng.choice([0.9, 1.1]))
        bars |= maybe(rng, 0.35, method="simplified", min_stirrups=rng.random() < 0.5)
        bars |= maybe(rng, 0.15, spiral=True) | maybe(rng, 0.7, tie=rng.choice(["Φ10", "#4", 14]))
        bars |= maybe(rng, 0.15, hoops=True)
        bars |= maybe(rng, 0.55, As=2000, As_req=rng.choice([700, 900, 1600, 2100]))
    if detail == "lap":
        bars |= maybe(rng, 0.6, spliced=50, staggered=rng.random() < 0.5) | maybe(rng, 0.4, side_by_side=False)
        bars |= maybe(rng, 0.8, hc=rng.choice([400, 700]), bc=400) | maybe(rng, 0.4, legs_h=4, legs_b=3)
    return (
        bars
        | dict(fc=rng.choice([16, 20, 25, 30, 30, 36, 45, 80]), fy=rng.choice([300, 400, 400, 420, 500, 550, 690]))
        | maybe(rng, 0.6, location=rng.choice(["other", "other", "other", "support", "yield", "seismic"]))
        | maybe(rng, 0.25, epoxy=True)
        | maybe(rng, 0.12, lamb=rng.choice([0.75, 0.85]))
        | maybe(rng, 0.1, aggregate=25)
    )
