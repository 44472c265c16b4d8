from itertools import product

from tests.support.corpus import maybe
from tests.support.verdicts import Relief, as_typed

COUNT = 280
CHANGE = ("lu", "4.5", "750 mm")  # max(600, 4500 / 6, 450)

TRIED = 20
CHOSEN = dict(legs_x="legs_x", legs_y="legs_y", s="s", s_mid="s_mid", lap="lst")
MEANS_NONE = dict(
    s_lap="the hoops along the lap are those between the zones",
    lo="the zones are as long as the sheet asks",
)
_SHEAR = ("section_size", "shear_", "middle_section_size", "middle_shear_", "stirrups_fit", "tie_clear", "spiral_clear")
RELIEFS = (
    Relief(("Pu_min",), _SHEAR, "18.7.6.2.1, 22.5.5.1: compression raises Vc", lambda given: given["Pu_min"] > 0),
    Relief(("Pu_min",), ("strong_column",), "18.7.3.2: below the balanced load, compression raises Mn"),
)


def typed_back(inputs, sheet):
    picks = {key: as_typed(sheet.values[result]) for key, result in CHOSEN.items() if result in sheet.values}
    if "s_lap" in inputs and "s_mid" not in inputs:
        picks.pop("s_mid", None)
    return "special_column", picks | inputs


def search(inputs, sheet):
    """A leg for every bar along x, any number along y, and the spacings from the closest up."""
    step = 25.4 if sheet.form.name == "us" else 25
    legs = [{}] if "D" in inputs else [dict(legs_x=inputs["ny"], legs_y=n) for n in range(2, inputs["nx"] + 1)]
    if "s" not in inputs or "s_mid" not in inputs:
        for each, steps in product(legs, (2, 3, 4, 6)):
            yield each | dict(s=steps * step, s_mid=steps * step) | inputs


def _section(rng):
    if rng.random() < 0.3:
        D = rng.choice([400, 500, 600, 800])
        return dict(D=D, n_bars=rng.choice([5, 8, 9, 12])) | maybe(rng, 0.5, transverse="spiral"), 0.785 * D * D, {}
    b, h = rng.choice([280, 400, 500, 600]), rng.choice([400, 500, 600, 750])
    nx, ny = rng.randint(2, 4), rng.randint(3, 5)
    return dict(b=b, h=h, nx=nx, ny=ny), b * h, dict(legs_x=rng.choice([ny, ny, 3, 2]), legs_y=rng.choice([nx, 2]))


def _joints(rng, moment):
    top, bottom = (moment * rng.uniform(0.3, 1.5) for _ in range(2))
    above = maybe(rng, 0.8, Mnc_above=moment) | maybe(rng, 0.6, share_top=0.5)
    below = maybe(rng, 0.8, Mnb_bot=bottom, Mnc_below=moment) | maybe(rng, 0.5, Mprb_bot=1.22 * bottom, share_bot=0.55)
    return (
        maybe(rng, 0.8, Mnb_top=top)
        | maybe(rng, 0.5, Mprb_top=1.22 * top)
        | (dict(top="roof") if rng.random() < 0.25 else above)
        | (dict(bottom="footing") if rng.random() < 0.25 else below)
        | (dict(splice="none") if rng.random() < 0.3 else maybe(rng, 0.4, lap=1100) | maybe(rng, 0.2, s_lap=50))
    )


def _sound(rng):
    """A column whose size and bars are in order, so that its hoops decide the verdict."""
    side, count = rng.choice([(500, 4), (600, 4), (600, 5), (700, 6)])
    Pu_max, moment = side**2 * rng.uniform(0.003, 0.008), side**3 * 2.5 / 1e6
    special = dict(Mnb_top=moment, Mnc_above=moment, bottom="footing") | maybe(rng, 0.5, lap=rng.choice([900, 1100]))
    return (
        dict(b=side, h=side, nx=count, ny=count, db=rng.choice([25, 28]), lu=rng.choice([2.6, 3.2, 4]))
        | dict(fc=30, fy=400, fyt=rng.choice([300, 400]), db_tie=rng.choice([10, 12, 14]))
        | dict(Pu_max=Pu_max, Pu_min=Pu_max * rng.choice([0.1, 0.5]))
        | rng.choice([special, dict(frame="intermediate")])
        | maybe(rng, 0.5, Vu=moment * rng.uniform(0.3, 2))
    )


def draw(rng):
    if rng.random() < 0.2:
        return _sound(rng)
    section, Ag, legs = _section(rng)
    fc = rng.choice([25, 30, 30, 40, 60, 75])
    squash = Ag * fc / 1e3
    Pu_max = squash * rng.choice([0.06, 0.15, 0.25, 0.38, 0.5]) * rng.uniform(0.8, 1.3)
    moment = Ag**1.5 * 4 / 1e6
    frame = dict(frame="intermediate") | maybe(rng, 0.5, Vu_omega=moment / 2) | maybe(rng, 0.5, s_first=50)
    spacings = dict(s=rng.choice([60, 100, 150])) | maybe(rng, 0.7, s_mid=rng.choice([75, 125, 200]))
    return (
        section
        | dict(lu=rng.choice([1.3, 2.6, 3.2, 3.2, 4.5]), db=rng.choice(["Φ20", "Φ25", 25, 28, "Φ36"]))
        | dict(fc=fc, fy=rng.choice([400, 400, 420, 520, 550]), fyt=rng.choice([400, 420, 500, 750]))
        | dict(Pu_max=Pu_max, Pu_min=Pu_max * rng.choice([-0.2, 0, 0.1, 0.4, 0.7, 1]))
        | dict(db_tie=rng.choice(["Φ10", "Φ12", 14, "Φ16"]))
        | (frame if rng.random() < 0.35 else _joints(rng, moment))
        | (legs | spacings if rng.random() < 0.5 else maybe(rng, 0.2, **legs))
        | maybe(rng, 0.7, Vu=moment * rng.uniform(-0.5, 0.8))
        | maybe(rng, 0.3, lo=rng.choice([500, 900]))
        | maybe(rng, 0.15, cover=rng.choice([30, 50, 105]))
        | maybe(rng, 0.12, under_wall=True)
        | maybe(rng, 0.1, lamb=0.8)
        | maybe(rng, 0.1, aggregate=25)
        | maybe(rng, 0.15, deduct_concrete=False)
    )
