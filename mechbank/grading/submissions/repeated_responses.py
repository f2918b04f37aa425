"""Choosing among the responses that a student sent through an online form, task by task."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Literal

from mechbank.generators.assignment import Homework
from mechbank.grading.sheets import Answer, AnswerKey, Sheet
from mechbank.inputs.notices import Notice, notice, passed_over

Which = Literal["best", "first", "last"]
Answers = dict[AnswerKey, list[Answer]]
"""One response may answer a question twice, in two columns."""
Scorer = Callable[[Sheet], float]


def choose_responses(
    homework: Homework, responses: Mapping[int, Answers], which: Which, score: Scorer
) -> Iterator[tuple[AnswerKey, Answer] | Notice]:
    """`responses` are numbered in time. Yields the answers that count, and a notice for each response that does not."""
    student = homework.student.id
    for task in homework.variants:
        own = [{key: found for key, found in responses[n].items() if key[0] == task} for n in sorted(responses)]
        own = [answers for answers in own if answers]
        if not own:
            continue
        chosen = _chosen(homework, own, which, score)
        yield from ((key, answer) for key, found in chosen.items() for answer in found)
        for other in own:
            if other is chosen:
                continue
            place = next(iter(other.values()))[0].place
            # A later response may have been meant to mend one answer, and not to withdraw the rest.
            if lost := [quantity for _, quantity in other.keys() - chosen.keys()]:
                yield notice("response_has_more", place, student=student, task=task, read=", ".join(sorted(lost)))
            else:
                yield passed_over("response_not_counted", place, student=student, task=task, which=which)


def _chosen(homework: Homework, responses: list[Answers], which: Which, score: Scorer) -> Answers:
    if which != "best" or len(responses) == 1:
        return responses[0 if which == "first" else -1]

    def earned(answers: Answers) -> float:
        return score(Sheet(homework, {key: found[0] for key, found in answers.items()}))

    return max(reversed(responses), key=earned)
