"""The commands' help, and click's own messages, in the teacher's language.

Help is written in plain English where click expects it. `tools.update_messages` finds it by walking the commands.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from copy import copy
from importlib import import_module

import click

from mechbank.language.teacher import counted_translation, translation

_SPEAKING_MODULES = ("core", "decorators", "exceptions", "formatting", "parser", "types")


def translate_click() -> None:
    """click asks gettext, which knows only the system's language and catalogues. English is left as it is."""
    for name in _SPEAKING_MODULES:
        vars(import_module(f"click.{name}")).update(_=translation, ngettext=counted_translation)


def translated(command: click.Command) -> click.Command:
    """A copy: the commands are made once, before the language is known."""
    command = copy(command)
    command.help, command.epilog = _translated_text(command.help), _translated_text(command.epilog)
    command.params = [copy(parameter) for parameter in command.params]
    for option in _options(command):
        option.help = _translated_text(option.help)
    # click keeps the --help option that it made, in the language of that time.
    command._help_option = None
    if isinstance(command, click.Group):
        command.commands = {name: translated(each) for name, each in command.commands.items()}
    return command


def help_messages(command: click.Command) -> Iterator[str]:
    """All that `translated` looks up."""
    for text in (command.help, *(option.help for option in _options(command)), command.epilog):
        yield from _paragraphs(text or "")
    if isinstance(command, click.Group):
        for each in command.commands.values():
            yield from help_messages(each)


def _options(command: click.Command) -> list[click.Option]:
    return [parameter for parameter in command.params if isinstance(parameter, click.Option)]


def _translated_text(text: str | None) -> str | None:
    return text and "\n\n".join(map(translation, _paragraphs(text)))


def _paragraphs(text: str) -> list[str]:
    return [re.sub(r"\s*\n\s*", " ", paragraph.strip()) for paragraph in text.split("\n\n") if paragraph.strip()]
