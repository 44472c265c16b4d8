from tests.support.corpus import maybe

COUNT = 210
CHANGE = ("fy", "420", "0.866")  # 875 × 1500/1400 kN over 0.75 × 3436 mm² × 420 MPa

MEANS_NONE = {"Av": "There are no vertical bars.", "Ah": "There are no horizontal bars."}


def arch(rng, a, z, P):
    nodes = dict(A=(0, 0), B=(rng.uniform(1.8, 2.6) * a, 0), C=(a, z))
    return nodes, "A-B A-C B-C", dict(A="xy", B="y"), dict(C=(rng.choice([None, 0.1 * P]), -P))


def trapezoid(rng, a, z, P):
    """A mechanism, which only equal loads suit. A diagonal braces it, and a second is one too many."""
    nodes = {"1": (0, 0), "2": (3 * a, 0), "T1": (a, z), "T2": (2 * a, z)}
    members = "1-2 1-T1 T1-T2 T2-2" + rng.choice(["", "", "", "", " 1-T2", " 1-T2", " 1-T2 2-T1"])
    return nodes, members, {"1": "xy", "2": "y"}, dict(T1=(None, -P), T2=(None, -P * rng.choice([1, 1, 1, 1.5])))


def panels(rng, a, z, P):
    nodes = dict(A=(0, 0), B=(a, 0), D=(3 * a, 0), E=(a, z), F=(2 * a, z))
    loads = dict(F=(None, -P)) | maybe(rng, 0.3, B=(None, -P / 3)) | maybe(rng, 0.2, A=(None, -P / 5))
    return nodes, "A-B B-D A-E E-B E-F B-F F-D", dict(A="xy", D="y"), loads


def bracket(rng, a, z, P):
    nodes = dict(A=(0, z), B=(0, 0), C=(a, z))
    return nodes, "C-A B-C", dict(A="xy", B="xy"), dict(C=(rng.choice([0, 0.2 * P]), -P))


def crossed(rng, a, z, P):
    nodes = dict(A=(0, 0), B=(a, 0), C=(0, z), D=(a, z))
    return nodes, "A-D B-C C-D A-B", dict(A="xy", B="y"), dict(C=(None, -P), D=(None, -P))


def detailed(rng):
    """A tied arch with everything given, and near its limits."""
    ends = [dict(tie=name, end="hook", beyond=rng.choice([300, 700, 700]), layers=2) for name in ("A-B", "B-A")]
    tie = dict(name="A-B", w=rng.choice([60, 200, 200, 250]), As=rng.choice(["8Φ20", "8Φ25"]), place="boundary")
    return (
        dict(b=500, fc=30, fy=400, Av="2Φ14", sv=200, Ah="2Φ14", sh=200, supports=[["A", "xy"], ["B", "y"]])
        | dict(nodes=[["A", 0, 0], ["B", 3200, 0], ["C", 1600, 1200]], loads=[["C", 0, -rng.uniform(600, 1700)]])
        | dict(members=[tie, dict(name="A-C"), dict(name="B-C")], anchors=ends)
        | dict(plates=[["A", rng.choice([120, 400, 400])], ["B", 400], ["C", 500, rng.choice([100, 200, 200])]])
        | rng.choice([dict(cover=65), dict(s_end=rng.choice([50, 60, 100]))])
    )


def draw(rng):
    if rng.random() < 0.2:
        return detailed(rng)
    b, z = rng.choice([300, 500, 650]), rng.choice([700, 1200, 1800])
    P = b * z * rng.uniform(0.2, 1.6) / 1e3
    shape = rng.choice([arch, arch, arch, arch, trapezoid, trapezoid, panels, bracket, bracket, crossed])
    nodes, members, supports, loads = shape(rng, round(z * rng.uniform(0.6, 1.9)), z, P)
    sized, bars = rng.choice([0, 0.7, 1, 1]), rng.choice(["1Φ32", "2Φ25", "4Φ20", "6Φ25", "3#8+2#6"])
    rows = [
        dict(name=name)
        | maybe(rng, sized, w=rng.uniform(0.12, 0.35) * z)
        | maybe(rng, sized, As=bars)
        | maybe(rng, 0.7, place=rng.choice(["interior", "interior", "boundary", "joint", "tension"]))
        for name in members.split()
    ]
    plates = [
        dict(node=node, lb=rng.choice([300, 450]))
        | maybe(rng, 0.4, wn=0.2 * z)
        | maybe(rng, 0.3, bp=0.7 * b, A2=rng.uniform(1, 4) * 450 * b)
        for node in supports | loads
        if rng.random() < sized
    ]
    anchors = [
        dict(tie=name, end=rng.choice(["hook", "hook", "bottom", "top"]), beyond=rng.choice([200, 700, 1500]))
        | maybe(rng, 0.4, layers=2)
        | maybe(rng, 0.3, hoops="8Φ12")
        for name in (rows[0]["name"], "-".join(rows[0]["name"].split("-")[::-1]))
        if "As" in rows[0] and rng.random() < 0.6
    ]
    return (
        dict(b=b, fc=rng.choice([21, 30, 30, 45]), fy=rng.choice([400, 400, 420, 500, 600]), members=rows)
        | dict(nodes=[dict(name=name, x=x, y=y) for name, (x, y) in nodes.items()])
        | dict(supports=[dict(node=node, fix=fix) for node, fix in supports.items()])
        | dict(loads=[dict(node=node, Fx=Fx, Fy=Fy) for node, (Fx, Fy) in loads.items()])
        | dict(plates=plates, anchors=anchors)
        | maybe(rng, 0.7, Av=rng.choice([0, "2Φ12", "2Φ16", "4Φ16"]), sv=rng.choice([150, 200, 350]))
        | maybe(rng, 0.5, Ah=rng.choice(["2Φ10", "2Φ16"]), sh=rng.choice([150, 200]))
        | maybe(rng, 0.5, cover=rng.choice([50, 70]))
        | maybe(rng, 0.15, lamb=0.75)
        | maybe(rng, 0.15, epoxy=True)
        | maybe(rng, 0.15, restrained=True)
    )
