#include "find_by.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(FindBy, FindsEveryPieceOfTheSameShape) {
  for_all_pairs([](const Word& long_text, const Word& long_pattern) {
    const Word text = long_text.substr(0, 60), pattern = long_pattern.substr(0, 12);
    SAME(kmp::find_same_shape(text, pattern), naive::starts_by(text, pattern, naive::same_shape));
  });
}

TEST(FindBy, WithEqualityItIsKmpInLinearCalls) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    size_t calls = 0;
    const auto equal = [&](const Word& word, int i, int matched) {
      ++calls;
      return word.at(i) == pattern.at(matched);
    };
    SAME(kmp::find_by(text, pattern, equal), naive::starts(text, pattern));
    HOLDS(calls <= 3 * (text.size() + pattern.size()));
  });
}

TEST(FindBy, KnownValues) {
  EXPECT_EQ(kmp::find_same_shape(Ints{1, 9, 4, 20, 7}, wide("aca")), Ints{});
  EXPECT_EQ(kmp::find_same_shape(Ints{1, 9, 4, 20, 7}, wide("acb")), (Ints{0, 2}));
}
