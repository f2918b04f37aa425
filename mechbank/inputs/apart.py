"""Running a reader in a child process, where a crash, a hang or a lack of memory costs only the one file.

One child serves file after file, and is replaced only when it has died.
"""

from __future__ import annotations

import atexit
import faulthandler
import os
import pickle
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import NoticeError, NoticeLimitError, notice, notice_of
from mechbank.language.teacher import speaking, teacher_language
from mechbank.processes.child import pipe_for_replies, start_child, stop_child

Result = TypeVar("Result")

_GRACE_SECONDS = 5


class _Child:
    def __init__(self) -> None:
        self.parent = os.getpid()
        self.is_late = False
        self.process = start_child(__name__)
        atexit.register(self.close)

    def is_usable(self) -> bool:
        return self.parent == os.getpid() and not self.is_late and self.process.poll() is None

    def ask(self, request: object, seconds: float) -> Any:
        """The reply, or None if the child died or ran out of time."""
        assert self.process.stdin and self.process.stdout
        timer = threading.Timer(seconds, self._give_up)
        timer.start()
        reply = None
        try:
            with suppress(OSError, EOFError, pickle.UnpicklingError):
                pickle.dump(request, self.process.stdin)
                self.process.stdin.flush()
                reply = pickle.load(self.process.stdout)
        finally:
            timer.cancel()
            if reply is None:
                self.close()
        return reply

    def _give_up(self) -> None:
        self.is_late = True
        self.process.kill()

    def close(self) -> None:
        atexit.unregister(self.close)
        if self.parent == os.getpid():
            stop_child(self.process)


_child: _Child | None = None
_turn = threading.Lock()


def read_apart(reader: Callable[[bytes, str], Result], data: bytes, place: str, seconds: float, memory: int) -> Result:
    """What ``reader(data, place)`` gives or raises. `reader` is a module's function; `memory` is in bytes."""
    global _child
    with _turn:
        if _child and not _child.is_usable():
            _child.close()
            _child = None
        child = _child = _child or _Child()
        reply = child.ask((reader, data, place, seconds, memory, teacher_language()), seconds)
    if reply is None and child.is_late:
        raise NoticeLimitError(notice("too_slow", place, seconds=seconds))
    if reply is None:
        raise NoticeLimitError(notice("reader_stopped", place))
    result, error = reply
    if error:
        raise error
    return cast(Result, result)


def serve() -> None:
    """The child's whole life: it ends when its parent closes the pipe."""
    replies = pipe_for_replies()
    while True:
        try:
            reader, data, place, seconds, memory, lang = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        # A parent that was killed can no longer stop a reader that hangs.
        faulthandler.dump_traceback_later(seconds + _GRACE_SECONDS, exit=True)
        _cap_memory(memory)
        with speaking(lang):
            pickle.dump(_outcome(reader, data, place), replies)
        replies.flush()
        faulthandler.cancel_dump_traceback_later()


def _outcome(reader: Callable[[bytes, str], object], data: bytes, place: str) -> tuple[object, NoticeError | None]:
    try:
        return reader(data, place), None
    except NoticeError as error:
        return None, error
    except MechbankError as error:
        return None, NoticeError(notice_of(error).at(error.place or place))
    except MemoryError:
        return None, NoticeLimitError(notice("reader_stopped", place))
    except Exception as error:
        return None, NoticeError(notice("reader_failed", place, read=f"{type(error).__name__}: {error}"))


def _cap_memory(size: int) -> None:
    if sys.platform == "linux":
        import resource

        _, ceiling = resource.getrlimit(resource.RLIMIT_AS)
        allowed = size if ceiling == resource.RLIM_INFINITY else min(size, ceiling)
        resource.setrlimit(resource.RLIMIT_AS, (allowed, ceiling))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
