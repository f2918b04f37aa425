"""What tests in several folders need."""

import json
from functools import cache
from pathlib import Path

import yaml
from click.testing import CliRunner

from mechbank.cli import commands
from mechbank.inputs.fields import parse_yaml
from mechbank.variants.catalogue import read_definition

DATA = Path(__file__).parent / "data"
PARTICIPANTS = DATA / "moodle" / "participants.csv"


def run(*arguments, status=0):
    """Run a command as a user would, and insist on its exit status."""
    result = CliRunner().invoke(commands, [str(argument) for argument in arguments], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def run_json(*arguments, status=0):
    return json.loads(run(*arguments, "--json", status=status).stdout)


def task_from(text):
    """A task, or a single beam, bar or shaft, from YAML text or from data."""
    source = text if isinstance(text, str) else json.dumps(text)
    return read_definition("own", parse_yaml(source, "own.yaml"))


@cache
def worked_example(example_id):
    return next(example for example in _examples() if example["id"] == example_id)


@cache
def _examples():
    text = (DATA / "worked-examples.yaml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["examples"]
