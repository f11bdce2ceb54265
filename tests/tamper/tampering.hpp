// The search for a false PASS: take a folder that passes, and tamper with one thing. The judge must
// then fail it, or decline and name that thing. SEED=n chooses other tamperings.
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
  // The report must give that verdict. If `things` are given, it may instead exit with 2 and
  // name one of them. Exit code 0 is never accepted.
  static void expect_caught(const Result& after, const std::string& verdict,
                            const judge::Strings& things = {}) {
    const auto is_named = [&](const std::string& thing) {
      return judge::contains(after.out + after.err, thing);
    };
    EXPECT_TRUE((after.code != 0 && judge::contains(after.out, "  " + verdict + " on ")) ||
                (after.code == 2 && std::ranges::any_of(things, is_named)))
        << "this needs " << verdict << "\n"
        << after;
  }

 private:
  std::mt19937_64 random_;
};
