"""The groups that a part's answers fall into: a solver's kinds of result, the task's headings, or single answers."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from mechbank.inputs.names import unprefixed
from mechbank.language import Text, phrase, phrasebook
from mechbank.solvers.choices import Sizing
from mechbank.solvers.steps import Step, default_symbol
from mechbank.variants.picks import Pick, kind_of
from mechbank.variants.problem import Part

_ARTICLES = ("a", "an", "the")
_FOR_SIZING = ("sizing", "section")
"""Tasks head the sizing of a member in many ways, and these names find them all."""


@dataclass(frozen=True)
class AnswerGroup:
    pick: Pick
    other_names: tuple[str, ...] = ()


def groups_of(part: Part) -> list[AnswerGroup]:
    """In the order of solving."""
    written = part.plan.written_steps
    groups: dict[str, AnswerGroup] = {}
    heading = Text()
    for step in part.steps:
        is_written = unprefixed(step.name) in written
        # A heading of the task's own stands until the next one, or until a solver takes over.
        heading = (step.heading or heading) if is_written else Text()
        if step.asked and (group := _group_with(step, part, heading, is_written)):
            name = group.pick.group
            groups[name] = _joined(groups[name], group) if name in groups else group
    return list(groups.values())


def slug(heading: str) -> str:
    """``The solid shaft (steel)`` is ``solid-shaft``."""
    opening = re.split(r"[:(]", heading.casefold())[0]
    words = re.findall(r"\w+", re.sub("['’ʼ]", "", opening))
    return "-".join(word for word in words if word not in _ARTICLES)


def _group_with(step: Step, part: Part, heading: Text, is_written: bool) -> AnswerGroup | None:
    """The step's group, with only this step in it."""
    if not is_written and (kind := kind_of(step)):
        key = f"group_{kind}"
        title = phrase(key) if key in phrasebook("en") else Text(kind, kind)
        return AnswerGroup(Pick(part.plan.name, kind, title, kinds=(kind,)))
    if name := slug(heading.en):
        is_sizing = part.layout is not None and isinstance(step.rule, Sizing)
        other_names = (slug(heading.uk), *(_FOR_SIZING if is_sizing else ()))
        return AnswerGroup(Pick(part.plan.name, name, _plain(heading), steps=(step.name,)), other_names)
    if step.is_open_choice:
        return None  # It is no question by itself, and comes with the answers that depend on it.
    title = _plain(step.label) or Text(step.symbol, step.symbol)
    return AnswerGroup(Pick(part.plan.name, unprefixed(step.name), title, steps=(step.name,)))


def _joined(group: AnswerGroup, more: AnswerGroup) -> AnswerGroup:
    kinds = tuple(dict.fromkeys((*group.pick.kinds, *more.pick.kinds)))
    pick = replace(group.pick, kinds=kinds, steps=(*group.pick.steps, *more.pick.steps))
    return AnswerGroup(pick, (*group.other_names, *more.other_names))


def _plain(text: Text) -> Text:
    """With no marks of formulas: ``$sigma_1$`` is σ1."""

    def letters(formula: re.Match[str]) -> str:
        bare = re.sub(r"[\\{}]", "", formula[1] or formula[2])
        return re.sub(r"[A-Za-z]\w*", lambda name: default_symbol(name[0]).replace("_", ""), bare)

    uk, en = (re.sub(r"\$+([^$]+)\$+|\\\((.+?)\\\)", letters, words) for words in (text.uk, text.en))
    return Text(uk, en)
