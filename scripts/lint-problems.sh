#!/bin/bash
# Usage: lint-problems.sh STAMP SOURCE...
# Runs the compiler with warnings as errors, and clang-tidy, on the problems' small programs. Most of
# that time goes on system headers, so they are checked as one file, each in a namespace of its own.
set -eu
stamp=$1
shift

# Its #include lines, as they must read from the project's root.
includes_of() {
  sed -n 's/^#include *\([<"][^>"]*[>"]\).*/\1/p' "$1" | while read -r header; do
    beside=${1%/*}/${header//\"/}
    if [ -f "$beside" ]; then echo "#include \"$beside\""; else echo "#include $header"; fi
  done
}

{
  echo '#include "leetcode.hpp"'
  for source; do includes_of "$source"; done
  number=0
  for source; do
    echo "namespace program_$((++number)) {  // $source"
    echo "#line 1 \"$source\""
    sed -e 's/^#include.*//' "$source"
    echo '}'
  done
} >"$stamp.cpp"
flags=(-std=c++11 -I. -Ijudge/include -Isnippets)
# In a namespace, main is an ordinary function, so the warning that it has no `return` is dropped.
LC_ALL=C "${HOST_CXX:-g++}" -Wall -Wextra -Werror -Wno-error=return-type -fdiagnostics-plain-output -fsyntax-only \
  "${flags[@]}" "$stamp.cpp" 2>"$stamp.log" || { grep -v 'return-type]$' "$stamp.log" && exit 1; }
awk '/return-type]$/ && last !~ /::main\(/ { print; found = 1 } { last = $0 } END { exit found }' "$stamp.log"
clang-tidy --quiet "$stamp.cpp" -- "${flags[@]}" >"$stamp.log" 2>&1 && exit
cat "$stamp.log"
echo "In $stamp.cpp, each program's namespace names its file. The problems' headers share one."
exit 1
