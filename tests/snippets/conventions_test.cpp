#include "brute_force.hpp"
#include "next_minus_one.hpp"
#include "next_prefix.hpp"
#include "next_shifted.hpp"
#include "nextval.hpp"

#include "naive.hpp"
#include "property.hpp"

namespace {

const auto brute = [](const auto& text, const auto& pattern) {
  return kmp::brute_force_find(text, pattern);
};
const auto prefix = [](const auto& text, const auto& pattern) {
  return kmp::find_with_prefix(text, pattern);
};
const auto shifted = [](const auto& text, const auto& pattern) {
  return kmp::find_with_shifted(text, pattern);
};
const auto minus_one = [](const auto& text, const auto& pattern) {
  return kmp::find_with_minus_one(text, pattern);
};
const auto nextval = [](const auto& text, const auto& pattern) {
  return kmp::find_with_nextval(text, pattern);
};

long comparisons(const auto& find, const Word& text, const Word& pattern) {
  long count = 0;
  find(tokens(text, &count), tokens(pattern));
  return count;
}

void finds_the_first_match(const auto& find) {
  for_all_pairs([&](const Word& text, const Word& pattern) {
    const int expected = naive::first(text, pattern);
    SAME(find(text, pattern), expected);
    SAME(find(tokens(text), tokens(pattern)), expected);
  });
}

TEST(BruteForce, FindsTheFirstMatch) { finds_the_first_match(brute); }
TEST(NextPrefix, FindsTheFirstMatch) { finds_the_first_match(prefix); }
TEST(NextShifted, FindsTheFirstMatch) { finds_the_first_match(shifted); }
TEST(NextMinusOne, FindsTheFirstMatch) { finds_the_first_match(minus_one); }
TEST(Nextval, FindsTheFirstMatch) { finds_the_first_match(nextval); }

TEST(Conventions, TablesFollowTheirDefinitions) {
  for_all_words([](const Word& pattern) {
    Ints longest, before, ends, strong;
    for (int i = 0; i < naive::size(pattern); ++i) {
      longest.push_back(naive::borders(pattern.substr(0, i + 1)).back());
      ends.push_back(longest.back() - 1);
      before.push_back(-1);
      strong.push_back(-1);
      for (const int border : naive::borders(pattern.substr(0, i))) {
        before.back() = border;
        if (pattern[border] != pattern[i]) strong.back() = border;
      }
    }
    SAME(kmp::next_prefix(tokens(pattern)), longest);
    SAME(kmp::next_shifted(tokens(pattern)), before);
    SAME(kmp::next_minus_one(tokens(pattern)), ends);
    SAME(kmp::nextval(tokens(pattern)), strong);
  });
}

TEST(Conventions, TablesConvertIntoEachOther) {
  for_all_words([](const Word& pattern) {
    const Ints plain = kmp::next_prefix(pattern), moved = kmp::next_shifted(pattern);
    const Ints lowered = kmp::next_minus_one(pattern), strong = kmp::nextval(pattern);
    for (int i = 0; i < naive::size(pattern); ++i) {
      SAME(moved[i], i == 0 ? -1 : plain[i - 1]);
      SAME(lowered[i], plain[i] - 1);
      SAME(strong[i], i > 0 && pattern[i] == pattern[moved[i]] ? strong[moved[i]] : moved[i]);
    }
  });
}

TEST(Conventions, CompareAtMostTwiceALetterAndNextvalNeverMore) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    const long with_next = comparisons(prefix, text, pattern);
    HOLDS(with_next <= 2L * naive::size(text));
    SAME(comparisons(shifted, text, pattern), with_next);
    SAME(comparisons(minus_one, text, pattern), with_next);
    HOLDS(comparisons(nextval, text, pattern) <= with_next);
  });
}

TEST(Conventions, KnownTables) {
  struct Row {
    Word pattern;
    Ints prefix, nextval;
  };
  for (const Row& row : std::vector<Row>{
           {"aabaab", {0, 1, 0, 1, 2, 3}, {-1, -1, 1, -1, -1, 1}},
           {"aabaaf", {0, 1, 0, 1, 2, 0}, {-1, -1, 1, -1, -1, 2}},
           {"aaaab", {0, 1, 2, 3, 0}, {-1, -1, -1, -1, 3}},
           {"abcabd", {0, 0, 0, 1, 2, 0}, {-1, 0, 0, -1, 0, 2}},
           {"ABACABAB", {0, 0, 1, 0, 1, 2, 3, 2}, {-1, 0, -1, 1, -1, 0, -1, 3}},
           {"abcabcacab", {0, 0, 0, 1, 2, 3, 4, 0, 1, 2}, {-1, 0, 0, -1, 0, 0, -1, 4, -1, 0}}}) {
    EXPECT_EQ(kmp::next_prefix(row.pattern), row.prefix) << row.pattern;
    EXPECT_EQ(kmp::nextval(row.pattern), row.nextval) << row.pattern;
  }
}

TEST(Conventions, KnownComparisonCounts) {
  EXPECT_EQ(comparisons(shifted, "aaabaaaab", "aaaab"), 12);
  EXPECT_EQ(comparisons(nextval, "aaabaaaab", "aaaab"), 9);
  EXPECT_EQ(comparisons(shifted, "abaabaabcabaabc", "abaabc"), 10);
}

TEST(Conventions, AnEmptyPatternIsFoundAtZero) {
  EXPECT_EQ(kmp::find_with_prefix("", ""), 0);
  EXPECT_EQ(kmp::find_with_nextval("a", ""), 0);
}

TEST(Conventions, CStringsEndAtTheirTerminator) {
  char buffer[16] = "ab\0stale";
  char* pointer = buffer;
  EXPECT_EQ(kmp::next_prefix(buffer).size(), 2U);
  EXPECT_EQ(kmp::find_with_prefix(pointer, "st"), -1);
  EXPECT_EQ(kmp::find_with_prefix(Word("tobeornottobe"), "no"), 6);
}

}  // namespace
