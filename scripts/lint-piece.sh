#!/bin/bash
# Usage: lint-piece.sh STAMP SOURCE..., with the -I flags in $INCLUDES
# Joins the sources into one file. It runs clang-tidy on that, and on all but tests the compiler
# with warnings as errors.
set -eu
stamp=$1
shift
rm -f "$stamp"
read -ra flags <<<"$INCLUDES $(scripts/library-flags.sh --cflags tomlplusplus) -std=c++20 -I${1%/*}"
check=-fsyntax-only settings=.clang-tidy
[[ $1 != tests/* ]] || check=-E settings=tests/.clang-tidy

for source; do printf '#line 1 "%s"\n' "$source" && cat "$source"; done >"$stamp.cpp"
"${HOST_CXX:-g++}" -Wall -Wextra -Werror "${flags[@]}" $check -MMD -MP -MT "$stamp" -MF "$stamp.d" \
  "$stamp.cpp" >/dev/null

# The joined file is in build/, where clang-tidy would not find the settings of the tests.
clang-tidy --quiet --config-file="$settings" "$stamp.cpp" -- "${flags[@]}" >"$stamp.log" 2>&1 && exit
# clang-tidy ignores #line, so each place in the joined file is turned into the place in its source.
awk -F: -v OFS=: -v joined="$stamp.cpp" '
  NR == FNR { if (sub(/^#line 1 "/, "")) { source = substr($0, 1, length($0) - 1); start = FNR }
              file[FNR] = source; line[FNR] = FNR - start; next }
  index($1, joined) { $1 = file[$2]; $2 = line[$2] }
  { print }' "$stamp.cpp" "$stamp.log"
exit 1
