#include "manacher.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(Manacher, GivesTheLongestPalindromeAtEachCentre) {
  for_all_words([](const Word& half) {
    const Word mirrored = half + Word(half.rbegin(), half.rend()) + half;
    for (const Word& word : {half, mirrored}) {
      Ints expected;
      for (int centre = 0; centre < 2 * naive::size(word) - 1; ++centre) {
        int left = centre / 2, right = centre - left;
        for (; left >= 0 && right < naive::size(word) && word[left] == word[right]; --left) ++right;
        expected.push_back(right - left - 1);
      }
      SAME(kmp::manacher(tokens(word)), expected);
    }
  });
}
