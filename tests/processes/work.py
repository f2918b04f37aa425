"""Functions for the helper process, which must be able to import them."""

import os
import time

from mechbank.inputs.errors import MechbankError
from mechbank.language.teacher import teacher_language


def wait_for(helper):
    """A job does not wait for the helper to start, so a quick one would be done without it."""
    deadline = time.monotonic() + 120
    while not helper.is_idle():
        assert time.monotonic() < deadline and not helper.is_lost
        time.sleep(0.01)


def square_and_process(number):
    return number * number, os.getpid()


def language_and_process(_):
    return teacher_language(), os.getpid()


def refusing(number):
    if number in (2, 4):
        raise MechbankError(f"no {number}", "here")
    return number


def dying_away_from(parent, number):
    if os.getpid() != parent:
        os._exit(1)
    return number


def printing(number):
    print("noise", flush=True)
    return number


def long_text(number):
    return str(number) * 500_000
