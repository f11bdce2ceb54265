#include "prefix_function.hpp"

#include "naive.hpp"
#include "property.hpp"

namespace {

int longest_border(const Word& word) {
  int length = naive::size(word) - 1;
  while (!word.ends_with(word.substr(0, length))) --length;
  return length;
}

}  // namespace

TEST(PrefixFunction, EachEntryIsTheLongestBorder) {
  for_all_words([](const Word& word) {
    Ints wanted;
    for (size_t size = 1; size <= word.size(); ++size)
      wanted.push_back(longest_border(word.substr(0, size)));
    SAME(kmp::prefix_function(word), wanted);
    SAME(kmp::prefix_function(tokens(word)), wanted);
    SAME(kmp::PrefixFunction<>(word).table, wanted);
    SAME(kmp::PrefixFunction<long long>(wide(word)).table, wanted);
  });
}

TEST(PrefixFunction, APopLeavesNoTrace) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    Word word = pattern;
    kmp::PrefixFunction<> online(word);
    for (size_t i = 0; i < std::min<size_t>(text.size(), 40); ++i) {
      word += text[i];
      SAME(online.push(text[i]), longest_border(word));
      for (size_t pops = i % 4 == 3 ? 3 : i % 2; pops > 0 && !word.empty(); --pops) {
        online.pop();
        word.pop_back();
      }
      SAME(Word(online.word.begin(), online.word.end()), word);
    }
  });
}

TEST(PrefixFunction, APushComparesFewLettersWhateverWasPopped) {
  long comparisons = 0;
  kmp::PrefixFunction<Token> online(tokens(Word(5000, 'a')));
  for (int round = 0; round < 100; ++round) {
    EXPECT_EQ(online.push(Token('b', &comparisons)), 0);
    online.pop();
  }
  EXPECT_GT(comparisons, 0);
  EXPECT_LE(comparisons, 100 * 20);
  EXPECT_THROW(kmp::PrefixFunction<>().push(300), std::invalid_argument);
}
