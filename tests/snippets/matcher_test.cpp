#include "matcher.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(Matcher, FindsEveryMatchInEachText) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    kmp::Matcher<Token> matcher(tokens(pattern));
    for (const Word& each : {text, pattern + text}) {
      long count = 0;
      Ints found(matcher.at_match() ? 1 : 0, 0);
      for (const Token& token : tokens(each, &count)) {
        if (matcher.feed(token)) found.push_back(static_cast<int>(matcher.match_start()));
      }
      SAME(found, naive::starts(each, pattern));
      HOLDS(count <= 2L * naive::size(each));
      matcher.reset();
    }
  });
}

TEST(Matcher, RestoreUndoesADetour) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    kmp::Matcher<char> matcher(pattern);
    Word read;
    for (const char letter : text) {
      const auto saved = matcher.state();
      matcher.feed('b');
      matcher.restore(saved);
      read += letter;
      matcher.feed(letter);
      SAME(matcher.match_start(),
           read.ends_with(pattern) ? naive::size(read) - naive::size(pattern) : -1);
    }
  });
}

TEST(Matcher, OneFeedIsCheapFromADeepState) {
  kmp::Matcher<Token> matcher(tokens(Word(1000, 'a')));
  for (const Token& token : tokens(Word(999, 'a'))) matcher.feed(token);
  long count = 0;
  matcher.feed(Token('b', &count));
  EXPECT_LE(count, 2);
}

TEST(Matcher, PositionsPassThirtyTwoBits) {
  for (const long long fed : {(1LL << 31) - 1, (1LL << 32) - 1}) {
    kmp::Matcher<char> matcher("ab");
    matcher.restore({fed, 0});
    for (const char letter : Word("aaab")) matcher.feed(letter);
    EXPECT_EQ(matcher.match_start(), fed + 2);
  }
}
