#include "wildcard.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(Wildcard, MatchesOnEitherSide) {
  for_all_pairs([](const Word& long_text, const Word& pattern) {
    const Word text = long_text.substr(0, 40);
    SAME(kmp::wildcard_find_all(text, pattern, 'c'),
         naive::starts_by(text, pattern, naive::same_but_for_c));
  });
}

TEST(Wildcard, ASumThatIsAMultipleOfAPrimeIsNoMatch) {
  for (long long rest : {469762049LL, 2013265921LL}) {
    Word text;
    for (int gap = 255; gap > 0; --gap) {
      text.append(rest / (gap * gap), static_cast<char>(gap));
      rest %= gap * gap;
    }
    // The wildcard is a byte that the text lacks.
    ASSERT_EQ(text.find('\xfe'), Word::npos);
    EXPECT_EQ(kmp::wildcard_find_all(text, Word(text.size(), '\0'), '\xfe'), Ints{});
  }
  EXPECT_EQ(kmp::wildcard_find_all(Word(31001, 'a'), Word(31000, 'a')), (Ints{0, 1}));
}
