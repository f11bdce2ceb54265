#include "aho_corasick.hpp"

#include "naive.hpp"
#include "property.hpp"

namespace {

void finds_each(const Word& text, const std::vector<Word>& patterns) {
  std::vector<Ints> starts;
  Ints counts;
  for (const Word& pattern : patterns) {
    starts.push_back(naive::starts(text, pattern));
    counts.push_back(static_cast<int>(starts.back().size()));
  }
  const kmp::AhoCorasick<char> automaton(patterns);
  SAME(automaton.find_all(text), starts);
  SAME(automaton.count(text), counts);
}

TEST(AhoCorasick, PatternsThatOverlapAndRepeat) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    const size_t half = pattern.size() / 2;
    finds_each(text, {pattern, pattern.substr(half), pattern.substr(0, half),
                      pattern.substr(half / 2, half), pattern});
  });
}

TEST(AhoCorasick, NoPatternsAndWideElements) {
  EXPECT_EQ(kmp::AhoCorasick<>(std::vector<Word>{}).count("ab"), Ints{});
  const kmp::AhoCorasick<long long> automaton(std::vector{wide("ab"), wide("b")});
  EXPECT_EQ(automaton.count(wide("abcbab")), (Ints{2, 3}));
}

TEST(AhoCorasick, CountsWithoutVisitingEachMatch) {
  const std::vector<Word> patterns(100000, "a");
  EXPECT_EQ(kmp::AhoCorasick<>(patterns).count(Word(100000, 'a')), Ints(100000, 100000));
}

}  // namespace
