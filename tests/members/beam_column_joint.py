from tests.support.corpus import maybe
from tests.support.verdicts import Relief

COUNT = 260
CHANGE = ("As_top", "4Φ22", "639.8 kN")  # T = 1.25 × 1520.5 × 400 = 760.3 kN, less 760.3 × (540 − 66.25/2) / 3200
MEANS_NONE = {
    "As_slab": "no slab bars pull with the beam's",
    "As_top_right": "the right beam has the left one's bars",
    "As_bot_right": "the right beam has the left one's bars",
    "ht": "no transverse beam is shallower than this one",
}
RELIEFS = [Relief(("Vcol",), ("joint_shear",), "Statics: the column's shear acts against the pull of the bars")]


def draw(rng):
    joint, level = rng.choice(["interior", "interior", "edge", "exterior", "exterior", "corner"]), "floor"
    hc, bc, h = rng.choice([350, 500, 600, 800]), rng.choice([400, 500, 600, 900]), rng.choice([400, 500, 600, 750])
    bw = bc - rng.choice([0, 100, 100, 150])

    def bars():
        named = f"{rng.randint(2, 5)}{rng.choice(['Φ16', 'Φ20', 'Φ20', 'Φ25', 'Φ28', '#7'])}"
        return rng.choice([named] * 8 + ["2Φ20+2Φ16", rng.choice([900, 1600])])

    inputs = dict(hc=hc, bc=bc, bw=bw, h=h, As_top=bars(), As_bot=bars())
    if rng.random() < 0.25:
        level = "roof"
        inputs |= maybe(rng, 0.3, column_stub=True)
    else:
        by_height = dict(storey_height=rng.choice([3, 3.6, 5]), d=h - 60)
        inputs |= rng.choice([by_height, by_height, by_height, dict(Vcol=60), {}])
    if joint in ("interior", "edge"):
        inputs |= maybe(rng, 0.3, As_top_right=bars()) | maybe(rng, 0.2, As_bot_right=bars()) | maybe(rng, 0.15, db=28)
        inputs |= maybe(rng, 0.2, bw=bc + rng.choice([50, 200]), offset=50)
    else:
        inputs |= maybe(rng, 0.4, cranked=True) | maybe(rng, 0.15, epoxy=True) | maybe(rng, 0.15, aggregate=25)
        inputs |= maybe(rng, 0.2, cover=45, stirrup="Φ12") | maybe(rng, 0.15, offset=(bc - bw) / 2)
        inputs |= maybe(rng, 0.15, db=rng.choice([20, "Φ25"]))
    legs = dict(legs_along=rng.randint(4, 6), legs_across=rng.randint(3, 6)) | maybe(rng, 0.3, hoops_per_level=2)
    return (
        inputs
        | dict(joint=joint, level=level, fc=rng.choice([22, 25, 30, 30, 40, 60, 75]), fy=rng.choice([400, 420, 500]))
        | maybe(rng, 0.3, frame="intermediate")
        | maybe(rng, 0.8, bt=hc * rng.choice([0.6, 0.8, 1]))
        | maybe(rng, 0.6, ht=h - rng.choice([0, 0, 100]))
        | maybe(rng, 0.9, column_bar=rng.choice(["Φ20", "Φ25", 36]))
        | maybe(rng, 0.9, hoop=rng.choice(["Φ10", "Φ12", "Φ14", "#4"]))
        | maybe(rng, 0.9, hoop_spacing=rng.choice([60, 100, 100, 150, 250]))
        | maybe(rng, 0.85, fyt=rng.choice([400, 400, 500, 750]))
        | maybe(rng, 0.85, **legs)
        | maybe(rng, 0.7, hx=rng.choice([150, 200, 300]))
        | maybe(rng, 0.8, Pu=rng.choice([500, 2000, 6000]))
        | maybe(rng, 0.15, As_slab=400)
        | maybe(rng, 0.15, lamb=rng.choice([0.75, 0.85]))
        | maybe(rng, 0.08, column_cover=rng.choice([50, 110]))
    )
