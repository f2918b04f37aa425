import os

# The tests read the commands' English, whatever the developer's system speaks.
os.environ["MECHBANK_LANG"] = "en"
