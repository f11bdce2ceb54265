#include "aho_table.hpp"

#include <algorithm>
#include <map>

#include "naive.hpp"
#include "property.hpp"
#include "trie.hpp"

TEST(AhoTable, CountsEachPatternAndLinksToTheLongestSuffix) {
  for_all_pairs([](const Word& text, const Word& whole) {
    Word pattern = whole.substr(0, 20);
    std::erase_if(pattern, [](char letter) { return letter < 'a' || letter > 'c'; });
    const size_t half = pattern.size() / 2;
    const std::vector<Word> patterns{pattern, pattern.substr(half), pattern.substr(half / 2, half),
                                     pattern};
    const kmp::AhoTable<3> table(patterns);
    Ints counts;
    std::map<Word, int> states{{"", 0}};
    for (const Word& each : patterns) {
      counts.push_back(static_cast<int>(naive::starts(text, each).size()));
      for (size_t i = 0; i < each.size(); ++i)
        states[each.substr(0, i + 1)] = table.moves.at(states.at(each.substr(0, i)))[each[i] - 'a'];
    }
    SAME(table.count(text), counts);
    SAME(table.moves.size(), states.size());
    for (const auto& [word, state] : states) {
      Word end = word.substr(word.empty() ? 0 : 1);
      while (!states.contains(end)) end.erase(0, 1);
      SAME(table.link.at(state), states.at(end));
      for (const char letter : Word("abcd`\xff")) {
        Word next = word + letter;
        while (!states.contains(next)) next.erase(0, 1);
        SAME(table.step(state, letter), states.at(next));
      }
      int matches = 0, longest = -1;
      for (const Word& each : patterns) {
        if (!word.ends_with(each)) continue;
        ++matches;
        longest = std::max(longest, naive::size(each));
      }
      SAME(table.parent.at(state), states.at(word.substr(0, word.size() - 1)));
      SAME(table.length.at(state), naive::size(word));
      SAME(table.matches.at(state), matches);
      SAME(table.output.at(state),
           longest < 0 ? -1 : states.at(word.substr(word.size() - longest)));
    }
  });
}

TEST(AhoTable, TheAlphabetIsChosenAndKeptTo) {
  EXPECT_EQ((kmp::AhoTable<256, 0>({"\xff", "a"}).count("a\xff\xff")), (Ints{2, 1}));
  EXPECT_THROW(kmp::AhoTable<>({"aB"}), std::out_of_range);
  EXPECT_EQ(thrown_by([] { kmp::AhoTable<2>({"abc"}); }),
            "kmp::AhoTable: the alphabet lacks the char 99, 'c'");
}

TEST(AhoTable, ItMayHaveNoPatterns) {
  const kmp::AhoTable<> unset[1], empty({});
  EXPECT_EQ(unset[0].count("ab"), Ints{});
  EXPECT_EQ(empty.output, Ints{-1});
}

TEST(AhoTable, FromATrieItKeepsTheNumbersOfTheStates) {
  for_all_pairs([](const Word& text, const Word& whole) {
    Word pattern = whole.substr(0, 12);
    std::erase_if(pattern, [](char letter) { return letter < 'a' || letter > 'c'; });
    kmp::Trie<3> trie;
    trie.insert("cb");  // which is no pattern
    Ints ends, counts;
    for (const size_t start : {pattern.size() / 2, size_t{0}, pattern.size() / 3}) {
      ends.push_back(trie.insert(pattern.substr(start)));
      counts.push_back(static_cast<int>(naive::starts(text, pattern.substr(start)).size()));
    }
    const kmp::AhoTable<3> table(trie.moves, ends);
    SAME(table.count(text), counts);
    SAME(table.parent, trie.parent);
    SAME(table.ends, ends);
    SAME(table.matches.at(trie.step(trie.step(0, 'c'), 'b')),
         std::ranges::count_if(ends, [&](int end) {
           return Word("cb").ends_with(pattern.substr(pattern.size() - table.length[end]));
         }));
  });
}
