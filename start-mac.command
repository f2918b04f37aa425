#!/bin/sh
# Double-click to start mechbank.
exec sh "$(dirname "$0")/start-linux.sh"
