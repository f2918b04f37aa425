"""Starting the app on loopback, and stopping it without leaving work half done."""

from __future__ import annotations

import logging
import socket
import sys
import threading
import webbrowser
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from waitress.server import BaseWSGIServer, create_server
from waitress.wasyncore import close_all

from mechbank.app.guards import MAX_REQUEST_BYTES
from mechbank.app.site import create_site
from mechbank.app.state import LOOPBACK, AppState
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.workspace import Workspace
from mechbank.language.teacher import tr

USUAL_PORT = 8765
"""Tried first, so that a tab that was left open works again after a new start."""


def serve(folder: Path, port: int | None, opens_browser: bool, started: Callable[[str], None]) -> None:
    """Runs until the teacher quits, or presses Ctrl-C. `started` is given the address, with the token."""
    with running(folder, port) as state, suppress(KeyboardInterrupt):
        started(state.address)
        if opens_browser:
            threading.Thread(target=webbrowser.open, args=[state.address], daemon=True).start()
        # On Windows a wait with no end cannot be interrupted.
        while not state.quitting.wait(0.5):
            pass


@contextmanager
def running(folder: Path, port: int | None) -> Iterator[AppState]:
    workspace = Workspace(folder)
    listener = _listening(port)
    state = AppState(workspace, listener.getsockname()[1])
    # A page of figures fills the queue for a moment, which is nothing to warn a teacher of.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    channels: dict[int, Any] = {}
    server = create_server(
        create_site(state), channels, sockets=[listener], threads=6, max_request_body_size=MAX_REQUEST_BYTES, ident=""
    )
    assert isinstance(server, BaseWSGIServer)
    threading.Thread(target=server.run, daemon=True).start()
    try:
        yield state
    finally:
        state.worker.stop()
        server.task_dispatcher.shutdown()
        # Its sockets may be closed only by its own thread.
        server.trigger.pull_trigger(lambda: close_all(channels))  # type: ignore[attr-defined]  # the stubs are wrong


def _listening(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return _bound(USUAL_PORT)
    try:
        return _bound(port or 0)
    except OSError as error:
        cause = tr("port {port} cannot be used ({reason}); leave out --port", port=port, reason=error.strerror)
        raise MechbankError(cause) from None


def _bound(port: int) -> socket.socket:
    listener = socket.socket()
    if sys.platform == "win32":
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
    else:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((LOOPBACK, port))
        listener.listen()
    except OSError:
        listener.close()
        raise
    return listener
