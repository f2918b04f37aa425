#!/bin/sh
# Starts mechbank. The first start installs it, and needs the internet.
cd "$(dirname "$0")" || exit
for python in python3 python3.14 python3.13 python3.12 python3.11; do
    if "$python" -c "import sys; sys.exit(sys.version_info < (3, 11))" 2>/dev/null; then
        exec "$python" run.py
    fi
done
echo "Потрібен Python 3.11 або новіший / mechbank needs Python 3.11 or newer: https://www.python.org/downloads/"
exit 1
