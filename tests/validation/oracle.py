"""Beams, bars and shafts solved by anastruct's finite elements, which share nothing with mechbank's solvers.

A member is plain data in kN and m, laid out like a member file. A shaft is solved as the bar with EA = GJ.
"""

from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import cos, pi, radians, sin

from anastruct import SystemElements


@dataclass
class Solved:
    stations: list
    reactions: dict
    """By support: along x, along y, the moment."""
    shear: list
    moment: list
    axial: list
    """For each segment, the values at its two ends."""
    along: list
    across: list
    slope: list
    """For each station, how it moves."""


def stations_of(member):
    xs = [0, member["length"], *accumulate(portion["length"] for portion in member.get("segments", []))]
    for item in (*member.get("supports", []), *member["loads"], *member.get("sections", [])):
        xs += [item[key] for key in ("x", "from", "to") if key in item]
    return sorted({round(x, 9) for x in xs})


def intensity(member, x):
    covering = (load for load in member["loads"] if load["type"] == "udl" and load["from"] < x < load["to"])
    return sum(load.get("q", 0) + load.get("t", 0) for load in covering)


def portion_at(member, x):
    ends = accumulate(portion["length"] for portion in member["segments"])
    return next(portion for portion, end in zip(member["segments"], ends, strict=True) if end > x)


def section_constant(member, x):
    """The area in m², or the polar moment in m⁴; sizes are in mm."""
    portion = portion_at(member, x)
    if "area" in portion:
        return portion["area"] * 1e-6
    d, bore = portion["d"] / 1000, portion.get("bore", 0) / 1000
    if member["kind"] == "bar":
        return pi / 4 * (d**2 - bore**2)
    return (0.1 if member.get("section_factors") == "rounded" else pi / 32) * (d**4 - bore**4)


def point_load(load):
    """Along x, along y, the couple."""
    if load["type"] == "inclined_force":
        return load["f"] * cos(radians(load["angle_deg"])), load["f"] * sin(radians(load["angle_deg"])), 0
    return load.get("fx", 0) + load.get("t", 0), load.get("fy", 0), load.get("m", 0)


def solve(member):
    is_beam, xs = member["kind"] == "beam", stations_of(member)
    node = {x: number for number, x in enumerate(xs, start=1)}
    system = SystemElements(mesh=6)
    applied = {x: [0.0, 0.0, 0.0] for x in xs}
    spread = []
    for left, right in pairwise(xs):
        middle = (left + right) / 2
        modulus = 1000 * member.get("E", member.get("G", 0))
        rigidity = modulus * section_constant(member, middle) if modulus and member.get("segments") else 1e4
        element = system.add_element([[left, 0], [right, 0]], EA=rigidity, EI=member.get("EI", 1e4))
        q = intensity(member, middle)
        if is_beam and q:
            system.q_load(q, element, direction="y")
        # Along a bar, half of a segment's load at each of its nodes moves the nodes exactly.
        spread.append(0 if is_beam else q * (right - left) / 2)
        for x in (left, right):
            applied[x][0] += spread[-1]
    for load in member["loads"]:
        if load["type"] != "udl":
            x = round(load["x"], 9)
            applied[x] = [old + new for old, new in zip(applied[x], point_load(load), strict=True)]
    for x, (fx, fy, couple) in applied.items():
        system.point_load(node[x], Fx=fx, Fy=fy)
        system.moment_load(node[x], Tz=couple)
    held = {support["name"]: node[round(support["x"], 9)] for support in member["supports"]}
    for support in member["supports"]:
        add = {"fixed": system.add_support_fixed, "pin": system.add_support_hinged, "roller": system.add_support_roll}
        add[support["type"]](held[support["name"]])
    # An idle overhang, so that some node is free even when every station is held; anastruct also insists on a load.
    system.add_element([[xs[-1], 0], [xs[-1] + 1, 0]], EA=1e4, EI=member.get("EI", 1e4))
    system.point_load(len(xs) + 1, Fy=1e-30)
    system.solve(force_linear=True)
    return _read(system, xs, held, spread)


def _read(system, xs, held, spread):
    elements = [system.element_map[number] for number in range(1, len(xs))]
    moves = [system.get_node_displacements(number) for number in range(1, len(xs) + 1)]
    forces = {name: system.reaction_forces[number] for name, number in held.items()}
    return Solved(
        xs,
        {name: (force.Fx, -force.Fy, force.Tz) for name, force in forces.items()},
        [(-e.shear_force[0], -e.shear_force[-1]) for e in elements],
        [(-e.bending_moment[0], -e.bending_moment[-1]) for e in elements],
        [(e.axial_force[0] + half, e.axial_force[-1] - half) for e, half in zip(elements, spread, strict=True)],
        [move["ux"] for move in moves],
        [move["uy"] for move in moves],
        [-move["phi_z"] for move in moves],
    )
