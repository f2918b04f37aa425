"""What a teacher does, one module a job. The commands and the Python API both call these."""
