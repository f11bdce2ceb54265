#!/bin/sh
# fast_find is quick only if its small functions are inlined, which each compiler must be asked for
# in its own way. Without that it takes ten times as long, and this fails.
set -eu
folder=build/bench/compilers
mkdir -p $folder
cat >$folder/search.cpp <<'CODE'
#include "fast_find.hpp"
#include "large.hpp"
int main() {
  const std::string text = gen::random_word(500000, gen::kLower, 1);
  long long best = LLONG_MAX;
  for (int round = 0; round < 200; ++round) {
    const auto began = std::chrono::steady_clock::now();
    for (int size = 8; size < 40; ++size)
      if (kmp::fast_count(text, text.substr(1000 * size, size)) != 1) return 1;
    best = std::min<long long>(best, (std::chrono::steady_clock::now() - began).count());
  }
  std::cout << best << '\n';
}
CODE
timed() { "$1" -O2 -Isnippets -Ijudge/include $folder/search.cpp -o $folder/search && $folder/search; }
with_gcc=$(timed g++)
with_clang=$(timed clang++)
awk -v a="$with_clang" -v b="$with_gcc" 'BEGIN {
  held = a < 3 * b && b < 3 * a
  printf "%s  fast_count with clang++, time over that with g++: %.2f (within 3 times)\n", held ? "held  " : "WORSE ", a / b
  exit !held }'
