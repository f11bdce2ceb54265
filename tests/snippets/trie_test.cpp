#include "trie.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "naive.hpp"
#include "property.hpp"

TEST(Trie, AStateIsAPrefixAndCountsTheWordsThatEndThere) {
  for_all_pairs([](const Word& text, const Word& whole) {
    const Word word = whole.substr(0, 20);
    const std::vector<Word> words{word, word.substr(word.size() / 2), text.substr(0, 3), word};
    kmp::Trie<256, 0> trie;
    std::set<Word> prefixes;
    for (const Word& each : words) {
      trie.insert(each);
      for (size_t size = 0; size <= each.size(); ++size) prefixes.insert(each.substr(0, size));
    }
    SAME(trie.moves.size(), prefixes.size());
    for (const Word& probe : {text.substr(0, 25), word + 'a'}) {
      int state = 0;
      for (size_t size = 0; size <= probe.size(); state = trie.step(state, probe[size++])) {
        const Word prefix = probe.substr(0, size);
        SAME(state >= 0, prefixes.contains(prefix));
        SAME(trie.count(prefix), std::ranges::count(words, prefix));
        if (state >= 0) SAME(trie.ending.at(state), std::ranges::count(words, prefix));
      }
    }
  });
}

TEST(Trie, TheAlphabetIsKeptTo) {
  kmp::Trie<2> trie;
  const int state = trie.insert("b");
  EXPECT_EQ(trie.step(0, 'b'), state);
  for (const char other : {'`', 'c', '\xff'}) EXPECT_EQ(trie.step(0, other), -1);
  EXPECT_THROW(trie.insert("ac"), std::out_of_range);
  EXPECT_EQ(trie.ending, (Ints{0, 1, 0}));
}

TEST(Trie, AddIsInsert) {
  kmp::Trie<> trie;
  EXPECT_EQ(trie.add("to"), 2);
  EXPECT_EQ(trie.ending.at(trie.insert("to")), 2);
}

TEST(Trie, ExtendAndParentTypeAndDeleteALetter) {
  for_all_words([](const Word& keys) {
    kmp::Trie<256, 0> trie;
    std::map<Word, int> states{{"", 0}};
    Word word;
    int state = 0;
    for (size_t i = 0; i < std::min<size_t>(keys.size(), 40); ++i) {
      const bool deletes = i % 3 > 0 && keys[i] == keys[0];
      word = deletes ? word.substr(0, word.size() - 1) : word + keys[i];
      state = deletes ? trie.parent.at(state) : trie.extend(state, keys[i]);
      SAME(state, states.emplace(word, states.size()).first->second);
      SAME(trie.count(word), 0);
    }
  });
}

TEST(Trie, ABadLetterIsNamed) {
  EXPECT_EQ(thrown_by([] { kmp::Trie<>().insert("aB"); }),
            "kmp::Trie: the alphabet lacks the char 66, 'B'");
}
