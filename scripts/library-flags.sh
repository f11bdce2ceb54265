#!/bin/sh
# Usage: library-flags.sh --cflags|--libs LIBRARY...
# Prints what pkg-config says about each library. One that it does not know is linked by its name, if
# $LINKER finds it. Otherwise it is a header alone, or a part of the C library, as iconv often is.
kind=$1
shift
for library; do
  pkg-config "$kind" "$library" 2>/dev/null && continue
  [ "$kind" = --libs ] || continue
  program=$(mktemp)
  if echo 'int main() {}' | $LINKER -x c++ - "-l${library#lib}" -o "$program" 2>/dev/null; then echo "-l${library#lib}"; fi
  rm -f "$program"
done | tr '\n' ' '
