"""What each answer is about, so that a class's answers can be pooled across schemes and tasks."""

from __future__ import annotations

from functools import lru_cache

from mechbank.inputs.names import unprefixed
from mechbank.language import Text, phrase
from mechbank.solvers.choices import Sizing
from mechbank.solvers.steps import Step
from mechbank.variants.problem import Part, Problem

_BY_GROUP = {
    "reactions": "reactions",
    "pulleys": "pulleys",
    "Q": "shear",
    "M": "moment",
    "N": "axial",
    "T": "torque",
    "sigma": "normal_stress",
    "tau": "shear_stress",
    "u": "displacement",
    "marked": "displacement",
    "phi": "twist",
    "deformations": "deformation",
    "deflections": "deflection",
    "areas": "section",
    "section": "section",
    "diameters": "sizing",
    "Mb": "combined",
    "Meq": "combined",
    "largest": "largest",
    "critical": "largest",
}


@lru_cache(maxsize=1024)
def topics_of(problem: Problem, task: str) -> dict[str, Text]:
    """By the names of the asked steps. A step with no kind and no heading over it goes by its label."""
    topics = {}
    for part in problem.parts:
        under_headings = _by_heading(part)
        for step in part.steps:
            if step.asked:
                topics[step.name] = _by_kind(step) or under_headings.get(step.name) or _by_itself(step, task)
    return topics


def _by_kind(step: Step) -> Text | None:
    if step.force_method:
        return phrase("topic_force_method")
    if step.of_extremum:
        return phrase("topic_extremum")
    if step.group in _BY_GROUP:
        return phrase(f"topic_{_BY_GROUP[step.group]}")
    return None


def _by_heading(part: Part) -> dict[str, Text]:
    """For the task's own steps. Tasks word the sizing of a member in many ways, and it is one topic."""
    written = part.plan.written_steps
    stages: list[list[Step]] = [[]]
    for step in part.steps:
        is_written = unprefixed(step.name) in written
        if step.heading or not is_written:
            stages.append([])
        if is_written:
            stages[-1].append(step)
    topics = {}
    for stage in filter(None, stages):
        is_sizing = part.layout is not None and any(isinstance(step.rule, Sizing) for step in stage)
        for step in stage:
            topics[step.name] = phrase("topic_sizing") if is_sizing else stage[0].heading
    return topics


def _by_itself(step: Step, task: str) -> Text:
    name = f"{task} {step.name}"
    return step.label or Text(name, name)
