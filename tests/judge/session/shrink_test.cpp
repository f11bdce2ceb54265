#include "session/shrink.hpp"

#include "support/sandbox.hpp"

namespace {

using namespace judge;

TEST(Shrink, ReachesTheSimplestFailingTape) {
  const TryTape has_two_equal_large = [](const Tape& tape) -> std::optional<Tape> {
    for (const auto value : tape) {
      if (value >= 3 && std::count(tape.begin(), tape.end(), value) > 1) return tape;
    }
    return {};
  };
  EXPECT_EQ(shrink({5, 90, 1, 0, 7, 90, 4}, has_two_equal_large, [] { return true; }),
            (Tape{3, 3}));
}

}  // namespace
