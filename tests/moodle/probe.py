"""Driving the installed Moodle that MOODLE_DIR names. It writes to that site's database, so use a throwaway one."""

import json
import os
import subprocess
from pathlib import Path

import pytest

needs_moodle = pytest.mark.skipif(not os.environ.get("MOODLE_DIR"), reason="MOODLE_DIR names no installed Moodle")


def probe(file, *options, responses=None):
    """Import `file` with Moodle's own importer, attempt its questions, and return the probe's report."""
    if responses is not None:
        listed = Path(file).with_suffix(".responses")
        listed.write_text(json.dumps(responses), encoding="utf-8")
        options = (*options, f"--responses={listed}")
    script = Path(__file__).with_name("moodle_probe.php")
    done = subprocess.run(["php", script, "--attempt", *options, file], capture_output=True, encoding="utf-8")
    assert done.stdout.lstrip().startswith("{"), done.stdout + done.stderr
    return json.loads(done.stdout)
