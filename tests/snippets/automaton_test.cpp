#include "automaton.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(Automaton, EachMoveKeepsTheLongestPrefix) {
  for_all_words([](const Word& word) {
    const Word pattern = word.substr(0, 30), alphabet("cab\0\xff\x80#a", 8);
    std::vector<Ints> expected(pattern.size() + 1);
    for (int state = 0; state <= naive::size(pattern); ++state) {
      for (const char letter : alphabet) {
        Word suffix = pattern.substr(0, state) + letter;
        while (!pattern.starts_with(suffix)) suffix.erase(0, 1);
        expected[state].push_back(naive::size(suffix));
      }
    }
    SAME(kmp::automaton(tokens(pattern), tokens(alphabet)), expected);
  });
}

TEST(Automaton, RefusesAnElementOutsideTheAlphabet) {
  EXPECT_THROW(kmp::automaton("abc", "ab"), std::invalid_argument);
  EXPECT_THROW(kmp::automaton("a", ""), std::invalid_argument);
}
