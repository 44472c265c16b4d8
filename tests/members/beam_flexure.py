from tests.members import beams
from tests.support.corpus import maybe

COUNT = 600
CHANGE = ("Mu", "200", "1097 mm²")  # Rn = 2.588 MPa, ρ = 0.006837


def draw(rng):
    member, materials = beams.outline(rng), beams.materials(rng)
    d = member["h"] - rng.uniform(55, 95)
    share = rng.choice([0, 0.01, 0.05, 0.1, 0.17, 0.22, 0.3, 0.45]) * rng.uniform(0.8, 1.2)
    Mu = share * materials["fc"] * member["bw"] * d**2 * rng.choice([1, 1, 1, -1]) / 1e6
    axial = beams.axial_force(rng, member, materials)
    depths = dict(d=d) | maybe(rng, 0.2, dt=d + rng.choice([20, 50])) | ({} if axial else maybe(rng, 0.15, h=None))
    return (
        member
        | materials
        | dict(Mu=Mu)
        | axial
        | (depths if rng.random() < 0.85 else {})
        | maybe(rng, 0.5, d_comp=rng.uniform(45, 80))
        | maybe(rng, 0.15, db=rng.choice(["Φ20", "#8", 25]))
        | maybe(rng, 0.15, cover=30, db_stirrup="Φ12", aggregate=25)
    )
