// Semi-local LCS, by Tiskin's seaweed algorithm: the length of the longest
// common subsequence of one[0, prefix) and other[start, stop), online.
//   const kmp::SubstringLcs index("abcab", "bacb");
//   index.lcs(5, 0, 4)  ->  3
//   index.lcs(2, 0, 3)  ->  1
// Time and memory O(nm log m) to build: 40 MB for two words of 1000 letters. A
// query takes O(log m).
// Verified: problems/librarychecker-lcs.
#ifndef KMP_SUBSTRING_LCS_HPP
#define KMP_SUBSTRING_LCS_HPP
#include <string.h>
#include <algorithm>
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

class SubstringLcs {
 public:
  SubstringLcs() : matrices_(1) {}
  template <class One, class Other>
  SubstringLcs(const One& one, const Other& other) {
    int one_size = length_of(one), size = length_of(other);
    // For this prefix, other[j] adds 1 to the LCS with other[start, j) if and
    // only if thresholds[j] <= start.
    std::vector<int> thresholds(size);
    std::iota(thresholds.begin(), thresholds.end(), 1);
    matrices_.push_back(wavelet_matrix(thresholds));
    for (int i = 0; i < one_size; ++i) {
      // The seaweeds from above and from the left cross, unless the letters
      // match or those two have crossed before.
      for (int j = 0, from_left = 0; j < size; ++j)
        if (one[i] == other[j] || thresholds[j] < from_left)
          std::swap(thresholds[j], from_left);
      matrices_.push_back(wavelet_matrix(thresholds));
    }
  }

  int lcs(int prefix, int start, int stop) const {
    // It counts the thresholds in [start, stop) that are at most `start`.
    const Matrix& matrix = matrices_[prefix];
    int low = start, high = stop, count = 0;
    for (int level = length_of(matrix) - 1; level >= 0; --level) {
      // in [low, high) are those that agree with `start` above this bit
      const std::vector<int>& zeros = matrix[level];
      if ((start >> level) % 2 == 0) {
        low = zeros[low];
        high = zeros[high];
      } else {
        count += zeros[high] - zeros[low];
        low += zeros.back() - zeros[low];
        high += zeros.back() - zeros[high];
      }
    }
    return count + high - low;
  }

 private:
  // [level][k] is how many of the first k values have a 0 in that bit.
  using Matrix = std::vector<std::vector<int>>;

  static Matrix wavelet_matrix(std::vector<int> values) {
    int size = length_of(values), levels = 0;
    while (size >> levels > 0) ++levels;
    Matrix zeros(levels, std::vector<int>(size + 1));
    for (int level = levels - 1; level >= 0; --level) {
      auto has_zero = [&](int value) { return (value >> level) % 2 == 0; };
      for (int k = 0; k < size; ++k)
        zeros[level][k + 1] = zeros[level][k] + has_zero(values[k]);
      std::stable_partition(values.begin(), values.end(), has_zero);
    }
    return zeros;
  }

  std::vector<Matrix> matrices_;  // for each prefix
};
}  // namespace kmp
#endif
