// Cross-compiled for ARM64, and run under qemu-user.
#include <cstdio>

#include "snippets/fast_find_sweep.hpp"

int main() {
  try {
    if (!sweep::instruction_sets().contains("NEON")) throw std::logic_error("not built for ARM64");
    sweep::all_lengths(1, 700);
    sweep::long_patterns(1);
  } catch (const std::exception& failure) {
    std::puts(failure.what());
    return 1;
  }
  std::puts("NEON agrees with the oracle");
}
