#include "rabin_karp.hpp"

#include <bit>

#include "naive.hpp"
#include "property.hpp"

TEST(RabinKarp, FindsEveryMatch) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    const Ints expected = naive::starts(text, pattern);
    SAME(kmp::rabin_karp_find_all(text, pattern), expected);
    SAME(kmp::rabin_karp_find_all(wide(text), wide(pattern)), expected);
  });
}

TEST(RabinKarp, TellsAThueMorseWordFromItsComplement) {
  Word word, complement;
  for (unsigned i = 0; i < 4096; ++i) {
    word += "ab"[std::popcount(i) % 2];
    complement += "ba"[std::popcount(i) % 2];
  }
  EXPECT_EQ(kmp::rabin_karp_find_all(word, complement), Ints{});
}

TEST(RabinKarp, TellsApartValuesThatAreEqualModuloThePrime) {
  using Values = std::vector<long long>;
  EXPECT_EQ(kmp::rabin_karp_find_all(Values{(1LL << 61) - 1, 0, -8}, Values{0}), Ints{1});
}
