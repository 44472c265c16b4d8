"""What the flexure calculators' random members share."""

from tests.support.corpus import maybe


def materials(rng):
    return dict(fc=rng.choice([16, 21, 25, 28, 30, 40, 55, 65, 80]), fy=rng.choice([280, 400, 420, 500, 600, 720]))


def span(rng, h):
    supports = ["simple", "one_end", "both_ends", "cantilever"]
    return maybe(rng, 0.4, span=h * rng.uniform(4.5, 19) / 1e3, support=rng.choice(supports))


def outline(rng):
    bw, h = rng.choice([200, 250, 300, 400, 700]), rng.choice([250, 400, 500, 600, 800, 1000])
    hf, bf = rng.choice([60, 100, 150]), bw * rng.uniform(1.2, 5)
    slab = dict(
        ln=h * rng.uniform(3, 4.4) / 1e3 if rng.random() < 0.5 else rng.uniform(3, 9), sw=rng.uniform(500, 4000)
    )
    flange = rng.choice(
        [
            {},
            {},
            {},
            dict(hf=hf, bf=bf),
            dict(hf=hf, **slab),
            dict(hf=hf, bf=bf, shape="isolated"),
            dict(hf=hf, bf=bf, shape="ell"),
            dict(hf=hf, bf=bf, shape="ell", **slab),
        ]
    )
    options = maybe(rng, 0.25, deduct_concrete=False) | maybe(rng, 0.3, waive_minimum=True)
    return dict(bw=bw, h=h) | flange | options | span(rng, h)


def axial_force(rng, member, materials):
    share = rng.choice([-0.15, -0.05, -0.02, 0.03, 0.08]) * rng.uniform(0.6, 1.2)
    return maybe(rng, 0.25, Nu=share * materials["fc"] * member["bw"] * member["h"] / 1e3)
