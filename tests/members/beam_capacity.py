from tests.members import beams
from tests.support.corpus import maybe

COUNT = 700
CHANGE = ("fy", "300", "263.2 kN·m")  # 0.9 × 1963.5 × 300 × (535 − 77.0/2)
TRIED = 50
MEANS_NONE = beams.MEANS_NONE
RELIEFS = beams.RELIEFS


def draw(rng):
    member = beams.outline(rng)
    bw, d = member["bw"], member["h"] - rng.uniform(50, 90)
    As = bw * d * rng.choice([0.002, 0.006, 0.012, 0.025, 0.06]) * rng.uniform(0.7, 1.3)
    steel = dict(As=rng.choice([As, As, f"{max(round(As / 491), 1)}Φ25"]), d=d) | maybe(rng, 0.3, dt=d + 25)
    member |= maybe(rng, 0.15, cover=30, db_stirrup="Φ12", aggregate=25)
    steel |= maybe(rng, 0.4, As_comp=rng.choice([As * rng.uniform(0.3, 1), "5Φ20"]), d_comp=rng.uniform(40, 80))
    if rng.random() < 0.25:
        depths = [d, d - 45, d - 90, d / 2, 55][: rng.randint(1, 5)]
        steel = dict(layers=[dict(d=depth, As=rng.choice([As / 2, "2Φ16", "3#6"])) for depth in depths])
    Mu = As * 400 * d * rng.uniform(0.3, 1) * rng.choice([1, 1, -1]) / 1e6
    materials = beams.materials(rng)
    loads = maybe(rng, 0.85, Mu=Mu) | beams.axial_force(rng, member, materials)
    if loads.get("Nu", 0) < 0 and "layers" not in steel and rng.random() < 0.5:  # both faces share it
        loads["Mu"], steel = -loads["Nu"] * d / 1e4, steel | dict(As_comp="2Φ12", d_comp=60)
    return member | steel | materials | loads | ({} if "Nu" in loads else maybe(rng, 0.15, h=None))
