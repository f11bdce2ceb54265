#include "min_rotation.hpp"

#include "naive.hpp"
#include "property.hpp"

namespace {

struct Ordered {
  long long value;
  long* count;
  bool operator<(const Ordered& other) const {
    ++*count;
    return value < other.value;
  }
};

TEST(MinRotation, IsTheFirstSmallestInLinearTime) {
  for_all_words([](const Word& word) {
    int best = 0;
    for (int start = 1; start < naive::size(word); ++start) {
      if (naive::rotated(word, start) < naive::rotated(word, best)) best = start;
    }
    SAME(kmp::min_rotation(word), best);
    long count = 0;
    std::vector<Ordered> elements;
    for (const long long value : wide(word)) elements.push_back({value, &count});
    SAME(kmp::min_rotation(elements), best);
    HOLDS(count <= 8L * naive::size(word));
  });
}

}  // namespace
