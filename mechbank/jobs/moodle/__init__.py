"""Homework over a direct connection to Moodle, a step at a time.

`account` signs in; `classes` lists courses and students; then `send`, `fetch`, `plan` and `give_back`.
"""
