#include "substring_lcs.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(SubstringLcs, AgreesWithTheTableOfEachSuffix) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    const Word one = pattern.substr(0, 8), other = text.substr(0, 70);
    const kmp::SubstringLcs index(tokens(one), tokens(other));
    const int size = naive::size(other);
    for (int start = 0; start <= size; start += 1 + size / 5) {
      Ints lengths(size + 1);  // at each stop
      for (int prefix = 0; prefix <= naive::size(one); ++prefix) {
        const Ints above = lengths;
        for (int j = start; prefix > 0 && j < size; ++j)
          lengths[j + 1] =
              one[prefix - 1] == other[j] ? above[j] + 1 : std::max(above[j + 1], lengths[j]);
        for (int stop = start; stop <= size; ++stop)
          SAME(index.lcs(prefix, start, stop), lengths[stop]);
      }
    }
  });
}

TEST(SubstringLcs, WithNoWordsThereIsOnlyTheEmptyQuery) {
  EXPECT_EQ(kmp::SubstringLcs().lcs(0, 0, 0), 0);
}
