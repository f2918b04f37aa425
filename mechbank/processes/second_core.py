"""Sharing a job's work with a helper process, since Python's threads use only one core.

The helper only saves time. It is given functions that change no file, and whatever it fails at is done here instead:
results and errors are the same with it and without.
"""

from __future__ import annotations

import gc
import io
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from importlib import import_module
from queue import Empty, SimpleQueue
from typing import IO, Any, TypeVar

from mechbank.language.teacher import speaking, teacher_language
from mechbank.processes.child import pipe_for_replies, start_child, stop_child

Item = TypeVar("Item")
Result = TypeVar("Result")

_LENGTH_BYTES = 8
_FAILED = b""
"""The reply to a request that raised an error."""


class Helper:
    """Requests are answered in order. Threads carry only their bytes, so nothing is pickled while it is changing."""

    def __init__(self, modules: Sequence[str]) -> None:
        self.is_lost = False
        self.is_taken = False
        self.answered = 0
        """How many results it has given."""
        self._unanswered = 0
        self._process = start_child(__name__)
        self._requests: SimpleQueue[bytes | None] = SimpleQueue()
        self._replies: SimpleQueue[bytes | None] = SimpleQueue()
        # One pickler for all requests remembers what it has sent, so a task or a solved scheme goes over only once.
        self._pickled = io.BytesIO()
        self._pickler = pickle.Pickler(self._pickled, pickle.HIGHEST_PROTOCOL)
        self._threads = [
            _in_thread(_write_all, self._requests, self._process.stdin),
            _in_thread(_read_all, self._process.stdout, self._replies),
        ]
        self.ask(_import_all, modules)

    def is_idle(self) -> bool:
        """Whether it has started, and has finished all that an interrupted job asked. Such replies are dropped."""
        while self._unanswered and self.has_reply():
            self.reply()
        return not self._unanswered and not self.is_lost

    def ask(self, function: Callable[[Item], object], item: Item) -> None:
        self._unanswered += 1
        try:
            self._pickler.dump((function, item, teacher_language()))
        except (pickle.PicklingError, AttributeError, TypeError, RecursionError):
            self.is_lost = True
            return
        self._requests.put(self._pickled.getvalue())
        self._pickled.seek(0)
        self._pickled.truncate()

    def has_reply(self) -> bool:
        return self.is_lost or not self._replies.empty()

    def reply(self) -> list[Any]:
        """Waits for the oldest request's result. The list is empty if there is none."""
        self._unanswered -= 1
        while not self.is_lost:
            # On Windows a wait with no time limit cannot be stopped by Ctrl+C.
            with suppress(Empty):
                data = self._replies.get(timeout=0.2)
                self.is_lost = data is None
                if not data:
                    break
                self.answered += 1
                return [pickle.loads(data)]
        return []

    def close(self) -> None:
        self._requests.put(None)
        self._process.kill()
        for thread in self._threads:
            thread.join()
        stop_child(self._process)


def _in_thread(function: Callable[..., None], *arguments: object) -> threading.Thread:
    thread = threading.Thread(target=function, args=arguments, daemon=True)
    thread.start()
    return thread


def _write_all(messages: SimpleQueue[bytes | None], pipe: IO[bytes]) -> None:
    """Until None, and then the pipe is closed. That ends the helper even if killing its launcher did not."""
    with suppress(OSError), pipe:
        while (message := messages.get()) is not None:
            pipe.write(message)
            pipe.flush()


def _read_all(pipe: IO[bytes], replies: SimpleQueue[bytes | None]) -> None:
    """Each reply starts with its length. After the last comes None: the helper has died."""
    with suppress(OSError):
        while len(head := pipe.read(_LENGTH_BYTES)) == _LENGTH_BYTES:
            length = int.from_bytes(head, "big")
            reply = pipe.read(length)
            if len(reply) == length:
                replies.put(reply)
    replies.put(None)


_helper: ContextVar[Helper | None] = ContextVar("helper", default=None)


def _has_second_core() -> bool:
    if os.environ.get("MECHBANK_ONE_CORE"):
        return False
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0)) > 1
    return (os.cpu_count() or 1) > 1


@contextmanager
def second_core(*modules: str) -> Iterator[Helper | None]:
    """Inside this block `shared_map` has a helper. Enter it early: the helper needs a while to import `modules`."""
    if _helper.get() or not _has_second_core():
        yield _helper.get()
        return
    helper = None
    with suppress(OSError):
        helper = Helper(modules)
    token = _helper.set(helper)
    try:
        yield helper
    finally:
        _helper.reset(token)
        if helper:
            helper.close()


def shared_map(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    """As `map`, with each item going to whichever process is free. All that is given or returned must pickle.

    The helper keeps its first copy of every object that it is sent, so none may change afterwards but for its caches.
    """
    helper = _helper.get()
    # There is one line to the helper: a map inside another, or inside the loop that reads it, works alone.
    if helper is None or helper.is_taken or len(items) < 2:
        yield from map(function, items)
        return
    helper.is_taken = True
    try:
        yield from _Sharing(helper, function, items).results()
    finally:
        helper.is_taken = False


class _Sharing:
    def __init__(self, helper: Helper, function: Callable[[Any], Any], items: Sequence[Any]) -> None:
        self.helper, self.function, self.items = helper, function, items
        self.taken = 0
        """How many items either process has taken."""
        self.with_helper: list[int] = []
        self.finished: dict[int, Any] = {}

    def results(self) -> Iterator[Any]:
        for wanted in range(len(self.items)):
            while wanted not in self.finished:
                self._work_towards(wanted)
            self._keep_helper_busy()
            yield self.finished.pop(wanted)

    def _work_towards(self, wanted: int) -> None:
        if self.with_helper and (self.helper.has_reply() or self.taken == len(self.items)):
            self._collect()
        elif wanted < self.taken and wanted not in self.with_helper:
            # It failed before. Its turn has come, so the error may now be raised.
            self.finished[wanted] = self.function(self.items[wanted])
        else:
            own = self.taken
            self.taken += 1
            self._keep_helper_busy()
            try:
                self.finished[own] = self.function(self.items[own])
            except Exception:
                if own == wanted:
                    raise

    def _collect(self) -> None:
        index = self.with_helper.pop(0)
        for result in self.helper.reply():
            self.finished[index] = result

    def _keep_helper_busy(self) -> None:
        """It has items in reserve while this process is busy, but fewer near the end, so both finish together."""
        while self.with_helper and self.helper.has_reply():
            self._collect()
        if not self.with_helper and not self.helper.is_idle():
            return
        while len(self.with_helper) < min(3, (len(self.items) - self.taken + 1) // 2):
            self.helper.ask(self.function, self.items[self.taken])
            self.with_helper.append(self.taken)
            self.taken += 1


def _import_all(modules: Sequence[str]) -> None:
    for module in modules:
        import_module(module)


def serve() -> None:
    """The helper's whole life: it ends when its parent closes the pipe."""
    # As the commands do; see `cli.main`.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(50_000)
    requests = pickle.Unpickler(sys.stdin.buffer)
    # A busy parent is slow to read a long reply, and the next item need not wait for that.
    replies: SimpleQueue[bytes | None] = SimpleQueue()
    _in_thread(_write_all, replies, pipe_for_replies())
    while True:
        try:
            function, item, lang = requests.load()
        except EOFError:
            return
        try:
            with speaking(lang):
                reply = pickle.dumps(function(item), pickle.HIGHEST_PROTOCOL)
        except Exception:
            reply = _FAILED
        replies.put(len(reply).to_bytes(_LENGTH_BYTES, "big") + reply)
