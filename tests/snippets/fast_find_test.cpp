#include "fast_find_sweep.hpp"
#include "property.hpp"

namespace {

// Each letter many times over, so that small words reach the filter and KMP.
Word stretched(const Word& word, size_t times) {
  Word result;
  for (const char letter : word) result.append(times - 1, 'a') += letter;
  return result;
}

TEST(FastFind, GivesTheResultsOfFindAll) {
  for_all_pairs([](const Word& small_text, const Word& small_pattern) {
    for (const size_t times : {1, 19}) {
      const Word text = stretched(small_text, times), pattern = stretched(small_pattern, times);
      const Ints expected = naive::starts(text, pattern);
      SAME(kmp::fast_find_all(text, pattern), expected);
      SAME(kmp::fast_count(text, pattern), std::ssize(expected));
      SAME(kmp::fast_find(text, pattern), expected.empty() ? -1 : expected[0]);
    }
  });
}

TEST(FastFind, EveryInstructionSetAtEveryLengthBesideAnUnreadablePage) {
  EXPECT_NO_THROW(sweep::all_lengths(seed(), 450));
}

TEST(FastFind, TakesAnyContiguousBytes) {
  char buffer[9] = "abab";
  const std::vector<unsigned char> bytes{255, 0, 255};
  EXPECT_EQ(kmp::fast_count(buffer, std::string_view("ab")), 2);
  EXPECT_EQ(kmp::fast_find_all(bytes, Word("\xff")), (Ints{0, 2}));
  EXPECT_EQ(kmp::fast_find(std::vector<char>(), ""), 0);
}

}  // namespace
