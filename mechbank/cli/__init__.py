"""The command line: options in, one job, its result out. Jobs are imported late, so that ``--help`` is instant."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from mechbank.cli.wording import translate_click, translated
from mechbank.language.system import chosen_language, system_language
from mechbank.language.teacher import speaking, teacher_language, tr, translation

_COMMANDS = (
    "app",
    "demo",
    "tasks",
    "solve",
    "issue",
    "export",
    "selftest",
    "grade",
    "decide",
    "moodle",
    "init",
    "check",
)


class _Commands(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        with speaking(chosen_language() or system_language()):
            if teacher_language() == "en":
                return super().main(*args, **kwargs)
            translate_click()
            return click.Group.main(translated(self), *args, **kwargs)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def invoke(self, ctx: click.Context) -> Any:
        from mechbank.inputs.errors import MechbankError

        try:
            return super().invoke(ctx)
        except MechbankError as error:
            _show_error(str(error))
        except click.UsageError as error:
            error.show()
            if error.ctx and error.ctx.command.epilog:
                click.echo(error.ctx.command.epilog, err=True)
        except BrokenPipeError:
            raise  # the reader, such as `head`, has had enough, and click ends quietly
        except OSError as error:
            _show_error(f"{error.filename}: {translation(str(error.strerror))}" if error.filename else str(error))
        except KeyboardInterrupt:
            click.echo("\n" + tr("Stopped. No file was left half-written."), err=True)
        raise click.exceptions.Exit(2)


def _show_error(message: str) -> None:
    click.echo(tr("Error: {message}", message=message), err=True)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="mechbank")
def commands() -> None:
    """Personal variants, Moodle quizzes and batch marking for engineering mechanics.

    Start with 'mechbank demo'. Each command has its own help, with an example: 'mechbank issue --help'.

    Exit status: 0 done; 1 done, but something needs your eye; 2 nothing done.
    """


for _name in _COMMANDS:
    commands.add_command(import_module(f"{__name__}.{_name}").command, _name)


def main() -> None:
    if sys.getfilesystemencoding() == "ascii" and not sys.flags.utf8_mode:
        # Under this locale Cyrillic arguments and file names are not text, and only a new start changes that.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    # The work is many small arrays: a pool of BLAS threads would only slow the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Formulas are many small objects that stay alive, so looking for garbage among them often finds none.
    gc.set_threshold(50_000)
    # Nor need they be taken apart one by one when the program ends, which would take up to half a second.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or a pipe gets UTF-8; a console keeps its own encoding and must not crash on a Greek letter.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
    commands(prog_name="mechbank")
