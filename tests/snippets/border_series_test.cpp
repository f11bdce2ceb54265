#include "border_series.hpp"

#include <bit>

#include "naive.hpp"
#include "property.hpp"

TEST(BorderSeries, AFewProgressionsHoldAllTheBorders) {
  for_all_words([](const Word& word) {
    Ints expected = naive::borders(word), listed;
    std::erase(expected, 0);
    const std::vector<kmp::BorderSeries> all = kmp::border_series(tokens(word));
    for (const kmp::BorderSeries& series : all) {
      HOLDS(series.count > 0 && series.step > 0);
      for (int k = 0; k < series.count; ++k) listed.push_back(series.shortest + k * series.step);
    }
    SAME(listed, expected);
    HOLDS(all.size() <= 2 * static_cast<size_t>(std::bit_width(word.size())));
  });
}

TEST(BorderSeries, ASeriesLinkIsTheLongestBorderWithAnotherStep) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 60);
    Ints link{0}, steps{0}, series_link{0};
    for (int size = 1; size <= naive::size(word); ++size) {
      Ints borders = naive::borders(word.substr(0, size));
      link.push_back(borders.back());
      steps.push_back(size - borders.back());
      while (steps[borders.back()] == steps[size]) borders.pop_back();
      series_link.push_back(borders.back());
    }
    const kmp::BorderLinks links(tokens(word));
    SAME(links.link, link);
    SAME(links.series_link, series_link);
    SAME(links.step(naive::size(word)), steps.back());
  });
}

TEST(BorderSeries, WithNoWordThereIsOnlyTheEmptyPrefix) {
  EXPECT_EQ(kmp::BorderLinks().series_link, Ints{0});
}
