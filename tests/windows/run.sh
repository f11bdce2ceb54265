#!/bin/sh
# Pastes all the snippets into one file, builds it as Codeforces does, and runs it under Wine.
set -eu
folder=$PWD/build/windows
mkdir -p "$folder"
cat snippets/*.hpp tests/windows/main.cpp >"$folder/pasted.cpp"
source=pasted.cpp
build() {
  target=$1 program=$2
  shift 2
  "$target-w64-mingw32-g++-posix" -O2 -static -Wall -Wextra -Wpedantic -Wshadow -Werror -Itests "$@" \
    "$folder/$source" -o "$folder/$program.exe"
}
build i686 32-bit -std=c++17 &
other=$!
build x86_64 64-bit -std=c++20
wait $other
build i686 32-bit-oldest -std=c++11 &
other=$!
# Debian's Wine runs 64-bit programs alone, so this one takes the 32-bit build's arithmetic.
sed 's/__SIZEOF_INT128__/NO_SUCH_TYPE/' "$folder/pasted.cpp" >"$folder/narrow.cpp"
source=narrow.cpp
build x86_64 no-int128 -std=c++11
wait $other

export WINEPREFIX="$folder/wine" WINEDEBUG=-all,err+all WINEDLLOVERRIDES='mscoree,mshtml='
trap 'wineserver -k 2>/dev/null || true' EXIT
run() { said=$(wine "$folder/$1.exe" 2>>"$folder/wine.log"); }
for program in 64-bit no-int128; do
  : >"$folder/wine.log"
  # Wine itself may fail to start. A wrong answer is always printed, and it gets no second try.
  run $program || { [ -z "$said" ] && run $program; } ||
    { echo "$program failed: $said" && cat "$folder/wine.log" && exit 1; }
  echo "$program: $said"
done
