"""The numbers that Word puts before the items of a list: in a self-test's answers they name the question."""

from __future__ import annotations

import re

from mechbank.inputs.documents.packages import Element, attribute, below, children, count_in

_LEVELS = 9
_HIGHEST = 10_000


class Lists:
    def __init__(self, numbering: Element, styles: Element) -> None:
        self._plans = {attribute(plan, "abstractNumId"): plan for plan in children(numbering, "abstractNum")}
        self._lists = {attribute(item, "numId"): item for item in children(numbering, "num")}
        self._of_style = {attribute(s, "styleId"): below(s, "pPr", "numPr") for s in children(styles, "style")}
        self._counts: dict[str, dict[int, int]] = {}
        self._begun: set[str] = set()

    def label(self, paragraph: Element) -> str:
        """Call it for each paragraph in turn. Bullets and letters give no label."""
        item = below(paragraph, "pPr", "numPr")
        if item is None:
            item = self._of_style.get(attribute(below(paragraph, "pPr", "pStyle"), "val"))
        list_id = attribute(below(item, "numId"), "val")
        depth = count_in(attribute(below(item, "ilvl"), "val"), 0, _LEVELS)
        plan_id = attribute(below(self._lists.get(list_id), "abstractNumId"), "val")
        level = _at_depth(self._plans.get(plan_id), "lvl", depth)
        if attribute(below(level, "numFmt"), "val") != "decimal":
            return ""
        # Lists of one plan share their count, unless one says that it starts again.
        counts = self._counts.setdefault(plan_id, {})
        restart = below(_at_depth(self._lists[list_id], "lvlOverride", depth), "startOverride")
        if restart is not None and list_id not in self._begun:
            counts[depth] = count_in(attribute(restart, "val"), 1, _HIGHEST)
        elif depth in counts:
            counts[depth] += 1
        else:
            counts[depth] = count_in(attribute(below(level, "start"), "val"), 1, _HIGHEST)
        self._begun.add(list_id)
        for deeper in range(depth + 1, _LEVELS):
            counts.pop(deeper, None)
        pattern = attribute(below(level, "lvlText"), "val")[:40]
        return re.sub("%([1-9])", lambda slot: str(counts.get(int(slot[1]) - 1, 1)), pattern) + " "


def _at_depth(element: Element | None, name: str, depth: int) -> Element | None:
    return next((child for child in children(element, name) if attribute(child, "ilvl") == str(depth)), None)
