from tests.support.corpus import maybe
from tests.support.verdicts import Relief

COUNT = 120
CHANGE = ("w_D", "40", "386.2 kN·m")  # hogging at B: 1.2 × (159.05 + 45.30) + 1.6 × 88.12
TRIED = 18
RELIEFS = [Relief(("w_D", "points", "by_span"), ("uplift",), "Statics: dead load beside a support holds it down")]


def draw(rng):
    count = rng.choice([1, 1, 2, 2, 3, 3, 3, 4, 4, 5]) if rng.random() < 0.96 else 12
    left, right = (rng.choice(["pinned", "pinned", "fixed", "free"]) for _ in range(2))
    lengths = [rng.choice([2, 4.5, 6, 6, round(rng.uniform(3, 9), 2)]) for _ in range(count)]
    for end, index in ((left, 0), (right, -1)):
        if end == "free":
            lengths[index] = rng.choice([1, 1.5, 3])

    def somewhere():
        span = rng.randrange(count)
        return span + 1, lengths[span] * rng.choice([0, 0.25, 0.5, 0.5, 1, round(rng.uniform(0.05, 0.95), 2)])

    def point():
        sizes = rng.choice([dict(P_D=40), dict(P_L=rng.uniform(5, 90)), dict(P_D=rng.uniform(5, 150), P_L=30)])
        return dict(zip(("span", "a"), somewhere(), strict=True)) | sizes

    def differing(span):
        return dict(span=span + 1) | maybe(rng, 0.5, more_D=8) | maybe(rng, 0.5, more_L=12.5) | maybe(rng, 0.6, I=1.7)

    span, x = somewhere()
    section = dict(influence=rng.choice(["moment", "shear"]), at_span=span) | maybe(rng, 0.7, at_x=x)
    support = dict(influence="reaction", at_support=rng.choice("AB" if count > 2 else "A"))
    near = dict(at_span=span, at_x=lengths[span - 1] * rng.choice([0.1, 0.92]))
    beside = dict(influence=rng.choice(["moment", "shear"]), at_support="A", at_span=1)
    return (
        dict(w_D=rng.choice([0, 12, 30, rng.uniform(5, 60), rng.uniform(5, 60)]))
        | dict(spans=[[length] for length in lengths], left=left, right=right)
        | maybe(rng, 0.85, w_L=rng.choice([5, 15, rng.uniform(2, 40)]))
        | maybe(rng, 0.55, points=[point() for _ in range(rng.randint(1, 4))])
        | maybe(rng, 0.4, by_span=[differing(span) for span in rng.sample(range(count), min(count, 2))])
        | maybe(rng, 0.25, hold_down=rng.choice([10, 200]))
        | rng.choice([{}, section, section, section, near, support, beside])
    )
