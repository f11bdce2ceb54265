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

// The word decides the pattern's length, and the gaps between its copies.
TEST(FastFind, FindsEveryCopyOfALongPattern) {
  for_all_words([](const Word& word) {
    if (word.size() > 4) return;
    Word pattern = "<" + word, text;
    while (pattern.size() < 127 + word.size()) pattern += std::to_string(pattern.size());
    Ints expected;
    for (size_t copy = 0; text.size() < 70000; ++copy) {
      text.append(700 + copy + (word.empty() ? 0 : word[copy % word.size()] & 255), '.');
      expected.push_back(static_cast<int>(text.size()));
      text += pattern;
    }
    SAME(kmp::fast_find_all(text, pattern), expected);
  });
}

TEST(FastFind, EveryInstructionSetAtEveryLengthBesideAnUnreadablePage) {
  EXPECT_NO_THROW(sweep::all_lengths(seed(), 450));
}

TEST(FastFind, LongPatternsOnEveryInstructionSet) { EXPECT_NO_THROW(sweep::long_patterns(seed())); }

// A page's edge is always aligned. The sanitizer sees a read past an end that is not.
TEST(FastFind, AMatchNearTheEndOfALongQuietText) {
  for (size_t size = 9000; size < 9064; ++size) {
    for (int before_end = 4; before_end < 24; ++before_end) {
      std::vector<char> text(size, '.');
      std::copy_n("Zebu", 4, text.end() - before_end);
      ASSERT_EQ(kmp::fast_count(text, "Zebu"), 1);
      ASSERT_EQ(kmp::fast_find(text, "Zebu"), std::ssize(text) - before_end);
    }
  }
}

TEST(FastFind, TakesAnyContiguousBytes) {
  char buffer[9] = "abab";
  const std::vector<unsigned char> bytes{255, 0, 255};
  EXPECT_EQ(kmp::fast_count(buffer, std::string_view("ab")), 2);
  EXPECT_EQ(kmp::fast_find_all(bytes, Word("\xff")), (Ints{0, 2}));
  EXPECT_EQ(kmp::fast_find(std::vector<char>(), ""), 0);
}

}  // namespace
