// The first index at which the smallest rotation of `word` starts.
//   kmp::min_rotation("abca")  ->  3
//   kmp::min_rotation("baba")  ->  1
// Needs `<`. A char is ordered as in std::string, by its unsigned byte.
// Time O(n), extra memory O(1). An empty word gives 0.
// Verified: problems/cses-1110.
#ifndef KMP_MIN_ROTATION_HPP
#define KMP_MIN_ROTATION_HPP
#include <stdint.h>
#include <string.h>
#include <algorithm>

namespace kmp {
template <class Seq> long long least_len(Seq& seq) { return seq.size(); }
template <class Ch> long long least_len(Ch* seq) { return strlen(seq); }
template <class Any> Any least_key(Any&& letter) { return letter; }
inline uint8_t least_key(char letter) { return letter; }

template <class Word> int min_rotation(const Word& word) {
  long long size = least_len(word), best = 0, rival = 1, compared = 0;
  auto letter = [&](long long i) -> decltype(least_key(word[0])) {
    i += compared - 1;
    return least_key(word[i < size ? i : i - size]);
  };
  while (rival < size && compared < size) {
    // every start before rival has lost, but best; those two agree so far
    ++compared;
    if (letter(best) < letter(rival)) {
      rival += compared;
      compared = 0;
    } else if (letter(rival) < letter(best)) {
      rival = std::max(rival, best + compared);
      best = rival++;
      compared = 0;
    }
  }
  return (int)best;
}
}  // namespace kmp
#endif
