from tests.members import beam_shear
from tests.support.corpus import maybe

COUNT = 300
CHANGE = ("Vu", "360", "2 MPa")  # 360 000/(300 × 600)
CHOSEN = {"Av": "Av", "s": "s"}
MEANS_NONE = {
    "fc_beam": "The beam is of the slab's concrete",
    "bw": "The web is no wider than the joint",
    "As": "No end of the segment sags",
    "As_slab": "No end of the segment hogs",
}


def typed_back(inputs, sheet):
    return beam_shear.typed_back(inputs, sheet, "horizontal_shear")


def search(inputs, sheet):
    if "s" in inputs or inputs.get("Av") == 0:
        return []
    room = inputs["bv"] - 2 * inputs.get("cover", 40)
    return [dict(Av=0), *beam_shear.stirrups(inputs, sheet, room, 2 if room >= 50 else 1)]


def _segment(rng, bv, stress):
    lv = rng.choice([1.5, 3, 4.5])
    force = stress * bv * lv / 2
    As = max(force / 0.4, 50)
    steel = rng.choice([dict(As=As), dict(As=0.6 * As, As_slab=0.4 * As), dict(As_slab="6Φ16"), dict(As="4Φ25")])
    source = rng.choice([dict(Vuh=force * rng.choice([1, 1, -1])), steel | dict(fy=400), steel | dict(fy="S500")])
    return dict(lv=lv) | maybe(rng, 0.4, peak=rng.choice([1, 1.5])), source


def draw(rng):
    bv, d = rng.choice([120, 250, 300, 400, 1200]), rng.choice([350, 500, 800])
    stress = rng.choice([0.2, 0.35, 1, 1.8, 2.3, 3, 3.6, 5]) * rng.uniform(0.8, 1.2)
    where, load = dict(d=d), dict(Vu=stress * bv * d / 1e3 * rng.choice([1, 1, -1]))
    if rng.random() < 0.45:
        where, load = _segment(rng, bv, stress)
    ties = maybe(rng, 0.2, Av=rng.choice(["2Φ10", "2#4", 226]))
    if rng.random() < 0.45:
        given = dict(Av=rng.choice(["2Φ8", "2Φ12", "4Φ12", "Φ12", 400]), s=rng.choice([75, 150, 250, 450]))
        ties, load = given if rng.random() < 0.85 else dict(Av=0), maybe(rng, 0.85, **load)
    return (
        dict(bv=bv, hf=rng.choice([50, 80, 120, 200]))
        | where
        | load
        | ties
        | maybe(rng, 0.9, surface=rng.choice(["roughened", "roughened", "roughened", "smooth"]))
        | dict(fc=rng.choice([16, 21, 25, 25, 30, 30, 45]), fyt=rng.choice([300, 400, 400, 420, 420, 500, "S240"]))
        | maybe(rng, 0.4, fc_beam=rng.choice([22, 40, 60, 80]))
        | maybe(rng, 0.5, bf=bv + rng.choice([0, 400, 1500]))
        | maybe(rng, 0.15, bw=bv + rng.choice([-20, 100]))
        | maybe(rng, 0.25, lamb=rng.choice([0.75, 0.85, 0.92]))
        | maybe(rng, 0.15, cover=25)
        | maybe(rng, 0.1, tension=True)
        | maybe(rng, 0.15, wt=rng.choice([10, 40, 150]))
        | maybe(rng, 0.1, shear_controlled=True)
    )
