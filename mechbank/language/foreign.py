"""The commonest messages of the system and of libraries. Listing them here puts them in the catalogue.

They are shown through `translation`, so one that is not listed keeps its English.
"""

from mechbank.language.teacher import tr_later

SYSTEM = (
    tr_later("File exists"),
    tr_later("File name too long"),
    tr_later("Invalid argument"),
    tr_later("Is a directory"),
    tr_later("No space left on device"),
    tr_later("No such file or directory"),
    tr_later("Not a directory"),
    tr_later("Permission denied"),
    tr_later("Read-only file system"),
)
YAML = (
    tr_later("block sequence entries are not allowed in this context"),
    tr_later("could not find expected ':'"),
    tr_later("did not find expected ',' or ']'"),
    tr_later("did not find expected ',' or '}'"),
    tr_later("did not find expected '-' indicator"),
    tr_later("did not find expected alphabetic or numeric character"),
    tr_later("did not find expected hexdecimal number"),
    tr_later("did not find expected key"),
    tr_later("did not find expected node content"),
    tr_later("found a tab character that violates indentation"),
    tr_later("found character that cannot start any token"),
    tr_later("found unexpected end of stream"),
    tr_later("found unknown escape character"),
    tr_later("mapping values are not allowed in this context"),
)
JSON = (
    tr_later("Expecting ',' delimiter"),
    tr_later("Expecting ':' delimiter"),
    tr_later("Expecting property name enclosed in double quotes"),
    tr_later("Expecting value"),
    tr_later("Extra data"),
    tr_later("Unterminated string starting at"),
)
