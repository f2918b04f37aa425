"""Moodle's marking of numeric answers, written again from its documented behaviour, for tests that have no Moodle."""

import math
import re

from lxml import etree

_PHP = {
    name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "sqrt", "log", "pow")
}
_PHP |= {"abs": abs, "max": max, "min": min, "pi": lambda: math.pi, "__builtins__": {}}


def questions(*paths):
    """Each question with the path of its category."""
    for path in paths:
        category = None
        for element in etree.parse(path).getroot():
            if element.get("type") == "category":
                category = element.findtext("category/text")
            else:
                yield category, element


def datasets(question):
    return {
        definition.findtext("name/text"): [item.findtext("value") for item in definition.iter("dataset_item")]
        for definition in question.iter("dataset_definition")
    }


def alternatives(question, item=0):
    """(value, tolerance, fraction) for a calculated or numerical question."""
    values = {name: column[item] for name, column in datasets(question).items()}
    for answer in question.findall("answer"):
        value = eval(re.sub(r"\{(\w+)\}", lambda name: f"({values[name[1]]})", answer.findtext("text")), _PHP)
        scale = abs(value) if answer.findtext("tolerancetype") == "1" else 1
        yield value, float(answer.findtext("tolerance")) * scale, int(answer.get("fraction")) / 100


def cloze_fields(question):
    """For a number box (value, tolerance, fraction); for a drop-down each option's words with its fraction."""
    for kind, field in re.findall(r"\{1:(NUMERICAL|MULTICHOICE):([^}]*)\}", question.findtext("questiontext/text")):
        if kind == "MULTICHOICE":
            yield {words: int(percent) / 100 for percent, words in re.findall(r"%(\d+)%([^~]+)", field)}
            continue
        found = (re.match(r"%(\d+)%([^:]+):([^#]+)", option).groups() for option in field.split("~"))
        yield [(float(value), float(tolerance), int(percent) / 100) for percent, value, tolerance in found]


def fraction(options, typed):
    return next((share for value, tolerance, share in options if abs(typed - value) <= tolerance), 0)
