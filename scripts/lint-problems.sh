#!/bin/bash
# Usage: lint-problems.sh STAMP SOURCE...
# Runs clang-tidy on the problems' small programs. Most of its time goes on system headers, so they
# are checked as one file, each in a namespace of its own.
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
    grep -v '^#include' "$source"
    echo '}'
  done
} >"$stamp.cpp"
clang-tidy --quiet "$stamp.cpp" -- -std=c++11 -I. -Ijudge/include -Isnippets >"$stamp.log" 2>&1 && exit
cat "$stamp.log"
echo "In $stamp.cpp, each program's namespace names its file. The problems' headers share one."
exit 1
