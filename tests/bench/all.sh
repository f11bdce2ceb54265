#!/bin/sh
# Runs every benchmark, one at a time, and prints each goal as met or missed. It fails only for a wrong
# result, or for what is clearly worse than in the last release.
status=0
shuffled=--benchmark_enable_random_interleaving
build/bin/bench-snippets $shuffled || status=1
build/bin/bench $shuffled || status=1
GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX512F,-AVX512VL,-AVX512BW,-AVX512DQ,-AVX512CD \
  build/bin/bench --avx2 $shuffled || status=1
tests/bench/compilers.sh || status=1
tests/bench/instructions.sh || status=1
tests/bench/judge.sh || status=1
exit $status
