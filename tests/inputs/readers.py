"""Readers that misbehave, for a child process to import."""

import os
import threading


def process_id(data, place):
    print("a library's chatter", flush=True)
    return os.getpid()


def abort(data, place):
    os._exit(134)


def hang(data, place):
    threading.Event().wait()


def greedy(data, place):
    return len(bytearray(2**31))
