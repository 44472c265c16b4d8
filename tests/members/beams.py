"""What the flexure calculators' random members share."""

from calclib import calculators
from tests.support.corpus import maybe
from tests.support.verdicts import Relief

MEANS_NONE = {
    "span": "With no span, the flange is taken to be within the limits that a span sets, and the sheet says so.",
    "bf": "The slab is there over the whole effective width.",
}


def _is_heavy_and_pulled(inputs):
    As = inputs.get("As")
    return inputs["Nu"] < 0 and isinstance(As, float) and As > 0.03 * inputs["bw"] * inputs["h"]


RELIEFS = (
    Relief(("Nu",), ("flexural_strength",), "Table 21.2.2: tension raises φ of heavy steel", _is_heavy_and_pulled),
    Relief(("Nu",), ("strain_limit",), "Table 21.2.2: tension raises the strain", lambda inputs: inputs["Nu"] < 0),
    Relief(("Mu",), ("other_face",), "Statics: the moment takes the tension off the other face"),
)


def materials(rng):
    return dict(fc=rng.choice([16, 21, 25, 28, 30, 40, 55, 65, 80]), fy=rng.choice([280, 400, 420, 500, 600, 720]))


def span(rng, h):
    supports = ["simple", "one_end", "both_ends", "cantilever"]
    length = h * rng.uniform(4.5, 19) / 1e3
    braces = maybe(rng, 0.3, lb=length * rng.choice([0.5, 1]))
    return maybe(rng, 0.4, span=length, support=rng.choice(supports), **braces)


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


def as_capacity(inputs, layers):
    """The same beam and loads, with these (depth, bars)."""
    shared = set(calculators.find("beam_capacity").inputs.fields) - {"d", "dt", "d_comp"}
    rows = [dict(d=depth, As=bars) for depth, bars in layers]
    return "beam_capacity", {key: each for key, each in inputs.items() if key in shared} | dict(layers=rows)


def typed_back(inputs, sheet):
    if "As_prov" not in sheet.values:
        return None
    size = {name: sheet.results[name] for name in ("bw", "h") if name in sheet.results}
    return as_capacity(
        inputs | size, [(each.depth.quantity, str(each.area.notation)) for each in sheet.sketch["layers"]]
    )
