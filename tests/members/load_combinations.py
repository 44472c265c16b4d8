from tests.support.corpus import maybe

COUNT = 150
CHANGE = ("P_L", "700", "1880 kN")  # 1.2 × 600 + 1.6 × 700 + 0.5 × 80


def draw(rng):
    letter, scale = rng.choice([("P", 900), ("M", 300), ("w", 40), ("q", 8)])
    loads = [load for load in ("L", "Lr", "S", "R", "W", "E", "H", "T") if rng.random() < 0.4]
    loads += ["D"] if rng.random() < 0.9 or not loads else []
    return (
        {f"{letter}_{load}": round(scale * rng.uniform(-0.6, 1), 2) for load in loads}
        | maybe(rng, 0.3, wind_factor=rng.choice([1, 1.4, 1.6]))
        | maybe(rng, 0.5, reversible=True)
        | maybe(rng, 0.3, half_live=True)
        | maybe(rng, 0.5, permanent_soil=True)
    )
