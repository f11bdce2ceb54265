// The non-empty borders in ascending order, as O(log n) arithmetic
// progressions. Each has `count` lengths, from `shortest` and `step` apart.
//   std::vector<int> lengths;
//   for (const auto& series : kmp::border_series("aabaabaabaa"))
//     for (int k = 0; k < series.count; ++k)
//       lengths.push_back(series.shortest + k * series.step);
//   lengths  ->  {1, 2, 5, 8}
// BorderLinks has the same for each prefix word[0, k), for dynamic programming.
// From k, the lengths go down by step(k) to series_link[k], where the next
// progression starts. So O(log n) series links lead from k to 0.
//   const kmp::BorderLinks links("aabaabaabaa");
//   links.link[11]  ->  8
//   links.step(11)  ->  3
//   links.series_link[11]  ->  2
// Time and memory O(n).
// Verified: problems/cses-1732, problems/luogu-p5829.
#ifndef KMP_BORDER_SERIES_HPP
#define KMP_BORDER_SERIES_HPP
#include <string.h>
#include <algorithm>
#include <type_traits>
#include <vector>

namespace kmp {
#ifndef KMP_LENGTH_OF
#define KMP_LENGTH_OF
template <class Seq> int length_of(Seq& seq) { return (int)seq.size(); }
template <class Ch> int length_of(Ch* seq) {
  static_assert(
      std::is_same<const Ch, const char>::value,
      "kmp: pass a std::vector; an array's size is seldom its length");
  return (int)strlen((const char*)seq);
}
#endif

// The prefix function: at i, the length of the longest border of word[0..i].
template <class Word> std::vector<int> series_table(const Word& word) {
  int size = length_of(word);
  std::vector<int> table(size);
  for (int i = 1, matched = 0; i < size; ++i) {
    // word[0, matched) is the longest border of word[0, i)
    while (matched > 0 && !(word[i] == word[matched]))
      matched = table[matched - 1];
    if (word[i] == word[matched]) ++matched;
    table[i] = matched;
  }
  return table;
}

struct BorderLinks {
  // For each k in 0..n: the longest border of word[0, k), and its longest
  // border that is empty or has another step.
  std::vector<int> link, series_link;

  BorderLinks() : link(1), series_link(1) {}
  template <class Word>
  explicit BorderLinks(const Word& word) : link(series_table(word)) {
    int size = length_of(link);
    link.insert(link.begin(), 0);
    series_link = link;
    for (int k = 1; k <= size; ++k)
      if (step(k) == step(link[k])) series_link[k] = series_link[link[k]];
  }

  int step(int k) const { return k - link[k]; }  // the shortest period
};

struct BorderSeries {
  int shortest, step, count;
};

template <class Word>
std::vector<BorderSeries> border_series(const Word& word) {
  const BorderLinks links(word);
  std::vector<BorderSeries> found;
  for (int k = links.link.back(); k > 0; k = links.series_link[k]) {
    int step = links.step(k), below = links.series_link[k];
    found.push_back({below + step, step, (k - below) / step});
  }
  std::reverse(found.begin(), found.end());
  return found;
}
}  // namespace kmp
#endif
