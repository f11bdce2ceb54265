#include "find_all.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(FindAll, FindsEveryMatchInTwoComparisonsALetter) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    long count = 0;
    const Ints expected = naive::starts(text, pattern);
    SAME(kmp::find_all(text, pattern), expected);
    SAME(kmp::find_all(tokens(text, &count), tokens(pattern)), expected);
    HOLDS(count <= 2L * naive::size(text));
  });
}

TEST(FindAll, DisjointMatchesAreTakenLeftmostFirst) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    Ints expected;
    for (const int start : naive::starts(text, pattern)) {
      if (expected.empty() || start >= expected.back() + naive::size(pattern))
        expected.push_back(start);
    }
    SAME(kmp::find_all_disjoint(text, pattern), expected);
  });
}

TEST(FindAll, KnownValues) {
  EXPECT_EQ(kmp::find_all("tobeornottobe", "ob"), (Ints{1, 10}));
  EXPECT_EQ(kmp::find_all("ABABABCAA", "ABABC"), (Ints{2}));
  EXPECT_EQ(kmp::find_all("ab", ""), (Ints{0, 1, 2}));
}

TEST(FindAll, NoByteIsSpecial) {
  for (int value = 0; value < 256; ++value) {
    const char byte = static_cast<char>(value);
    EXPECT_EQ(kmp::find_all(Word(3, byte), Word(2, byte)), (Ints{0, 1})) << value;
  }
}
