from tests.support.corpus import maybe

COUNT = 300
CHANGE = ("wu", "30", "222.5 kN")  # (478.0 + 316.8)/6 + 30 × 6/2


def draw(rng):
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
    return (
        dict(bw=bw, d=d, fc=fc, fy=rng.choice([400, 400, 420, 500]))
        | bars
        | frame
        | cover
        | hoops
        | maybe(rng, 0.95, h=h)
        | maybe(rng, 0.92, ln=ln, wu=rng.choice([0, 15, 30, 60]))
        | maybe(rng, 0.93, fyt=rng.choice([340, 400, 400, 750]))
        | maybe(rng, 0.7, c1=500, c2=rng.choice([300, 600]), offset=rng.choice([0, 0, 100]))
        | maybe(rng, 0.5, Vu=rng.uniform(-300, 400), Mu_neg=rng.uniform(-300, 300), Mu_pos=rng.uniform(30, 150))
        | maybe(rng, 0.15, bf=bw + 900, As_slab="6Φ10")
        | maybe(rng, 0.1, lamb=0.75)
    )
