"""Drawn variants of the tasks that follow no manual, against PyNite, sectionproperties and numpy's eigenvalues."""

import math
from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from sectionproperties.pre.library import angle_section, tapered_flange_channel
from shapely import affinity, box, union_all

from mechbank.variants.catalogue import built_in
from mechbank.variants.task import Setting
from tests.course_variants import drawn
from tests.validation import pynite_oracle

WORDS = ("name", "type", "kind", "node", "bar", "bars", "cut", "holds", "shape", "toes", "heel")


def with_every_scheme(name):
    """A drawn variant, and drawn numbers on each other scheme as it is written."""
    task, variants = built_in(f"course/{name}"), drawn(name)
    settings = [Setting("", scheme, each.givens) for scheme, each in zip(task.schemes[1:], variants[1:], strict=False)]
    assert len(settings) + 1 == len(task.schemes) >= 4
    return [variants[0], *task.solve(settings)]


def in_numbers(data, givens):
    """A scheme's formulas are worked by Python, so that the oracle owes nothing to our parser."""
    if isinstance(data, dict):
        return {key: value if key in WORDS else in_numbers(value, givens) for key, value in data.items()}
    if isinstance(data, list):
        return [in_numbers(item, givens) for item in data]
    # A lone capital among a frame's hinges is the name of a node.
    return data if data.isupper() and data.isalpha() and data not in givens else round(eval(data, {}, dict(givens)), 9)


def described(variant):
    return in_numbers(variant.task.definition.data["member"] | variant.scheme.field.data, variant.givens)


def assert_agree(ours, theirs, **tolerance):
    assert ours == pytest.approx({name: theirs[name] for name in ours}, **tolerance)


def test_hinged_beams():
    for variant in with_every_scheme("hinged-beam"):
        beam = described(variant)
        theirs = pynite_oracle.solve_beam(beam | {"EI": 1e4})
        # A force on the hinge counts with the left part, so the hinge passes on the shear force just right of it.
        stations = {
            0,
            *(item[key] for item in (*beam["supports"], *beam["loads"]) for key in ("x", "from", "to") if key in item),
        }
        before = sum(x < beam["hinges"][0]["x"] for x in stations)
        assert_agree(variant.answers, theirs | {"V_H": theirs[f"Q_{before + 1}L"]}, abs=1e-3)


@pytest.mark.parametrize("name", ["frame", "truss"])
def test_frames_and_trusses(name):
    for variant in with_every_scheme(name):
        assert_agree(variant.answers, pynite_oracle.solve_frame_or_truss(described(variant)), abs=1e-5)


def test_heated_bars():
    for variant in with_every_scheme("bar-system"):
        givens = variant.givens
        bar = in_numbers(
            variant.task.definition.data["parts"]["bar"]["member"] | variant.scheme.field.data["bar"], givens
        )
        bar |= {"alpha": givens["alpha"], "segments": [each | {"area": 100 * each["area"]} for each in bar["segments"]]}
        ends = np.cumsum([each["length"] for each in bar["segments"]]).tolist()
        for item in (*bar["supports"], *bar["loads"]):
            item["x"] = min([0, *ends], key=lambda x, item=item: abs(x - item["x"]))
        theirs = pynite_oracle.solve_bar(bar)
        theirs |= {f"sigma_{n}": 1000 * theirs[f"N_{n}"] / each["area"] for n, each in enumerate(bar["segments"], 1)}
        ours = {
            name[4:]: value for name, value in variant.answers.items() if name.startswith(("bar.R", "bar.N", "bar.s"))
        }
        assert len(ours) == 7
        assert_agree(ours, theirs, rel=1e-6)


def test_a_bars_coefficients_are_those_of_its_right_hand_wall():
    """As the text prescribes, on mirrored bars too. Freed of that wall, the bar lengthens by the sum of N·l/(E·A)."""
    for variant in drawn("bar-system"):
        givens = variant.givens
        bar = in_numbers(variant.scheme.field.data["bar"], givens)
        (load,) = bar["loads"]
        start = unit = loaded = 0
        for segment in bar["segments"]:
            flexibility = segment["length"] / (givens["E"] * segment["area"] / 10)
            unit += flexibility
            loaded += load["fx"] * flexibility * (start < load["x"] - 1e-6)
            start += segment["length"]
        heated = givens["alpha"] * givens["dt"] * start
        ours = [variant.answers[f"bar.{name}"] for name in ("delta_11", "Delta_1F", "Delta_1t", "R_Bx")]
        assert ours == pytest.approx([unit, loaded, heated, -(loaded + heated) / unit])


def rod_forces(givens, load, misfit):
    """The beam is very stiff. A short rod is one whose anchor has been drawn back along it."""
    a, b, c, h, beta = givens["a"], givens["b"], givens["c"], givens["h"], math.radians(givens["beta"])
    plane, stations = pynite_oracle.Plane(), sorted((0, a, b, c))
    for x in stations:
        plane.node(f"n{x}", x, 0, "" if x else "xy")
    for left, right in pairwise(stations):
        plane.member(f"m{left}", f"n{left}", f"n{right}", bending=1e12, axial=1e12)
    for rod, foot, top in (("1", a, a), ("2", b, b + h / math.tan(beta))):
        plane.node(f"top{rod}", top, h, "xyr")
        plane.member(rod, f"n{foot}", f"top{rod}", axial=givens["E"] * givens[f"A_r{rod}"] / 10, pinned=(True, True))
    plane.model.def_node_disp("top2", "DX", misfit / 1000 * math.cos(beta))
    plane.model.def_node_disp("top2", "DY", misfit / 1000 * math.sin(beta))
    plane.load(f"n{c}", {"type": "force", "fy": -load})
    plane.solve()
    return [plane.end_forces(rod)[0][0] for rod in "12"]


def test_beams_on_rods():
    for variant in drawn("bar-system")[:4]:
        givens = variant.givens
        loaded, assembled = rod_forces(givens, givens["P"], 0), rod_forces(givens, 0, givens["delta"])
        both = rod_forces(givens, givens["P"], givens["delta"])
        stresses = [10 * force / givens[area] for force, area in zip(both, ("A_r1", "A_r2"), strict=True)]
        names = ("N_P1", "N_P2", "N_d1", "N_d2", "sigma_r1", "sigma_r2", "strong")
        ours = [variant.answers[f"rods.{name}"] for name in names]
        assert ours == pytest.approx([*loaded, *assembled, *stresses, float(max(stresses) <= 160)], rel=1e-4)


# From public copies of GOST 8240-97 and GOST 8509-93: h, b, s, t (mm), A, J_x, J_y; and b, t, A, J_x, i_min.
# The last two numbers of each row are the radii of the fillets, which the comparison with its outline confirms.
CHANNELS = [
    (140, 58, 4.9, 8.1, 15.6, 491, 45.4, 8, 3),
    (160, 64, 5.0, 8.4, 18.1, 747, 63.3, 8.5, 3.5),
    (180, 70, 5.1, 8.7, 20.7, 1090, 86.0, 9, 3.5),
    (200, 76, 5.2, 9.0, 23.4, 1520, 113, 9.5, 4),
    (220, 82, 5.4, 9.5, 26.7, 2110, 151, 10, 4),
    (240, 90, 5.6, 10.0, 30.6, 2900, 208, 10.5, 4),
]
ANGLES = [
    (80, 8, 12.30, 73.36, 1.57, 9, 3),
    (90, 8, 13.93, 106.11, 1.77, 10, 3.3),
    (100, 8, 15.60, 147.19, 1.98, 12, 4),
    (100, 10, 19.24, 178.95, 1.96, 12, 4),
    (110, 8, 17.20, 198.17, 2.18, 12, 4),
    (125, 10, 24.33, 359.82, 2.47, 14, 4.6),
]


def analysed(outline):
    section = Section(Geometry(outline).create_mesh(mesh_sizes=0, coarse=True))
    section.calculate_geometric_properties()
    return section


@cache
def channel(height):
    h, b, s, t, *_, root, toe = (size / 10 for size in next(row for row in CHANNELS if row[0] == 10 * height))
    return tapered_flange_channel(h, b, t, s, root, toe, math.degrees(math.atan(0.1)), 6).geom


@cache
def angle(width, thickness):
    b, t, *_, root, toe = (size / 10 for size in next(r for r in ANGLES if r[:2] == (10 * width, 10 * thickness)))
    return angle_section(b, b, t, root, toe, 6).geom


@pytest.mark.parametrize("row", range(6))
def test_the_profiles_agree_with_their_tables_and_their_outlines(row):
    ours = built_in("course/section").draw.dependent.apply({"channel": row + 1, "angle": row + 1}, lambda: 0.0)
    listed = [10 * ours[name] for name in ("h_U", "b_U", "s_U", "t_U")] + [
        ours[name] for name in ("A_U", "J_U1", "J_U2")
    ]
    assert listed == pytest.approx(CHANNELS[row][:7])
    least_radius = math.sqrt((ours["J_L"] - ours["J_xyL"]) / ours["A_L"])
    listed = [10 * ours["b_L"], 10 * ours["t_L"], ours["A_L"], ours["J_L"], least_radius]
    assert listed == pytest.approx(ANGLES[row][:5], rel=0.004)

    theirs = analysed(channel(ours["h_U"]))
    worked = {
        "A_U": theirs.get_area(),
        "z_U": theirs.get_c()[0],
        "J_U1": theirs.get_ic()[0],
        "J_U2": theirs.get_ic()[1],
    }
    theirs = analysed(angle(ours["b_L"], ours["t_L"]))
    worked |= {
        "A_L": theirs.get_area(),
        "z_L": theirs.get_c()[0],
        "J_L": theirs.get_ic()[0],
        "J_xyL": -theirs.get_ic()[2],
    }
    assert_agree(worked, ours, rel=0.005)


def placed(piece):
    if piece["shape"] == "channel":
        outline = affinity.rotate(channel(piece["h"]), {"right": 0, "up": 90, "left": 180, "down": 270}[piece["toes"]])
    elif piece["shape"] == "angle":
        flips = (-1 if piece["toes"] == "left" else 1, -1 if piece["heel"] == "top" else 1)
        outline = affinity.scale(angle(piece["b"], piece["t"]), *flips)
    else:
        outline = box(0, 0, piece["b"], piece["h"])
    outline = affinity.translate(outline, piece["x"] - outline.bounds[0], piece["y"] - outline.bounds[1])
    return outline.buffer(1e-5, join_style="mitre")


def test_built_up_sections():
    """The outlines have their fillets and sloping flanges, so the tables' rounding is all that differs."""
    for variant in with_every_scheme("section"):
        whole = union_all([placed(piece) for piece in described(variant)["cross_section"]]).simplify(1e-4)
        theirs, ours = analysed(affinity.translate(whole, -whole.bounds[0], -whole.bounds[1])), variant.answers
        names = ("A_sum", "x_C", "y_C", "J_x", "J_y", "J_xy", "J_max", "J_min", "i_max", "i_min")
        found = (theirs.get_area(), *theirs.get_c(), *theirs.get_ic(), *theirs.get_ip(), *theirs.get_rp())
        assert [ours[name] for name in names] == pytest.approx(found, rel=0.01)
        assert abs((ours["alpha_0"] - theirs.get_phi() + 45) % 90 - 45) < 0.5


def critical_force(rigidity, length, ends, count=8):
    """The least eigenvalue of a column of cubic elements. Each node has a deflection and a slope."""
    s = length / count
    scale = np.outer([1, s, 1, s], [1, s, 1, s])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale * rigidity / s**3
    tilting = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * scale / (30 * s)
    whole = np.zeros((2, 2 * count + 2, 2 * count + 2))
    for start in range(0, 2 * count, 2):
        whole[:, start : start + 4, start : start + 4] += (bending, tilting)
    held = {1: [0, 1], 2: [0, -2], 3: [0, 1, -2], 4: [0, 1, -2, -1]}[ends]
    stiffness, geometric = np.delete(np.delete(whole, held, 1), held, 2)
    return 1 / np.linalg.eigvals(np.linalg.solve(stiffness, geometric)).real.max()


def test_columns():
    cases = {(v.givens["ends"], v.givens["shape"], v.answers["euler"]): v for v in drawn("buckling")}
    assert len(cases) == 16
    for (ends, shape, _), variant in cases.items():
        b, h, t, length, force = (variant.givens[name] for name in ("b", "h", "t", "l", "F"))
        holes = (
            [box(t, t, b - t, h - t)] if shape == 1 else [box(x, t, x + (b - t) / 2, h - t) for x in (0, (b + t) / 2)]
        )
        section = analysed(box(0, 0, b, h).buffer(-1e-9, join_style="mitre") - union_all(holes))
        area, least = section.get_area(), section.get_ip()[1]
        # In kN and cm.
        elastic = 10 * critical_force(2e4 * least, 100 * length, ends) / area
        slenderness = math.pi * math.sqrt(2e5 / elastic)
        stress = elastic if elastic <= 200 else 310 - 1.14 * slenderness
        allowed = 16 * area * np.interp(slenderness, range(60, 121, 10), (0.86, 0.81, 0.75, 0.69, 0.6, 0.52, 0.45))
        theirs = {"A": area, "i_min": section.get_rp()[1], "lambda": slenderness, "sigma_cr": stress}
        theirs |= {"J_x": section.get_ic()[0], "J_y": section.get_ic()[1]}
        # The limit is the slenderness at which the elastic critical stress, which falls as its square, is 200 MPa.
        theirs |= {"lambda_lim": slenderness * math.sqrt(elastic / 200)}
        theirs |= {"mu": slenderness * theirs["i_min"] / (100 * length), "euler": float(elastic <= 200)}
        theirs |= {"F_cr": stress * area / 10, "phi": allowed / (16 * area), "F_allow": allowed}
        theirs |= {"n": theirs["F_cr"] / allowed, "stable": float(force <= allowed)}
        assert_agree(variant.answers, theirs, rel=0.004)


def test_states_of_stress():
    for variant in drawn("stress-state"):
        givens, alpha = variant.givens, math.radians(variant.givens["alpha"])
        # A clockwise shear stress on the right face points down.
        tensor = np.array([[givens["sigma_x"], -givens["tau_x"]], [-givens["tau_x"], givens["sigma_y"]]])
        normal, clockwise = np.array([math.cos(alpha), math.sin(alpha)]), np.array([math.sin(alpha), -math.cos(alpha)])
        (least, greatest), directions = np.linalg.eigh(tensor)
        third, second, first = np.linalg.eigvalsh(np.pad(tensor, (0, 1)))
        mises = math.sqrt(((first - second) ** 2 + (second - third) ** 2 + (third - first) ** 2) / 2)
        theirs = {
            "sigma_alpha": normal @ tensor @ normal,
            "tau_alpha": clockwise @ tensor @ normal,
            "R": (greatest - least) / 2,
            "sigma_max": greatest,
            "sigma_min": least,
            "alpha_0": (math.degrees(math.atan2(directions[1, 0], directions[0, 0])) + 45) % 90 - 45,
            "sigma_III": first - third,
            "sigma_IV": mises,
            "sigma_M": first - givens["k"] * third,
            "strong": float(mises <= givens["sigma_allow"]),
        }
        assert variant.answers == pytest.approx(theirs)


@pytest.mark.parametrize(
    ("name", "verdict"),
    [("bar-system", "rods.strong"), ("buckling", "euler"), ("buckling", "stable"), ("stress-state", "strong")],
)
def test_a_verdict_comes_out_each_way(name, verdict):
    assert 0.25 <= np.mean([variant.answers[verdict] for variant in drawn(name)]) <= 0.75
