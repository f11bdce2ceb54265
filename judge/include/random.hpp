// Random numbers that are the same on every platform, which <random>'s distributions are not.
#pragma once
#include <random>

namespace gen {

class Random {
 public:
  explicit Random(unsigned long long seed) : engine_(seed) {}
  unsigned long long below(unsigned long long count) { return engine_() % count; }
  unsigned long long up_to(unsigned long long most) {
    return most + 1 == 0 ? engine_() : below(most + 1);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace gen
