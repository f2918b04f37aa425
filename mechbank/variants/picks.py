"""What a teacher has picked from a task, as an assignment stores it under the task's ``only``.

A pick spells out its steps and its title, so it means the same whatever a later release calls its groups.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from mechbank.inputs.fields import Field
from mechbank.inputs.names import unprefixed
from mechbank.language import Text
from mechbank.solvers.steps import Step

_FIELD = "only"
_EARLIER = "asked_earlier"


@dataclass(frozen=True)
class Pick:
    """A group of one part's answers; or, with neither `kinds` nor `steps`, the whole part."""

    part: str
    """Empty in a task of one part."""
    group: str
    title: Text = field(compare=False)
    kinds: tuple[str, ...] = ()
    """Of a solver's results, whose names differ from scheme to scheme."""
    steps: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """As ``--only`` takes it."""
        return ".".join(filter(None, (self.part, self.group)))

    @property
    def is_whole_part(self) -> bool:
        return not self.kinds and not self.steps

    def takes(self, step: Step) -> bool:
        """`step` is one of this part's."""
        return self.is_whole_part or kind_of(step) in self.kinds or step.name in self.steps


def kind_of(step: Step) -> str:
    """The solver's group, but working stays with the result that it is asked to bear out."""
    if step.force_method:
        return "reactions"
    if step.group and unprefixed(step.name) == "Meq_max":
        return "Meq"
    return step.group


def with_picks(definition: Field, picks: Sequence[Pick], asked_earlier: Collection[str] = ()) -> Field:
    """With no picks, it is the whole task's definition."""
    if not picks and _FIELD not in definition:
        return definition
    data = {key: value for key, value in definition.data.items() if key not in (_FIELD, _EARLIER)}
    if picks:
        data[_FIELD] = [_record(pick) for pick in picks]
    if picks and asked_earlier:
        data[_EARLIER] = sorted(asked_earlier)
    return replace(definition, data=data)


def _record(pick: Pick) -> dict[str, object]:
    title = {"uk": pick.title.uk, "en": pick.title.en}
    return {"part": pick.part, "group": pick.group, "title": title, "kinds": [*pick.kinds], "steps": [*pick.steps]}


def stored_earlier(definition: Field) -> frozenset[str]:
    """The answers that earlier stages asked."""
    return frozenset(name.string() for name in definition.get(_EARLIER, []))


def stored_picks(definition: Field) -> tuple[Pick, ...]:
    picks = []
    for item in definition.get(_FIELD, []):
        kinds = tuple(kind.string() for kind in item["kinds"])
        steps = tuple(step.string() for step in item["steps"])
        picks.append(Pick(item["part"].string(), item["group"].string(), item["title"].text(), kinds, steps))
    return tuple(picks)
