from calclib.provisions.bars import stock
from tests.support.corpus import maybe
from tests.support.results import failed

COUNT = 400
TRIED = 32
CHANGE = ("hf", "80", "3.065 kN/m²")  # 25 × (0.300 − 0.500 × 0.220/0.620)


def _section(rng):
    slab = rng.choice(["solid", "solid", "ribbed", "waffle", "box", "sphere"])
    if slab == "solid":
        return dict(slab=slab, h=rng.choice([100, 150, 200, 280, 450]))
    h = rng.choice([260, 320, 400])
    if slab == "sphere":
        D = h - rng.choice([90, 130])
        return dict(slab=slab, h=h, D=D, sr=D + rng.choice([5, 30, 40])) | maybe(rng, 0.4, shear_share=0.55)
    bw = rng.choice([80, 120, 150, 200])
    section = dict(slab=slab, h=h, bw=bw, sr=bw + rng.choice([400, 520, 700, 800]), hf=rng.choice([50, 70, 90]))
    return section | maybe(rng, slab == "box", hb=rng.choice([60, 80])) | maybe(rng, 0.3, w_formers=0.2)


def _spans(rng, slab, h):
    system = "one_way" if slab == "ribbed" else rng.choice(["one_way", "flat", "flat", "on_beams"])
    if system == "one_way":
        support = rng.choice(["simple", "one_end", "both_ends", "cantilever"])
        return dict(support=support) | maybe(rng, 0.85, span=h * rng.uniform(6, 24) / 1e3)
    ln = h * rng.uniform(18, 36) / 1e3
    spans = dict(system=system) | rng.choice([{}, dict(panel="interior"), dict(alpha_edge=rng.choice([0.5, 1.5]))])
    spans |= maybe(rng, 0.3, db_cross=rng.choice([0, 12]))
    if rng.random() < 0.1:
        return spans
    if system == "on_beams":
        spans |= dict(ln_short=ln * rng.uniform(0.55, 1), alpha_fm=rng.choice([0.1, 1, 1.6, 4]))
    drops = dict(l1=ln + 0.5, l2=ln, drop1=ln * rng.choice([0.3, 0.45]), drop2=0.4 * ln, drop_depth=0.3 * h)
    return spans | dict(ln=ln) | maybe(rng, 0.4, drop_panels=True, **drops)


def draw(rng):
    section = _section(rng)
    slab, h = section["slab"], section["h"]
    spans = _spans(rng, slab, h)
    hogging = spans.get("support") == "cantilever" or rng.random() < 0.3
    Mu = h**2 * rng.choice([0.1, 0.3, 0.6, 1.5, 4.5]) * rng.uniform(0.6, 1.3) / 1e3
    loads = maybe(rng, 0.9, Mu=-Mu if hogging else Mu)
    in_ribs = slab in ("ribbed", "waffle") and not (hogging and (loads or spans.get("support") == "cantilever"))
    amount = dict(n=rng.choice([1, 2, 3])) if in_ribs else dict(s=rng.choice([50, 120, 200, 400]))
    depth = dict(d=h - rng.choice([24, 35]))
    return (
        section
        | spans
        | loads
        | dict(fc=rng.choice([21, 25, 30, 45, 80]), fy=rng.choice([280, 340, 400, 400, 420, 500, 600]))
        | maybe(rng, 0.85, Vu=h * rng.uniform(0.02, 0.7 if slab == "solid" else 0.2) * rng.choice([1, 1, -1]))
        | rng.choice([{}, {}, dict(db="Φ12"), dict(db=rng.choice(["Φ10", "Φ16", "Φ25"])) | amount])
        | rng.choice([{}, {}, depth | dict(cover=25), depth, dict(cover=rng.choice([15, 30]))])
        | maybe(rng, 0.2, b=rng.choice([600, 2400]))
        | maybe(rng, 0.15, lamb=0.75, gamma_concrete=rng.choice([16, 19]))
        | maybe(rng, 0.4, bars_continue=True)
        | maybe(rng, 0.1, aggregate=25)
    )


_UP_TO_THE_BARS = {
    "flexural_depth",
    "bars_fit",
    "shear_strength",
    "cover",
    "given_cover",
    "bars_in_flange",
    "depth_reached",
}
CHOSEN = dict(db="db", s="s", n="n")
MEANS_NONE = dict(d="The bars lie as near the face as the cover lets them.", shear_share="No tests are counted on.")


def search(inputs, sheet):
    """Every bar, at every number or spacing."""
    if "s" in inputs or "n" in inputs or "Mu" not in inputs or not failed(sheet) <= _UP_TO_THE_BARS:
        return
    step = 12.7 if sheet.form.name == "us" else 10
    in_ribs = inputs["slab"] in ("ribbed", "waffle") and inputs["Mu"] > 0
    amounts = [dict(n=n) for n in range(1, 6)] if in_ribs else [dict(s=k * step) for k in range(3, int(460 / step))]
    for db in [inputs["db"]] if "db" in inputs else [bar.name for bar in stock(sheet.form, 9, 36)]:
        yield from (amount | dict(db=db) for amount in amounts)
