"""Two short ways to write a built-in question's options: a value with its slips, and a list of matching pairs."""

from __future__ import annotations

from mechbank.bank.numeric_options import WRONG_OFFERED
from mechbank.bank.placeholders import ALWAYS_ROUNDED, Values
from mechbank.bank.question import Option
from mechbank.inputs.fields import Field
from mechbank.inputs.names import tidy
from mechbank.language import Text


def numeric_options(item: Field) -> tuple[Option, ...]:
    """The key first. Each is a placeholder, so it is worked out with the rest of the question."""
    mark = ALWAYS_ROUNDED if item.is_set("rounded") else ""
    formulas = [mark + field.string() for field in (item["value"], *item["slips"])]
    unit = Text()
    if "unit" in item:
        unit = _unit(item["unit"])
    return tuple(Option(_quantity(formula, unit)) for formula in formulas)


def _unit(item: Field) -> Text:
    """A unit that mechbank knows, or words in each language."""
    if isinstance(item.data, dict):
        return item.text()
    return Text(item.unit().shown("uk"), item.unit().shown("en"))


def _quantity(formula: str, unit: Text) -> Text:
    """English sets the per cent sign close to its number."""
    gap = "" if unit.en == "%" else " "
    return Text(f"{{{formula}}} {unit.uk}".strip(), f"{{{formula}}}{gap}{unit.en}".strip())


def matching_options(item: Field) -> tuple[tuple[Option, ...], list[Values]]:
    """The options, key first, and the cases that fill them.

    A case asks about one pair, and offers the answers of those after it. Answers under `wrong` match nothing.
    """
    pairs = [pair.only("given", "answer") for pair in item["pairs"]]
    answers = [tidy_text(pair["answer"]) for pair in pairs]
    unmatched = [Option(tidy_text(field)) for field in item.get("wrong", [])]
    offered = min(len(answers), WRONG_OFFERED + 1 - len(unmatched))
    names = ["answer", *(f"other{n}" for n in range(1, offered))]
    cases: list[Values] = []
    for start, pair in enumerate(pairs):
        in_turn = answers[start:] + answers[:start]
        cases.append({"given": tidy_text(pair["given"]), **dict(zip(names, in_turn, strict=False))})
    options = [Option(Text(f"{{{name}}}", f"{{{name}}}")) for name in names]
    return (*options, *unmatched), cases


def tidy_text(item: Field) -> Text:
    text = item.text()
    return Text(tidy(text.uk), tidy(text.en))
