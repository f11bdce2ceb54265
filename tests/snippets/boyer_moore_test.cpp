#include "boyer_moore.hpp"

#include "naive.hpp"
#include "property.hpp"

namespace {

struct Byte : Token {
  int operator&(int mask) const { return value & mask; }
};

long comparisons(const Word& text, const Word& pattern) {
  long count = 0;
  std::vector<Byte> counted, plain;
  for (const Token& token : tokens(text, &count)) counted.push_back({token});
  for (const Token& token : tokens(pattern)) plain.push_back({token});
  kmp::boyer_moore_find_all(counted, plain);
  return count;
}

TEST(BoyerMoore, FindsEveryMatchInLinearTime) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    const Ints expected = naive::starts(text, pattern);
    SAME(kmp::boyer_moore_find_all(text, pattern), expected);
    SAME(kmp::boyer_moore_find_all(wide(text), wide(pattern)), expected);
    HOLDS(comparisons(text, pattern) <= 4L * naive::size(text));
  });
}

TEST(BoyerMoore, EachRuleSavesComparisons) {
  const Word text(1000, 'a');
  EXPECT_EQ(comparisons(text, "bcdefghijk"), 100) << "bad character";
  EXPECT_EQ(comparisons(text, "baaaaaaaaa"), 1000) << "good suffix";
  EXPECT_EQ(comparisons(text, Word(100, 'a')), 1000) << "Galil";
}

}  // namespace
