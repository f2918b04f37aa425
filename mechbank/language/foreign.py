"""The commonest messages of the system and of libraries. Listing them here puts them in the catalogue.

They are shown through `translation`, so one that is not listed keeps its English.
"""

from mechbank.language.teacher import tr_count_later, tr_later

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
CLICK = (
    tr_later("Aborted!"),
    tr_later("Commands"),
    tr_later("Options"),
    tr_later("Usage:"),
    tr_later("required"),
    tr_later("default: {default}"),
    tr_later("Show this message and exit."),
    tr_later("Try '{command} {option}' for help."),
    tr_later("Missing command."),
    tr_later("Missing argument"),
    tr_later("Missing option"),
    tr_later("No such command {name!r}."),
    tr_later("No such option {name!r}."),
    tr_later("No such option: {name}"),
    tr_later("Invalid value for {param_hint}: {message}"),
    tr_later("Invalid value: {message}"),
    tr_later("Option {name!r} does not take a value."),
    tr_later("Choose from:\n\t{choices}"),
    tr_later("{value} is not in the range {range}."),
    tr_later("{value!r} is not a valid {number_type}."),
    *tr_count_later("Got unexpected extra argument ({args})", "Got unexpected extra arguments ({args})"),
    *tr_count_later("Did you mean {possibility}?", "(Did you mean one of: {possibilities}?)"),
    *tr_count_later("Option {name!r} requires an argument.", "Option {name!r} requires {nargs} arguments."),
    *tr_count_later("{value!r} is not {choice}.", "{value!r} is not one of {choices}."),
)
