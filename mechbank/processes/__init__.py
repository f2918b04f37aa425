"""Other Python processes that work for this one."""
