"""A child process that takes requests on its standard input, and replies on its standard output.

It is no `multiprocessing` child, which on Windows would run the caller's script again.
"""

from __future__ import annotations

import os
import subprocess
import sys
from contextlib import suppress
from typing import BinaryIO


def start_child(module: str) -> subprocess.Popen[bytes]:
    """Runs the `serve` function of a module. On Windows it opens no console."""
    program = f"import sys; sys.path[:] = sys.argv[1:]; from {module} import serve; serve()"
    return subprocess.Popen(
        [sys.executable, "-c", program, *map(str, sys.path)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def stop_child(process: subprocess.Popen[bytes]) -> None:
    # Leaving the block closes the pipes and waits.
    with suppress(OSError), process:
        process.kill()


def pipe_for_replies() -> BinaryIO:
    """For the child. Whatever a library prints must not get among the replies."""
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    return replies
