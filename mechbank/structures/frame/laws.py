"""The laws that a frame's reactions and diagrams obey."""

from __future__ import annotations

from mechbank.solvers.formula.tree import terms_of
from mechbank.structures.frame.joints import cut_ends, joint_sums
from mechbank.structures.frame.solver import intensities
from mechbank.structures.laws import Law, diagrams_in
from mechbank.structures.plane.layout import PlaneLayout
from mechbank.structures.plane.statics import balance_laws, support_actions
from mechbank.structures.scheme import SolvedPart


def frame_laws(part: SolvedPart) -> list[list[Law]]:
    """The whole frame's equilibrium; and then each bar's and each joint's."""
    layout = part.layout
    assert isinstance(layout, PlaneLayout)
    if not part.reactions:
        return []
    pieces = {diagram.name: diagram.pieces for diagram in diagrams_in(part)}
    if not pieces:
        return [balance_laws(part, layout)]

    laws = []
    on_joints = {node: layout.loads_at(node) + support_actions(part, layout, node) for node in layout.nodes}
    for bar, geometry, n, q, m in zip(
        layout.scheme.bars, layout.geometry, *(pieces[key] for key in "NQM"), strict=True
    ):
        along, across = intensities(layout, bar)
        length = geometry.length
        laws.append(Law("bar_forces", (n.left, -along * length, -n.right), subject=bar.name))
        laws.append(Law("bar_forces", (q.left, across * length, -q.right), subject=bar.name))
        laws.append(Law("bar_moments", (m.left, q.left * length / 2, q.right * length / 2, -m.right), subject=bar.name))
        for end in cut_ends(bar, n, q, m):
            on_joints[end.node] += end.actions_on_joint(layout)
    for node, actions in on_joints.items():
        laws += [Law("joint", terms_of(each), subject=node) for each in joint_sums(layout, node, actions).values()]
    return [balance_laws(part, layout), laws]
