// Main and Lorentz's algorithm for the runs, or maximal repetitions. In a run,
// word[start, stop) has the smallest period `period`, holds it at least twice,
// and cannot grow either way. There are at most n, sorted by period and start.
//   const std::vector<kmp::Run> found = kmp::runs("aabab");
//   found.size()  ->  2
//   found[1].period == 2 && found[1].start == 1 && found[1].stop == 5  ->  true
// Time O(n log n), by divide and conquer; memory O(n).
// Verified: problems/librarychecker-runs.
#ifndef KMP_RUNS_HPP
#define KMP_RUNS_HPP
#include <string.h>
#include <algorithm>
#include <map>
#include <numeric>
#include <type_traits>
#include <utility>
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

struct Run {
  int period, start, stop;
};

// The Z function of the letters at `places`, with a 0 after it.
template <class Word>
std::vector<int> run_z(const Word& word, const std::vector<int>& places) {
  int size = length_of(places);
  std::vector<int> table(size + 1);
  for (int i = 1, start = 0, stop = 0; i < size; ++i) {
    int matched = i < stop ? (std::min)(table[i - start], stop - i) : 0;
    while (i + matched < size &&
           word[places[i + matched]] == word[places[matched]])
      ++matched;
    table[i] = matched;
    if (i + matched > stop) {
      start = i;
      stop = i + matched;
    }
  }
  return table;
}

using RunPeriods = std::map<std::pair<int, int>, int>;  // by start and stop

// Adds the runs inside word[low, high). One that crosses the middle has the
// middle and a place one period from it, so it grows from that pair.
template <class Word>
void run_search(const Word& word, int low, int high, RunPeriods& periods) {
  if (high - low < 2) return;
  int middle = low + (high - low) / 2;
  int left = middle - low, right = high - middle;
  run_search(word, low, middle, periods);
  run_search(word, middle, high, periods);
  // from the middle to an end, and then the whole range, in each direction
  std::vector<int> forward(right + high - low), backward(left + high - low);
  std::iota(forward.begin(), forward.begin() + right, middle);
  std::iota(forward.begin() + right, forward.end(), low);
  std::iota(backward.rend() - left, backward.rend(), low);
  std::iota(backward.rbegin(), backward.rend() - left, low);
  std::vector<int> after = run_z(word, forward), before = run_z(word, backward);
  for (int other = low; other <= high; ++other) {
    int first = (std::min)(middle, other), last = (std::max)(middle, other);
    int period = last - first;
    int start = first - (std::min)(left, before[left + high - other]);
    int stop = last + (std::min)(right, after[right + other - low]);
    if (period == 0 || stop - start < 2 * period) continue;
    if (start > 0 && word[start - 1] == word[start - 1 + period]) continue;
    if (stop < length_of(word) && word[stop] == word[stop - period]) continue;
    int& smallest = periods[{start, stop}];  // its multiples are found too
    if (smallest == 0 || period < smallest) smallest = period;
  }
}

template <class Word> std::vector<Run> runs(const Word& word) {
  RunPeriods periods;
  run_search(word, 0, length_of(word), periods);
  std::vector<Run> found;
  for (const auto& entry : periods)
    found.push_back({entry.second, entry.first.first, entry.first.second});
  std::stable_sort(found.begin(), found.end(), [](Run one, Run other) {
    return one.period < other.period;
  });
  return found;
}
}  // namespace kmp
#endif
