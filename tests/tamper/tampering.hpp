// The search for a false PASS: take a folder that passes, and tamper with one thing. The judge must
// then fail it, or name that thing. SEED=n chooses other tamperings.
#pragma once
#include <random>

#include "base/strings.hpp"
#include "support/judging.hpp"

class Tampering : public Judging {
 protected:
  Tampering()
      : random_(
            std::stoull(judge::environment("SEED").empty() ? "1" : judge::environment("SEED"))) {}

  size_t below(size_t count) { return random_() % count; }
  template <class Item>
  Item any_of(const std::vector<Item>& items) {
    return items[below(items.size())];
  }

  // Without this, a judge that refuses everything would pass.
  static void expect_pass(const Result& before) { EXPECT_EQ(before.code, 0) << before; }
  static void expect_caught(const Result& after, const std::string& thing = "") {
    EXPECT_TRUE(after.code == 1 || after.code == 2 ||
                (!thing.empty() && after.out.find(thing) != std::string::npos))
        << "a false PASS\n"
        << after;
  }

 private:
  std::mt19937_64 random_;
};
