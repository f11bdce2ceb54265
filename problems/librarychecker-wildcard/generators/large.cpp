#include "../../hard_cases.hpp"

using namespace gen;

// No match, though the usual sum of t * p * (t - p)^2, with 1 for a, is `rest`.
void sum_is(long long rest) {
  std::map<int, std::string, std::greater<int>> pairs;
  for (int t = 1; t <= 26; ++t) {
    for (int p = 1; p < t; ++p) pairs[t * p * (t - p) * (t - p)] = {kLower[t - 1], kLower[p - 1]};
  }
  std::string text, pattern;
  for (const auto& pair : pairs) {
    text.append(rest / pair.first, pair.second[0]);
    pattern.append(rest / pair.first, pair.second[1]);
    rest %= pair.first;
  }
  lines({text, pattern});
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 524288, half = size / 2;
  if (cases("sum-is-the-modulus")) sum_is(2 * 998244353);  // every term is even
  if (cases("sum-is-2-to-the-32")) sum_is(1LL << 32);
  if (cases("near-miss")) lines({all_but_one(size, half + 7, "*a"), all_but_one(half, 99, "*b")});
  if (cases("periodic")) lines({repeated(size, "ab*ab"), repeated(half, "a*cab")});
  if (cases("random")) lines({random_word(size, "ab*", 1), random_word(12, "ab*", 2)});
  if (cases("both-longest")) lines({random_word(size, "z*", 3), random_word(size, "z*", 4)});
  short_cases(cases, 8, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "a*b");
    lines({tricky_text(random, pattern, 9 * length, "a*b", 3), pattern});
  });
  // Unless every term is a square, some mismatches cancel.
  if (cases("no-wildcard")) lines({random_word(3000, "ab", 5), random_word(18, "ab", 6)});
  if (cases("shortest")) lines({"z", "*"});
  if (cases("whole-alphabet")) lines({repeated(size, kLower + std::string("*")), kLower});
  if (cases("most-starts")) lines({repeated(size, "az*"), "z"});
}
