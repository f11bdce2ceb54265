// Semi-local LCS, by Tiskin's seaweed algorithm: the length of the longest
// common subsequence of one[0, prefix) and other[start, stop), online.
//   const kmp::SubstringLcs index("abcab", "bacb");
//   index.lcs(5, 0, 4)  ->  3
//   index.lcs(2, 0, 3)  ->  1
// Time O(nm log m) to build, and O(log m) for a query. Memory is 2nm log m
// bits, which is 3 MB for two words of 1000 letters.
// Verified: problems/librarychecker-lcs.
#ifndef KMP_SUBSTRING_LCS_HPP
#define KMP_SUBSTRING_LCS_HPP
#include <string.h>
#include <algorithm>
#include <bitset>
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
      int low_zeros = zeros_before(matrix[level], low);
      int high_zeros = zeros_before(matrix[level], high);
      if ((start >> level) % 2 == 0) {
        low = low_zeros;
        high = high_zeros;
      } else {
        count += high_zeros - low_zeros;
        low += matrix[level].back().before - low_zeros;
        high += matrix[level].back().before - high_zeros;
      }
    }
    return count + high - low;
  }

 private:
  // For 32 values in a row: which have a 0 in one bit, and how many before them
  // do. The last block is empty, so it has the total.
  struct Block {
    unsigned zeros;
    int before;
  };
  using Matrix = std::vector<std::vector<Block>>;  // for each bit

  static int zeros_before(const std::vector<Block>& blocks, int k) {
    unsigned earlier = blocks[k / 32].zeros & ((1U << k % 32) - 1);
    return blocks[k / 32].before + (int)std::bitset<32>(earlier).count();
  }

  static Matrix wavelet_matrix(std::vector<int> values) {
    int size = length_of(values), levels = 0;
    while (size >> levels > 0) ++levels;
    Matrix matrix(levels, std::vector<Block>(size / 32 + 2));
    std::vector<int> with_one(size);
    for (int level = levels - 1; level >= 0; --level) {
      // The values with a 0 move to the front, and both kinds keep their order.
      std::vector<Block>& blocks = matrix[level];
      int zeros = 0;
      for (int k = 0; k < size; ++k) {
        bool has_zero = (values[k] >> level) % 2 == 0;
        blocks[k / 32].zeros |= (unsigned)has_zero << k % 32;
        // both lists get it, and one overwrites it later; that saves a branch
        with_one[k - zeros] = values[k];
        values[zeros] = values[k];
        zeros += has_zero;
        blocks[k / 32 + 1].before = zeros;
      }
      blocks.back().before = zeros;
      std::copy_n(with_one.begin(), size - zeros, values.begin() + zeros);
    }
    return matrix;
  }

  std::vector<Matrix> matrices_;  // for each prefix
};
}  // namespace kmp
#endif
