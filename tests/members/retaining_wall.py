from calclib.provisions.bars import stock
from tests.support.corpus import maybe, run
from tests.support.results import failed, si
from tests.support.verdicts import as_typed

COUNT = 300
TRIED = 12
CHANGE = ("surcharge", "15", "1.531")  # 0.55 × (38.4 + 24 + 7.2 + 144) / (0.30726 × (18 × 4.5²/2 + 15 × 4.5))


def draw(rng):
    height = rng.choice([1.5, 2.5, 4, 5.5, 7])
    t = round(height * rng.choice([40, 90, 110]), -1) + 60
    B = round(height * rng.choice([0.35, 0.55, 0.7, 0.8, 0.9, 1.3]) + 0.3, 2)
    toe = round(rng.choice([0, 0.15, 0.3, 0.3, 0.5, 0.8, 1]) * (B - t / 1e3), 5)
    base, fill = round(height * rng.choice([50, 100, 130]), -1) + 150, rng.choice([0.3, 0.8])
    bars = {}
    for part in ("stem", "toe", "heel"):
        given = {f"db_{part}": rng.choice(["Φ12", "Φ16", "Φ20", "#8", "Φ40"])}
        bars |= rng.choice([{}, {}, {}, given, given | {f"s_{part}": rng.choice([100, 150, 200, 350])}])
    return (
        dict(stem_height=height, stem_thickness=t, base_width=B, toe=toe, base_thickness=base)
        | dict(gamma_soil=rng.uniform(16, 20), friction_angle=rng.uniform(28, 38), mu=rng.uniform(0.45, 0.7))
        | maybe(rng, 0.4, stem_top=min(t, rng.choice([200, 250])))
        | maybe(rng, 0.35, slope=rng.uniform(5, 22))
        | maybe(rng, 0.6, surcharge=rng.uniform(3, 25), **maybe(rng, 0.3, surcharge_resists=True))
        | maybe(rng, 0.3, toe_fill=fill, **maybe(rng, 0.7, passive_depth=fill))
        | maybe(rng, 0.8, qa=rng.choice([120, 200, 400]))
        | maybe(rng, 0.1, Ka=rng.uniform(0.3, 0.5))
        | maybe(rng, 0.2, gamma_concrete=25, FS_overturning_min=1.5, FS_sliding_min=2)
        | maybe(rng, 0.9, fc=rng.choice([21, 25, 30, 45, 75]), fy=rng.choice([340, 400, 420, 420, 500]))
        | bars
        | maybe(rng, 0.15, cover=40, base_cover=rng.choice([50, 80]))
        | maybe(rng, 0.2, db_horizontal=rng.choice(["Φ10", "Φ20"]))
        | maybe(rng, 0.15, s_horizontal=rng.choice([150, 500]), s_longitudinal=rng.choice([150, 500]))
    )


_LAYERS = ("stem", "toe", "heel")
CHOSEN = {name: name for name in ("s_horizontal", "s_longitudinal")}
CHOSEN |= {f"{key}_{layer}": f"{key}_{layer}" for layer in _LAYERS for key in ("db", "s")}
MEANS_NONE = dict(stem_top="The stem is even.", Ka="The pressure is Rankine's.")
_ALSO = dict(stem="joint_friction", toe="hook_length_stem", heel="reversed_moment_toe")
_NOT_OF_BARS = ("overturning", "sliding", "soil", "resultant", "factored", "concrete", "cover_base")


def search(inputs, sheet):
    """Every bar and spacing in each layer that fails, one layer after another. It keeps whatever fails least."""
    if "fc" not in inputs or any(name.startswith(_NOT_OF_BARS) for name in failed(sheet)):
        return
    step, best = 12.7 if sheet.form.name == "us" else 10, {}

    def faults(changes):
        tried = run("retaining_wall", inputs | changes, sheet.edition.name, sheet.form.name)
        return len(failed(tried)) if tried else 99

    for layer in _LAYERS:
        if f"s_{layer}" in sheet.values:  # typed in, so that a trial designs nothing
            best |= {f"db_{layer}": as_typed(sheet.values[f"db_{layer}"]), f"s_{layer}": si(sheet, f"s_{layer}")}
    for layer in _LAYERS:
        db, s = f"db_{layer}", f"s_{layer}"
        if s not in inputs and any(layer in name or name == _ALSO.get(layer) for name in failed(sheet)):
            bars = [inputs[db]] if db in inputs else [bar.name for bar in stock(sheet.form, 9, 36)]
            spacings = [k * step for k in (*range(4, 16), *range(16, 32, 3))]
            best = min((best | {db: bar, s: each} for bar in bars for each in spacings), key=faults)
            yield best
