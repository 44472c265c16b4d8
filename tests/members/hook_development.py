from tests.support.corpus import maybe

COUNT = 500
CHANGE = ("db", "Φ25", "338.1 mm")  # 400 × 25 / (5.4 × √30)
MEANS_NONE = {"tail_cover": "in a column, the hook lies against the far hoop"}


def draw(rng):
    db = rng.choice([10, 12, 16, 20, 20, 22, 25, 25, 28, 32, 36, 40])
    bars = dict(db=rng.choice([db, f"Φ{db}", f"Φ{db}", rng.choice(["#5", "#8", "#11"])]))
    hoops = dict(hoop=rng.choice(["Φ10", "Φ12", "#4", 8]), hoop_spacing=rng.choice([50, 60, 100, 150, 200]))
    hoops |= maybe(rng, 0.3, hoop_direction="perpendicular") | maybe(rng, 0.2, hoops_per_level=2)
    hoops |= maybe(rng, 0.6, first_hoop=rng.choice([20, 40, 80]))
    hoops = rng.choice([hoops, hoops, hoops, {}, dict(Ath=rng.choice([0, 314, "8Φ12"]))])
    if rng.random() < 0.5:
        bc = rng.choice([350, 400, 500, 700])
        support = dict(hc=rng.choice([300, 400, 500, 800]), bc=bc, bw=bc - rng.choice([0, 0, 50, 100]))
        support |= dict(n_bars=rng.randint(2, 6), column_bar=rng.choice(["Φ20", 25]), stirrup="Φ10", hoop="Φ10")
        support |= maybe(rng, 0.3, cranked=True) | maybe(
            rng, 0.2, offset=rng.choice([1, 0.4]) * (bc - support["bw"]) / 2
        )
        support |= maybe(rng, 0.2, cover=30, column_cover=45) | maybe(rng, 0.15, tail_cover=80)
    else:
        support = (
            maybe(rng, 0.8, n_bars=rng.randint(1, 6))
            | maybe(rng, 0.8, spacing=db * rng.choice([2, 3.3, 4.5, 6.5, 9]))
            | maybe(rng, 0.8, side_cover=rng.choice([40, 60, 70, 100, 250]))
            | maybe(rng, 0.6, in_core=True)
            | maybe(rng, 0.5, tail_cover=rng.choice([40, 55]))
            | maybe(rng, 0.75, l_available=db * rng.uniform(9, 30))
        )
    if rng.random() < 0.12:
        count = support.get("n_bars", 3) + 1
        bars, support["n_bars"] = dict(db=db, Ahs=f"1Φ{db}+{count - 1}Φ{db - 2}"), rng.choice([None, count])
    provided = round(0.7 * db**2 * (support.get("n_bars") or 1))
    steel = dict(As=provided, As_req=provided * rng.choice([0.4, 0.8, 0.8, 1.05]))
    return (
        bars
        | maybe(rng, 0.25, **steel, **maybe(rng, 0.8, location=rng.choice(["other", "other", "other", "yield"])))
        | support
        | hoops
        | dict(fc=rng.choice([16, 22, 25, 30, 30, 36, 45, 80]), fy=rng.choice([300, 400, 400, 420, 500, 600]))
        | maybe(rng, 0.25, hook=180)
        | maybe(rng, 0.15, epoxy=True)
        | maybe(rng, 0.15, lamb=rng.choice([0.75, 0.85]))
        | maybe(rng, 0.1, aggregate=25)
        | maybe(rng, 0.3, special_frame=True)
        | maybe(rng, 0.25, discontinuous_end=True, **maybe(rng, 0.7, top_cover=rng.choice([40, 80])))
    )
