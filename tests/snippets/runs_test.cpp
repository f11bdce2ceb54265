#include "runs.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(Runs, AreTheMaximalRepetitions) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 50);
    const int size = naive::size(word);
    std::vector<Ints> expected, found;
    for (int period = 1; 2 * period <= size; ++period) {
      for (int start = 0; start + 2 * period <= size; ++start) {
        if (start > 0 && word[start - 1] == word[start - 1 + period]) continue;
        int stop = start + period;
        while (stop < size && word[stop] == word[stop - period]) ++stop;
        if (stop - start >= 2 * period &&
            stop - start - naive::borders(word.substr(start, stop - start)).back() == period)
          expected.push_back({period, start, stop});
      }
    }
    for (const kmp::Run& run : kmp::runs(tokens(word)))
      found.push_back({run.period, run.start, run.stop});
    SAME(found, expected);
  });
}
