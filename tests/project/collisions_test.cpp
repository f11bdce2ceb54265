// The stored words collide under the hashes that they are meant for.
#include "../../problems/collisions.hpp"

#include "support/judging.hpp"

namespace {

TEST(Collisions, EachFormFoolsEachHashInBothOrders) {
  const std::string chain = gen::false_borders();
  size_t border = 32;
  for (const gen::Collision& each : gen::kCollisions) {
    const auto hash = [&](const std::string& word) {
      long long sum = 0;
      for (const char letter : word) sum = (sum * each.base + letter) % each.modulus;
      return sum;
    };
    SCOPED_TRACE(gen::name_of(each));
    EXPECT_STRNE(each.same, gen::kPlain);
    EXPECT_EQ(hash(each.same), hash(gen::kPlain));
    EXPECT_NE(each.mirror, gen::mirrored(each.mirror));
    EXPECT_EQ(hash(each.mirror), hash(gen::mirrored(each.mirror)));
    border += 16;
    EXPECT_EQ(hash(chain.substr(0, border)), hash(chain.substr(chain.size() - border)));
    border += 16;
    EXPECT_EQ(hash(gen::mirrored(chain.substr(0, border))),
              hash(chain.substr(chain.size() - border)));
  }
  EXPECT_EQ(std::size(gen::kCollisions), 14 * 10U);
  EXPECT_EQ(gen::popular_collisions().size(), 6U);
}

using ProblemsWithOneComparison = Judging;

// No case attacks this hash, so only the list of small inputs can.
TEST_F(ProblemsWithOneComparison, TheirSmallInputsAttackTheOtherHashes) {
  const std::string hash =
      "long long h(string s) { long long sum = 0; for (char c : s) sum = (sum * 233 + c) % "
      "19260817; return sum; }\nstruct Solution {";
  for (const auto& [problem, method] :
       Files{{"leetcode-796",
              "bool rotateString(string s, string goal) { for (size_t i = 0; i < s.size(); ++i) if "
              "(s.size() == goal.size() && h(s.substr(i) + s.substr(0, i)) == h(goal)) return "
              "true; return false; }"},
             {"leetcode-459",
              "bool repeatedSubstringPattern(string s) { for (size_t k = 1, n = s.size(); k < n; "
              "++k) if (n % k == 0 && h(s.substr(k)) == h(s.substr(0, n - k))) return true; return "
              "false; }"},
             {"leetcode-214",
              "string shortestPalindrome(string s) { string t(s.rbegin(), s.rend()); size_t k = 0; "
              "while (h(s.substr(0, s.size() - k)) != h(t.substr(k))) ++k; return t.substr(0, k) + "
              "s; }"}}) {
    put("my.cpp", hash + method + "};");
    EXPECT_THAT(sh("kmp-judge run " + problem + " my.cpp --case small-inputs").out,
                HasSubstr("WA on small-inputs"))
        << problem;
  }
}

}  // namespace
