#include "suffix_index.hpp"

#include <algorithm>

#include "naive.hpp"
#include "property.hpp"
#include "suffix_array.hpp"

TEST(SuffixIndex, SortsTheSuffixesAndKnowsEachCommonPrefix) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 40);
    const int size = naive::size(word);
    Ints order(size);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int start) { return word.substr(start); });
    const kmp::SuffixIndex<> index(word), given(word, kmp::suffix_array(word));
    SAME(index.order, order);
    SAME(given.rank, index.rank);
    SAME(kmp::SuffixIndex<long long>(wide(word)).order, order);
    for (int k = 0; k < size; ++k) SAME(index.rank.at(order[k]), k);
    for (int i = 0; i <= size; ++i) {
      for (int j = i % 2; j <= size; j += 1 + size / 12) {
        const int common = static_cast<int>(
            std::mismatch(word.begin() + i, word.end(), word.begin() + j, word.end()).first -
            word.begin() - i);
        SAME(index.lcp(i, j), common);
        SAME(given.lcp(j, i), common);
      }
    }
  });
}

TEST(SuffixIndex, ComparesRangesAsStringsDo) {
  for_all_words([](const Word& whole) {
    const std::string_view word = std::string_view(whole).substr(0, 6);
    const kmp::SuffixIndex<> index(word);
    const int size = static_cast<int>(word.size());
    for (int a = 0; a <= size; ++a) {
      for (int c = 0; c <= size; ++c) {
        for (const int b : {a, (a + size) / 2, size}) {
          for (const int d : {c, std::min(size, c + b - a), size}) {
            const int sign = word.substr(a, b - a).compare(word.substr(c, d - c));
            SAME(index.compare(a, b, c, d), (sign > 0) - (sign < 0));
          }
        }
      }
    }
  });
}

TEST(SuffixIndex, ARangeHoldsJustTheStartsOfThePattern) {
  for_all_pairs([](const Word& whole, const Word& pattern) {
    const Word text = whole.substr(0, 60);
    const kmp::SuffixIndex<> index(text);
    const auto [first, second] = index.range(pattern);
    Ints starts(index.order.begin() + first, index.order.begin() + second);
    if (pattern.empty()) starts.push_back(naive::size(text));  // the empty suffix has no place
    std::ranges::sort(starts);
    SAME(starts, naive::starts(text, pattern));
    SAME(first,
         std::ranges::count_if(index.order, [&](int i) { return text.substr(i) < pattern; }));
  });
}

TEST(SuffixIndex, NoLetterIsNarrowed) {
  EXPECT_THROW(kmp::SuffixIndex<>(Ints{1, 257}), std::invalid_argument);
  EXPECT_EQ(kmp::SuffixIndex<>("ab").range(Ints{'a' + 256}), std::pair(2, 2));
  EXPECT_EQ(kmp::SuffixIndex<int>("a\xff").range("\xff"), std::pair(1, 2));
  EXPECT_EQ(kmp::SuffixIndex<>().lcp(0, 0), 0);
}

TEST(SuffixIndex, KnowsItsLcpArrayAndTheRangeOfEachSubstring) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 12);
    const kmp::SuffixIndex<> index(word);
    const int size = naive::size(word);
    Ints lengths(size);
    for (int k = 1; k < size; ++k) {
      const Word one = word.substr(index.order[k - 1]), other = word.substr(index.order[k]);
      lengths[k] = static_cast<int>(std::ranges::mismatch(one, other).in1 - one.begin());
    }
    SAME(index.lcp_array(), lengths);
    for (int start = 0; start <= size; ++start) {
      for (int stop = start; stop <= size; ++stop) {
        std::pair<int, int> places;
        for (int i = 0; i < size; ++i) {
          const int sign = word.compare(i, stop - start, word, start, stop - start);
          places.first += sign < 0;
          places.second += sign <= 0;
        }
        SAME(index.range(start, stop), places);
      }
    }
  });
}

TEST(SuffixIndex, SignedAndUnsignedLettersAreComparedByValue) {
  using Unsigned = std::vector<unsigned long long>;
  using Signed = std::vector<long long>;
  EXPECT_THROW(kmp::SuffixIndex<long long>(Unsigned{1, 1ULL << 63}), std::invalid_argument);
  EXPECT_THROW(kmp::SuffixIndex<unsigned>(Ints{1, -1}), std::invalid_argument);
  EXPECT_EQ(kmp::SuffixIndex<long long>(Signed{-1, 1}).range(Unsigned{1}), std::pair(1, 2));
  EXPECT_EQ(kmp::SuffixIndex<unsigned long long>(Unsigned{~0ULL}).range(Signed{-1}),
            std::pair(0, 0));
}
