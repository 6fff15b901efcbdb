"""Whole members under bsl and aij-2019, against the codes' formulas written out here, and seeded properties."""

import random
from math import hypot, pi, sqrt

import pytest

import shosa

E, G = 205000, 79000
EDITIONS = ["bsl", "aij-2019"]
F_OF = {"SN400B": 235, "SN490B": 325}


def f_c(edition, F, slenderness):
    x = slenderness / (1500 / sqrt(F / 1.5) if edition == "bsl" else sqrt(pi**2 * E / (0.6 * F)))
    return F * (1 - 0.4 * x**2) / (1.5 + x**2 / 1.5) if x <= 1 else (18 / 65 if edition == "bsl" else 0.277) * F / x**2


def of_an_h(edition, member):
    H, B, tw, tf = (member["section"][key] for key in ("H", "B", "tw", "tf"))
    F, d, forces = F_OF[member["steel"]], H - 2 * tf, member["forces"]
    A, Ix, Iy = 2 * B * tf + d * tw, (B * H**3 - (B - tw) * d**3) / 12, (2 * tf * B**3 + d * tw**3) / 12
    J, Iw, Z = (2 * B * tf**3 + d * tw**3) / 3, Iy * (H - tf) ** 2 / 4, 2 * Ix / H
    k, lb, m = 1.5 if forces["situation"] == "short-term" else 1, member["unbraced"], member["end_moment_ratio"]
    C = min(1.75 + 1.05 * m + 0.3 * m * m, 2.3)
    if edition == "bsl":
        i = sqrt((tf * B**3 + (H / 6 - tf) * tw**3) / 12 / (B * tf + (H / 6 - tf) * tw))
        fb = min(F / 1.5, max(F * (2 / 3 - 4 / 15 * (lb / i) ** 2 / (C * 1500**2 * 1.5 / F)), 89000 * B * tf / lb / H))
    else:
        lam = sqrt(F * Z / (C * sqrt(pi**4 * E * Iy * E * Iw / lb**4 + pi**2 * E * Iy * G * J / lb**2)))
        elastic, plastic = 1 / sqrt(0.6), 0.6 + 0.3 * m
        fb = F / (1.5 + (lam / elastic) ** 2 / 1.5) * (1 - 0.4 * max(lam - plastic, 0) / (elastic - plastic))
        fb = fb if lam <= elastic else F / (2.17 * lam**2)
    flexural = max(member["length"] / sqrt(Ix / A), member["length_weak"] / sqrt(Iy / A))
    twisting = pi * sqrt(E * (Ix + Iy) / (G * J + pi**2 * E * Iw / lb**2))
    ft, fs, fb, fc = k * F / 1.5, k * F / 1.5 / sqrt(3), k * fb, k * f_c(edition, F, max(flexural, twisting))
    n, b, by = abs(forces["N"]) * 1e3 / A, abs(forces["M"]) * 1e6 / Z, abs(forces["M_weak"]) * 1e6 * B / 2 / Iy
    web, flanges = abs(forces["V"]) * 1e3 / (d * tw), abs(forces["V_weak"]) * 1e3 * 1.5 / (2 * B * tf)
    limits = (15.5, 48) if edition == "bsl" else (0.53 * sqrt(E / 235), 1.6 * sqrt(E / 235))
    found = {"bending": b / fb, "bending-weak": by / ft, "shear": web / fs, "shear-weak": flanges / fs}
    found["combined-shear"] = hypot(n + b + by, sqrt(3) * max(web, flanges)) / ft
    found["width-thickness"] = max(B / 2 / tf / limits[0], d / tw / limits[1]) * sqrt(F / 235)
    if forces["N"] > 0:
        together = n / fc + b / fb + by / ft
        return found | {"compression": n / fc, "slenderness": flexural / 200, "axial-bending": together}
    lateral = n / ft + b / fb if edition == "bsl" else (b - n) / fb
    return found | {"tension": n / ft, "axial-bending": max((n + b) / ft, lateral) + by / ft}


def columns(seed, count):
    rng = random.Random(seed)
    for number in range(count):
        section = {"H": rng.randrange(300, 900), "B": rng.randrange(200, 400), "tw": rng.randint(8, 19)}
        forces = {"N": 1500, "M": 400, "M_weak": 30, "V": 300, "V_weak": 50}
        yield {
            "id": f"C{number}",
            "role": "column",
            "steel": rng.choice(list(F_OF)),
            "section": {"shape": "welded-i", **section, "tf": rng.randint(12, 36)},
            **{key: rng.randrange(1000, 14000) for key in ("length", "length_weak", "unbraced")},
            "end_moment_ratio": rng.uniform(-1, 1),
            "forces": {name: rng.uniform(-size, size) for name, size in forces.items()}
            | {"situation": rng.choice(["long-term", "short-term"])},
        }


def ratios(members, edition):
    result = shosa.check({"axial": "compression-positive", "members": members}, edition)
    return {one.id: {check.id: check.ratio for check in one.checks} for one in result.members}


@pytest.mark.parametrize("edition", EDITIONS)
def test_h_columns_under_every_force(edition):
    members = list(columns(1, 200))
    found = ratios(members, edition)
    for member in members:
        assert found[member["id"]] == pytest.approx(of_an_h(edition, member), rel=1e-9), member


def test_a_tube_column(check):
    """□-400×400×19 in BCR295, from its catalogue: A 277.2 cm², I 65390 cm⁴."""
    forces = {"N": 1620, "M": 470, "M_weak": 30, "situation": "short-term"}
    checks = check(steel="BCR295", section="BOX-400x400x19", length=4940, role="column", forces=forces)
    allowed = 1.5 * f_c("bsl", 295, 4940 / sqrt(65390e4 / 27720))
    compression = checks["compression"]
    assert (compression.stress, compression.limit) == pytest.approx((1620e3 / 27720, allowed), rel=0.005)
    assert (compression.demand, compression.resistance) == pytest.approx((1620e3, 27720 * allowed), rel=0.005)
    assert checks["bending"].limit == pytest.approx(295)
    assert checks["axial-bending"].ratio == pytest.approx(1620e3 / 27720 / allowed + 500e6 / 3269.5e3 / 295, rel=0.005)
    assert checks["width-thickness"].ratio == pytest.approx(400 / 19 / (48 * sqrt(235 / 295)))


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_pipe_takes_the_resultants_and_its_torsion(check, edition):
    D, t = 318.5, 10.3
    A, Z, ft = pi * (D - t) * t, pi * (D**4 - (D - 2 * t) ** 4) / (32 * D), 235 / 1.5
    forces = {"M": 30, "M_weak": -40, "V": 60, "V_weak": 80, "T": 20}
    checks = check(edition, section="P-318.5x10.3", forces=forces)
    tau = 100e3 / (A / 2) + 20e6 / (2 * pi * (D - t) ** 2 / 4 * t)
    assert {id: one.ratio for id, one in checks.items()} == pytest.approx(
        {
            "bending": 50e6 / Z / ft,
            "shear": tau * sqrt(3) / ft,
            "combined-shear": hypot(50e6 / Z, sqrt(3) * tau) / ft,
            "width-thickness": D / t / (100 if edition == "bsl" else 0.114 * E / 235),
        }
    )


def test_a_channel_has_the_formula_for_uniform_torsion_alone(check):
    checks = check(section="C-200x80x7.5x11", length=4000, forces={"M": 10})
    assert checks["bending"].limit == pytest.approx(89000 * 80 * 11 / (4000 * 200))


def test_an_angle_in_compression_pays_for_its_connection(check):
    """L-90x90x7, from JIS G 3192: i_v 1.77 cm, i_x 2.76 cm, centroid 2.46 cm from the back."""
    keys = {"section": "L-90x90x7", "length": 2500, "role": "brace", "forces": {"N": 20}}
    concentric = f_c("bsl", 235, 2500 / 17.7)
    assert check(connected="concentric", **keys)["compression"].limit == pytest.approx(concentric, rel=0.01)
    eccentric = 1 / (1 / concentric + (24.6 / 27.6) ** 2 / (235 / 1.5))
    assert check(**keys)["compression"].limit == pytest.approx(eccentric, rel=0.01)


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_angle_is_bent_by_the_resultant_in_the_worst_direction(check, edition):
    """L-90x90x7: I_u 148 cm⁴ with its tips 6.36 cm from that axis, I_v 38.3 cm⁴ with its heel 2.46√2 cm away."""
    forces = {"M": 0.6, "M_weak": -0.8, "V": 3, "V_weak": 4}
    checks = check(edition, section="L-90x90x7", length=5200, forces=forces)
    assert list(checks) == ["bending", "shear", "combined-shear", "width-thickness"]
    assert checks["bending"].stress == pytest.approx(1e6 * hypot(63.6 / 148e4, 24.6 * sqrt(2) / 38.3e4), rel=0.01)
    assert checks["bending"].limit <= (89000 * 7 / 5200 if edition == "bsl" else 235 / 1.5) * (1 + 1e-9)
    assert checks["shear"].stress == pytest.approx(1.5 * 5000 / (90 * 7))


def test_each_face_of_a_girder_with_unequal_flanges_meets_its_own_limit(check):
    section = {"shape": "welded-i", "H": 600, "tw": 12, "B_top": 300, "tf_top": 20, "B_bottom": 250, "tf_bottom": 16}
    plates = [(300, 20, 590), (12, 564, 298), (250, 16, 8)]
    y = sum(b * h * at for b, h, at in plates) / sum(b * h for b, h, _at in plates)
    inertia = sum(b * h**3 / 12 + b * h * (at - y) ** 2 for b, h, at in plates)
    hogging = check(section=section, unbraced=7000, forces={"M": -200})["bending"]
    assert hogging.stress == pytest.approx(200e6 * y / inertia)
    i = sqrt(16 * 250**3 / 12 / (250 * 16 + 84 * 12))
    assert hogging.limit == pytest.approx(235 * (2 / 3 - 4 / 15 * (7000 / i / 119.84) ** 2), rel=0.001)
    braced = check(section=section, unbraced=1000, forces={"M": 200})["bending"]
    assert (braced.stress, braced.limit) == pytest.approx((200e6 * y / inertia, 235 / 1.5))


SHAPES = [
    "H-500x200x10x16", "H-300x300x10x15", "C-200x80x7.5x11", "CT-150x300x10x15", "P-216.3x8.2",
    {"shape": "tube", "H": 250, "B": 200, "t": 9, "r": 22.5},
    {"shape": "welded-box", "H": 500, "B": 300, "tw": 12, "tf": 16},
    {"shape": "welded-i", "H": 700, "tw": 12, "B_top": 350, "tf_top": 22, "B_bottom": 150, "tf_bottom": 12},
    {"shape": "welded-i", "H": 700, "tw": 12, "B_top": 250, "tf_top": 19, "B_bottom": 300, "tf_bottom": 19},
    "L-100x100x10", "2L-75x75x9",
]  # fmt: skip
LENGTHS = ("length", "length_weak", "unbraced_top", "unbraced_bottom")


def assorted(seed, count):
    rng = random.Random(seed)
    for number in range(count):
        section = SHAPES[number % len(SHAPES)]
        sizes = {"N": 300, "M": 60, "M_weak": 8, "V": 80, "V_weak": 20}
        yield {
            "id": f"M{number}",
            "role": rng.choice(["column", "beam", "brace"]),
            "deflection_exempt": True,
            "steel": {"fyk": rng.choice([235, 325, 355]), "fu": 490},
            "section": section,
            **({"stitches": 600} if "2L" in str(section) else {}),
            **{key: rng.randrange(1500, 9000, 100) for key in LENGTHS},
            "ends": rng.choice(["pinned-pinned", "fixed-pinned", "fixed-free"]),
            "load_height": rng.choice(["centre", "centre", "top", "bottom"]),
            "end_moment_ratio": rng.uniform(-0.5, 1),
            "forces": {name: rng.uniform(-size, size) for name, size in sizes.items()} | {"situation": "short-term"},
        }


def worsened(member, rng):
    """By the name of the way."""
    length, force = rng.choice(LENGTHS), rng.choice([name for name in member["forces"] if name != "situation"])
    loaded = "pressed" if force == "N" else "loaded"
    yield "longer", {length: member[length] * rng.uniform(1.01, 1.5)}
    yield "weaker", {"steel": {**member["steel"], "fyk": member["steel"]["fyk"] * rng.uniform(0.88, 0.99)}}
    yield loaded, {"forces": {**member["forces"], force: member["forces"][force] * rng.uniform(1.01, 1.5)}}
    yield "lasting", {"forces": {**member["forces"], "situation": "long-term"}}
    yield "evener", {"end_moment_ratio": member["end_moment_ratio"] - rng.uniform(0, 0.5)}
    if member["load_height"] == "centre":
        yield "raised", {"load_height": "top"}
    if isinstance(member["section"], dict) and "tw" in member["section"]:
        yield "thinner", {"section": {**member["section"], "tw": member["section"]["tw"] * rng.uniform(0.8, 0.99)}}


def least_share(edition, way, check):
    """Of its former ratio that a check must keep. docs/members.md gives the reasons for those below 1."""
    if (way, check) in (("weaker", "width-thickness"), ("thinner", "slenderness"), ("pressed", "axial-bending")):
        return 0
    if way == "weaker" and check in ("compression", "bending", "axial-bending"):
        return 0.6 if edition == "bsl" and check != "compression" else 0.97
    return 0.98 if way == "thinner" and check != "shear" else 1 - 1e-9


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_worse_member_never_has_a_lower_ratio(edition):
    rng, members = random.Random(2), list(assorted(2, 132))
    worse = [{**one, **change, "id": f"{one['id']} {way}"} for one in members for way, change in worsened(one, rng)]
    found, lowered, raised = ratios(members + worse, edition), {}, set()
    for member in worse:
        original, way = member["id"].split()
        for check, after in found[member["id"]].items():
            before = found[original][check]
            raised |= {way} if after > before else set()
            if after < before * least_share(edition, way, check):
                lowered[member["id"], check] = (before, after)
    assert lowered == {}
    assert raised == {"longer", "weaker", "pressed", "loaded", "lasting", "evener", "raised", "thinner"}


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_member_turned_upside_down_has_the_same_ratios(edition):
    def flipped(entries):
        swap = {"top": "bottom", "bottom": "top"}
        return {"_".join(swap.get(word, word) for word in key.split("_")): one for key, one in entries.items()}

    members = [{**one, "load_height": "centre"} for one in assorted(3, 66) if isinstance(one["section"], dict)]
    turned = [
        flipped(one) | {"section": flipped(one["section"]), "forces": {**one["forces"], "M": -one["forces"]["M"]}}
        for one in members
    ]
    found, expected = ratios(turned, edition), ratios(members, edition)
    for id in expected:
        assert found[id] == pytest.approx(expected[id], rel=1e-9)
