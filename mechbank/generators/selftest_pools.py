"""A self-test for Moodle to draw: pools of questions, of which an attempt takes one from each."""

from __future__ import annotations

from mechbank.bank.question import Bank, Question
from mechbank.generators.selftest import family_of, length_of_test

Family = list[Question]


def question_pools(bank: Bank, count: int | None) -> list[list[Question]]:
    """Every question is in one pool, and so is every family, so no attempt meets two that give each other away.

    The topics get pools in turn, as they get questions in `draw_test`.
    """
    count, topics = length_of_test(bank, count), _families_by_topic(bank)
    if count < len(topics):
        topics = [[family for topic in topics[start::count] for family in topic] for start in range(count)]
    shares = [0] * len(topics)
    for _ in range(count):
        with_room = [n for n, families in enumerate(topics) if shares[n] < len(families)]
        shares[min(with_room, key=lambda n: (shares[n], -len(topics[n])))] += 1
    return [pool for families, share in zip(topics, shares, strict=True) for pool in _dealt(families, share)]


def _families_by_topic(bank: Bank) -> list[list[Family]]:
    """A family that spans topics goes to the one that has most of it."""
    families: dict[tuple[str, str], Family] = {}
    for question in bank.questions.values():
        families.setdefault(family_of(question), []).append(question)
    topics: dict[str, list[Family]] = {topic: [] for topic in bank.topics}
    for family in families.values():
        own = [question.topic for question in family]
        topics[max(own, key=own.count)].append(family)
    return [listed for listed in topics.values() if listed]


def _dealt(families: list[Family], count: int) -> list[list[Question]]:
    """Into pools of about one size."""
    pools: list[list[Question]] = [[] for _ in range(count)]
    for family in sorted(families, key=len, reverse=True):
        min(pools, key=len).extend(family)
    return pools
