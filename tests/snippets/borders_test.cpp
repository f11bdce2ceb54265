#include "borders.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(Borders, BordersAndPeriods) {
  for_all_words([](const Word& word) {
    Ints borders = naive::borders(word), periods;
    std::erase(borders, 0);
    for (int period = 1; period <= naive::size(word); ++period) {
      if (word.starts_with(word.substr(period))) periods.push_back(period);
    }
    SAME(kmp::borders(tokens(word)), borders);
    SAME(kmp::periods(tokens(word)), periods);
  });
}

TEST(Borders, RootLength) {
  for_all_words([](const Word& word) {
    int shortest = 0;
    for (int length = naive::size(word); length > 0; --length) {
      Word power;
      while (power.size() < word.size()) power += word.substr(0, length);
      if (power == word) shortest = length;
    }
    SAME(kmp::root_length(tokens(word)), shortest);
  });
}

TEST(Borders, PrefixCounts) {
  for_all_words([](const Word& word) {
    Ints counts;
    for (size_t length = 0; length <= word.size(); ++length) {
      counts.push_back(static_cast<int>(naive::starts(word, word.substr(0, length)).size()));
    }
    SAME(kmp::prefix_counts(tokens(word)), counts);
  });
}

TEST(Borders, OverlapReadsOnlyAsMuchAsTheShorterWord) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    for (const auto& [before, after] : {std::pair(text, pattern), std::pair(pattern, text)}) {
      const int shorter = std::min(naive::size(before), naive::size(after));
      int size = shorter;
      while (!before.ends_with(after.substr(0, size))) --size;
      long count = 0;
      SAME(kmp::overlap(before, after), size);
      SAME(kmp::overlap(tokens(before, &count), tokens(after)), size);
      HOLDS(count <= 2L * shorter);
    }
  });
}
