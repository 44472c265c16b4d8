from itertools import product

from tests.support.corpus import maybe
from tests.support.verdicts import Relief, as_typed

COUNT = 400
CHANGE = ("wu", "30", "222.5 kN")  # (478.0 + 316.8)/6 + 30 × 6/2

TRIED = 40
CHOSEN = dict(Av="Av", s="s", s_mid="s_mid", s_lap="s_lap", lap="lst", lo="lo")
MEANS_NONE = dict(
    As_top_right="both ends are alike",
    As_bot_right="both ends are alike",
    As_slab="no slab acts with the beam",
    bf="there is no flange",
    Av_mid="the legs are those of the ends",
    db="the smallest bar is among those given",
)
_SHEAR = ("section_size", "shear_strength", "stirrups_fit", "leg_spacing", "hoop_spacing")
_MIDDLE = ("middle_shear_strength", "middle_spacing", "leg_spacing", "section_size", "stirrups_fit")
RELIEFS = (
    Relief(("wu",), _SHEAR, "18.6.5.2(a): the concrete counts once gravity gives over half of the shear"),
    Relief(
        ("wu",), _MIDDLE, "Statics: `Vu` is at the face, and falls by `wu` over the zone", lambda given: "Vu" in given
    ),
    Relief(
        ("Pu_min",), _SHEAR + _MIDDLE, "18.6.5.2(b), 22.5.5.1: compression raises Vc", lambda given: given["Pu_min"] > 0
    ),
)


def typed_back(inputs, sheet):
    picks = {key: as_typed(sheet.values[result]) for key, result in CHOSEN.items() if result in sheet.values}
    return ("special_beam", picks | inputs) if "s" in picks else None


def search(inputs, sheet):
    """Every hoop, at the closest spacing that can be placed."""
    if "Av" in inputs and "s" in inputs:
        return
    form = sheet.form.name
    closest = "2 in" if form == "us" else "50 mm"
    sizes = ("#3", "#4", "#5") if form == "us" else ("Φ10", "Φ12", "Φ14", "Φ16")
    most = int((inputs["bw"] - 2 * inputs.get("cover", 40)) / 50) + 1
    hoops = [inputs["Av"]] if "Av" in inputs else [f"{n}{size}" for n, size in product(range(2, most + 1), sizes)]
    spacings = dict(s=closest if "s_mid" in sheet.values else inputs.get("s_mid", closest), s_mid=closest) | (
        dict(s_lap=closest) if inputs.get("splice") == "lap" else {}
    )
    if "Vc" in sheet.values:
        yield from (dict(Av=Av) | spacings | inputs for Av in hoops)


def _sound(rng):
    """A beam whose size and bars are in order, so that its hoops decide the verdict."""
    bw, h, top, bottom = rng.choice(
        [(300, 500, "3Φ20", "3Φ18"), (400, 600, "4Φ25", "4Φ20"), (500, 750, "5Φ25", "4Φ25")]
    )
    beam = dict(bw=bw, h=h, d=h - 68, ln=h * rng.choice([5, 8, 11]) / 1e3, fc=30, fy=rng.choice([400, 420]), fyt=400)
    drawn = dict(Av=rng.choice(["3Φ10", "4Φ12"]), s=100, s_mid=rng.choice([100, 200]))
    lapped = dict(splice="lap", As_top_cont=top, As_bot_cont=bottom) | maybe(rng, 0.6, lap=rng.choice([1150, 1300]))
    cut = dict(As_top_cont=rng.choice([bw * h / 500, top]), As_bot_cont=rng.choice([bw * h / 800, bottom]))
    return (
        beam
        | dict(As_top=top, As_bot=bottom)
        | maybe(rng, 0.8, wu=rng.choice([10, 25, 45]))
        | maybe(rng, 0.35, **drawn)
        | maybe(rng, 0.5, Vu=bw * rng.uniform(0.3, 1.2))
        | maybe(rng, 0.4, Mu_neg=bw * rng.uniform(0.2, 0.8), Mu_pos=bw * 0.2)
        | rng.choice([{}, cut, lapped, dict(frame="intermediate")])
    )


def draw(rng):
    if rng.random() < 0.3:
        return _sound(rng)
    bw, h = rng.choice([(240, 450), (300, 500), (400, 600), (400, 600), (500, 800), (800, 500)])
    d, ln = h - rng.uniform(55, 75), h * rng.choice([3.4, 6, 9, 9, 12, 12]) / 1e3
    fc = rng.choice([20, 25, 30, 30, 40, 75])
    size, count = rng.choice([10, 16, 20, 20, 25, 25, 28, 36]), rng.choice([2, 3, 4, 4, 5, 8])
    fewer = max(count - rng.choice([0, 1, 2]), 2)
    bars = dict(As_top=f"{count}Φ{size}", As_bot=f"{fewer}Φ{size}")
    continuous = dict(As_top_cont=f"2Φ{size}", As_bot_cont=f"{fewer}Φ{size}")
    splice = rng.choice(["none", "lap", "lap", "type1", "type2", "weld"])
    if splice == "lap" or rng.random() < 0.6:
        bars |= continuous | maybe(rng, 0.25, As_top_right=f"{count + 1}Φ{size}")
        bars |= maybe(rng, 0.1, As_bot_right=f"{fewer + 1}Φ{size}")
    elif rng.random() < 0.6:
        ratio = rng.choice([0.005, 0.012, 0.024, 0.08])
        bars = dict(As_top=ratio * bw * d) | maybe(rng, 0.7, As_bot=0.6 * ratio * bw * d) | maybe(rng, 0.6, db=size)
    elif rng.random() < 0.5:
        bars = {}

    if rng.random() < 0.3:
        frame = dict(frame="intermediate") | maybe(rng, 0.5, Vu_2E=rng.uniform(250, 500))
    else:
        frame = dict(splice=splice) | maybe(rng, 0.7 * (splice != "none"), x_splice=ln * rng.uniform(0.1, 0.5))
        if splice == "lap":
            frame |= maybe(rng, 0.5, lap=rng.choice([600, 1500]), s_lap=rng.choice([90, 125]), lapped="bottom")
    cover = {}
    if rng.random() < 0.3:
        Pu = bw * h * fc * rng.choice([0.03, 0.07, 0.15, 0.15, 0.35, 0.55, 1.2]) / 1e3
        frame |= dict(Pu=Pu) | maybe(rng, 0.6, Pu_min=Pu * rng.choice([1, 0.5, -0.3]))
        frame |= maybe(rng, 0.6 * ("frame" not in frame), hx=rng.choice([180, 300]), Ash="5Φ14", nl=12)
        cover = maybe(rng, 0.6 * (bw > 400), cover=105)
    hoops = rng.choice([{}, {}, dict(Av="4Φ12"), dict(Av=rng.choice(["2Φ8", "3Φ12", 300]), s=rng.choice([90, 150]))])
    if "s" in hoops:
        hoops |= maybe(rng, 0.7, s_mid=rng.choice([150, 300]), s_first=rng.choice([50, 75]), Av_mid="2Φ10")
        hoops |= maybe(rng, 0.3, lo=h * rng.choice([1.5, 2, 3.5]))
    return (
        dict(bw=bw, d=d, fc=fc, fy=rng.choice([400, 400, 420, 500]))
        | bars
        | frame
        | cover
        | hoops
        | maybe(rng, 0.95, h=h)
        | maybe(rng, 0.95, ln=ln)
        | maybe(rng, 0.9, wu=rng.choice([0, 15, 30, 60]))
        | maybe(rng, 0.93, fyt=rng.choice([340, 400, 400, 750]))
        | maybe(rng, 0.7, c1=500, c2=rng.choice([300, 600]), offset=rng.choice([0, 0, 100]))
        | maybe(rng, 0.5, Vu=rng.uniform(-300, 400))
        | maybe(rng, 0.5, Mu_neg=rng.uniform(-300, 300), Mu_pos=rng.uniform(30, 150))
        | maybe(rng, 0.15, bf=bw + 900, As_slab="6Φ10")
        | maybe(rng, 0.1, lamb=0.75)
    )
