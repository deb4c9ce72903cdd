#!/bin/sh
# A server that gives the verdict alone, keeps a log, and has three ways to fail.
echo started >>log
while read -r request; do
  echo "$request" >>log
  path=$(echo "$request" | sed 's/.*"path":"\([^"]*\)".*/\1/')
  edition=$(echo "$request" | sed 's/.*"edition":"\([^"]*\)".*/\1/')
  if grep -q u8 "$path"; then echo "no unsigned types (types.c:3)" >&2; exit 3
  elif grep -q f64 "$path"; then echo "loading floats"
  elif grep -q bool "$path"; then sleep 60
  elif difftest parse --quiet --edition "$edition" "$path"; then echo '{"valid": true}'
  else echo '{"valid": false}'
  fi
done
