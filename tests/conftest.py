import gc
import os
import sys

# The tests read the commands' English, whatever the developer's system speaks.
os.environ["MECHBANK_LANG"] = "en"

# The tests use every core already. Those of the helper process turn it on again.
os.environ.setdefault("MECHBANK_ONE_CORE", "1")

# Many tests start mechbank in a new process, and each would compile the whole package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False

# Solved tasks stay cached, and at its usual pace the collector spends much of the run walking them.
gc.set_threshold(50_000, 20, 100)
