#!/bin/sh
# Crashes on a loop, but only every other time.
if grep -q while "$1"; then
  echo >>runs
  [ $(($(wc -l <runs) % 2)) = 1 ] && kill -SEGV $$
fi
exec difftest parse --quiet "$1"
