#include "substring_borders.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(SubstringBorders, KnowsTheLongestBorderOfEachSubstring) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 70);
    const int size = naive::size(word);
    const kmp::SubstringBorders index(word), numbers(wide(word));
    for (int start = 0; start <= size; start += 1 + start / 4) {
      SAME(index.longest(start, start), 0);
      int border = 0;
      for (int stop = start + 1; stop <= size; ++stop) {
        // It grows by at most 1 with a letter.
        border = std::min(border + 1, stop - start - 1);
        while (word.compare(start, border, word, stop - border, border) != 0) --border;
        SAME(index.longest(start, stop), border);
      }
      SAME(numbers.longest(start, size), border);
    }
  });
}

TEST(SubstringBorders, AQueryDoesNotReadItsSubstring) {
  on_a_huge_input([] {
    const int half = 30000;
    const kmp::SubstringBorders index(Word(half, 'a') + 'b' + Word(half, 'a'));
    for (int k = 0; k <= half; ++k) SAME(index.longest(k, half + 1 + k), std::min(k, half - k));
  });
}
