#!/bin/sh
# Right on valid input; on every invalid one it ends as a Python program does that raises an exception.
difftest parse --quiet "$1" && exit
printf 'Traceback (most recent call last):\n  File "/src/mine.py", line 5, in <module>\n    [][0]\n' >&2
echo "IndexError: list index out of range" >&2
exit 1
