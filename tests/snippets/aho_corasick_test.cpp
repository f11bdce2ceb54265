#include "aho_corasick.hpp"

#include <map>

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
  SAME(kmp::AhoCorasick<unsigned char>(patterns, 3).count(text), counts);
  std::vector<std::vector<long long>> numbers;
  numbers.reserve(patterns.size());
  for (const Word& pattern : patterns) numbers.push_back(wide(pattern));
  SAME(kmp::AhoCorasick<>(numbers).find_all(wide(text)), starts);
}

TEST(AhoCorasick, PatternsThatOverlapAndRepeat) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    const size_t half = pattern.size() / 2;
    finds_each(text, {pattern, pattern.substr(half), pattern.substr(0, half),
                      pattern.substr(half / 2, half), pattern});
  });
}

TEST(AhoCorasick, AStateIsTheLongestEndThatBeginsAPattern) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    const std::vector<Word> patterns{pattern, pattern.substr(pattern.size() / 2, 2)};
    const kmp::AhoCorasick<> automaton(patterns, 4);
    const auto state_of = [&](const Word& word) {
      int state = 0;
      for (const char letter : word) state = automaton.step(state, letter);
      return state;
    };
    const auto longest_end = [&](Word word) {
      while (!patterns[0].starts_with(word) && !patterns[1].starts_with(word)) word.erase(0, 1);
      return word;
    };
    std::map<int, Word> spelled;
    for (const Word& each : patterns) {
      for (size_t size = 0; size <= each.size(); ++size)
        spelled[state_of(each.substr(0, size))] = each.substr(0, size);
    }
    SAME(automaton.states(), std::ssize(spelled));
    const int state = state_of(text);
    SAME(spelled.at(state), longest_end(text));
    SAME(automaton.at_match(state), text.ends_with(patterns[0]) || text.ends_with(patterns[1]));
    if (state > 0)
      SAME(spelled.at(automaton.link(state)), longest_end(spelled.at(state).substr(1)));
  });
}

TEST(AhoCorasick, NoLetterIsNarrowed) {
  EXPECT_EQ(kmp::AhoCorasick<>(std::vector<Ints>{{300}}).count(Ints{44}), Ints{0});
  EXPECT_EQ(kmp::AhoCorasick<>(std::vector<Ints>{{1}, {200}, {100}}).count(Ints{1, 200, 100, -56}),
            (Ints{1, 1, 1}));
  EXPECT_EQ(kmp::AhoCorasick<>({"a"}).count(Ints{'a' + 256, 'a' - 256, 'a'}), Ints{1});
  EXPECT_EQ(kmp::AhoCorasick<unsigned char>({"上海", "a", "海"}).count("a上海海"), (Ints{1, 1, 2}));
  EXPECT_EQ(kmp::AhoCorasick<>({"\xe4"}).count(std::vector<unsigned char>{0xe4}), Ints{1});
}

TEST(AhoCorasick, NoPatternsAndWideElements) {
  EXPECT_EQ(kmp::AhoCorasick<>(std::vector<Word>{}).count("ab"), Ints{});
  const kmp::AhoCorasick<long long> automaton(std::vector{wide("ab"), wide("b")});
  EXPECT_EQ(automaton.count(wide("abcbab")), (Ints{2, 3}));
}

TEST(AhoCorasick, EveryStepIsTheSameWithAndWithoutRows) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    std::vector<Word> patterns{pattern, text.substr(0, 30)};
    for (size_t size = 0; size < std::min<size_t>(pattern.size(), 12); size += 2)
      patterns.push_back(pattern.substr(0, size) + "abc"[size % 3]);
    const kmp::AhoCorasick<> sparse(patterns, 0);
    std::map<Word, int> states{{"", 0}};
    for (const Word& each : patterns) {
      for (size_t size = 0; size < std::min<size_t>(each.size(), 30); ++size)
        states[each.substr(0, size + 1)] = sparse.step(states.at(each.substr(0, size)), each[size]);
    }
    const kmp::AhoCorasick<> dense(patterns);
    for (const auto& [word, state] : states) {
      for (const char letter : {'a', 'b', 'c', 'z'}) {
        Word end = word + letter;
        while (!states.contains(end)) end.erase(0, 1);
        if (word.size() < 30)
          SAME((Ints{sparse.step(state, letter), dense.step(state, letter)}),
               Ints(2, states.at(end)));
      }
    }
  });
}

TEST(AhoCorasick, CountsWithoutVisitingEachMatch) {
  on_a_huge_input([] {
    const int text_size = 4000000;
    std::vector<Word> patterns;
    Ints counts;
    for (int size = 1; size <= 1500; ++size) {
      patterns.emplace_back(size, 'a');
      counts.push_back(text_size + 1 - size);
    }
    SAME(kmp::AhoCorasick<>(patterns).count(Word(text_size, 'a')), counts);
  });
}

TEST(AhoCorasick, NoStepWalksAWholeChainOfLinks) {
  on_a_huge_input([] {
    const kmp::AhoCorasick<> automaton({Word(200000, 'a'), "ab", "c"});
    const int after_ab = automaton.step(automaton.step(0, 'a'), 'b'),
              after_c = automaton.step(0, 'c');
    for (int i = 0, state = 0; i < 200000; ++i) {
      state = automaton.step(state, 'a');
      HOLDS(automaton.step(state, 'b') == after_ab && automaton.step(state, 'c') == after_c &&
            automaton.step(state, 'z') == 0);
    }
  });
}

}  // namespace
