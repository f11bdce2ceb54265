#include "suffix_array.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(SuffixArray, SortsTheSuffixesAndMeasuresTheirNeighbours) {
  for_all_words([](const Word& word) {
    const auto suffix = [&](int start) { return std::string_view(word).substr(start); };
    Ints order(word.size()), common(word.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](int one, int other) { return suffix(one) < suffix(other); });
    for (size_t k = 1; k < order.size(); ++k) {
      while (suffix(order[k]).substr(0, common[k] + 1) ==
             suffix(order[k - 1]).substr(0, common[k] + 1))
        ++common[k];
    }
    SAME(kmp::suffix_array(word), order);
    SAME(kmp::lcp_array(tokens(word), order), common);
  });
}
