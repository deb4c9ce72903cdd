#!/bin/sh
# A right parser that fails on 1 run in 30, whatever the input.
echo >>runs
[ $(($(wc -l <runs) % 30)) = 0 ] && { echo "cannot take the cache lock" >&2; exit 1; }
exec difftest parse --quiet "$1"
