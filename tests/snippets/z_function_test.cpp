#include "z_function.hpp"

#include "naive.hpp"
#include "property.hpp"

namespace {

Ints common_prefixes(const Word& text, const Word& pattern) {
  Ints lengths;
  for (auto start = text.begin(); start != text.end(); ++start) {
    const auto stop = std::mismatch(start, text.end(), pattern.begin(), pattern.end()).first;
    lengths.push_back(static_cast<int>(stop - start));
  }
  return lengths;
}

TEST(ZFunction, FollowsTheDefinition) {
  for_all_words(
      [](const Word& word) { SAME(kmp::z_function(tokens(word)), common_prefixes(word, word)); });
}

TEST(ZFunction, CommonPrefixesInTwoComparisonsALetter) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    long count = 0;
    SAME(kmp::common_prefixes(tokens(text, &count), tokens(pattern)),
         common_prefixes(text, pattern));
    HOLDS(count <= 2L * naive::size(text));
  });
}

}  // namespace
