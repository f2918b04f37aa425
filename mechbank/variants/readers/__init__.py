"""Reading task files into the model of `variants`. Start at `task_file`, or at `member_file` for a lone member."""
