// Each shipped problem's rule for its inputs, and how large an answer can then be.
#pragma once
#include "rules.hpp"

namespace limits {

struct Promise {
  Rule rule;
  // The largest number that an answer can have, and its greatest length. That is in words, or in
  // letters if it is one word. Each is 0 if an answer has none, or if it is not known, as for a
  // count modulo a prime and for the number of runs.
  long long largest = 0, longest = 0;
};

// A word has the most substrings if it has all 18278 of up to 3 letters, and no longer one twice.
inline const std::map<std::string, Promise> kPromises{
    {"acwing-831", {sized_words, 999999, 1000000}},
    {"codeforces-1721e", {appended_words, 1000009, 1000000}},
    {"codeforces-432d", {one_word(100000, upper), 100000, 200001}},
    {"cses-1110", {one_word(1000000), 0, 1000000}},
    {"cses-1111", {one_word(1000000), 0, 1000000}},
    {"cses-1112", {counted_strings}},
    {"cses-1731", {dictionary}},
    {"cses-1732", {one_word(1000000), 999999, 999999}},
    {"cses-1733", {one_word(1000000), 1000000, 1000000}},
    {"cses-1753", {two_words(1000000), 1000000}},
    {"cses-2103", {many_patterns, 100000, 500000}},
    {"cses-2104", {many_patterns, 100000, 500000}},
    {"cses-2105", {one_word(100000), 18278 + 99997LL * 99998 / 2}},
    {"cses-2106", {one_word(100000), 0, 99999}},
    {"cses-2109", {substring_number, 0, 100000}},
    {"cses-2420", {palindrome_queries, 0, 200000}},
    {"find-2d", {grids, 1000000, 2000001}},
    {"find-all", {two_strings(10000), 9999, 10000}},
    {"hdu-1711", {number_lists, 1000000}},
    {"hdu-2087", {cloth, 1000}},
    {"kattis-clockpictures", {clocks}},
    {"kattis-stringmatching", {pairs_of_lines, 4999996, 4999997}},
    {"leetcode-1032", {stream, 0, 40001}},
    {"leetcode-214", {one_string(0, 50000), 0, 99999}},
    {"leetcode-28", {two_strings(10000), 9999}},
    {"leetcode-459", {one_string(1, 10000)}},
    {"leetcode-572", {trees}},
    {"leetcode-686", {two_strings(10000), 10000}},
    {"leetcode-796", {two_strings(100)}},
    {"librarychecker-deque", {deque_operations, 500000, 1500000}},
    {"librarychecker-eertree", {one_word(1000000), 1000000, 3000001}},
    {"librarychecker-lcs", {lcs_queries, 1000, 500000}},
    {"librarychecker-lyndon", {one_word(500000), 500000, 500001}},
    {"librarychecker-runs", {one_word(200000), 200000}},
    {"librarychecker-suffixarray", {one_word(500000), 499999, 500000}},
    {"librarychecker-wildcard", {wildcards, 0, 524288}},
    {"librarychecker-zalgorithm", {one_word(500000), 500000, 500000}},
    {"luogu-p2414", {typewriter, 99998, 100000}},
    {"luogu-p3375", {two_words(1000000, upper), 1000000, 1000001}},
    {"luogu-p4482", {substrings, 199999, 200000}},
    {"luogu-p4824", {censored, 0, 1000000}},
    {"luogu-p5829", {prefix_pairs, 999999, 100000}},
    {"next-array", {tables, 249, 250000}},
    {"same-shape", {shapes, 200000, 200001}}};

// Throws if the input is not legal.
inline Reader read(const std::string& problem, const std::string& input) {
  require(kPromises.count(problem) > 0, "tests/project/limits.hpp has no rule for this problem");
  Reader in(input);
  kPromises.at(problem).rule(in);
  require(in.rest.empty(), "the input goes on after its end");
  return in;
}

// Empty if the input is legal.
inline std::string fault_in(const std::string& problem, const std::string& input) {
  try {
    read(problem, input);
  } catch (const std::invalid_argument& fault) {
    return fault.what();
  }
  return "";
}

// Those of the input and of its answer.
inline Bounds bounds_of(const std::string& problem, const std::string& input,
                        const std::string& answer) {
  Bounds bounds = read(problem, input).bounds();
  const Promise& promise = kPromises.at(problem);
  const char* const signs = " \n,[]\"";
  long long words = 0, letters = 0, largest = 0;
  for (size_t at = 0; (at = answer.find_first_not_of(signs, at)) != answer.npos; ++words) {
    const size_t stop = std::min(answer.find_first_of(signs, at), answer.size());
    letters = static_cast<long long>(stop - at);
    largest = std::max(largest, std::atoll(&answer[at]));
    at = stop;
  }
  const long long longest = words == 1 ? letters : words;
  require((promise.largest == 0 || largest <= promise.largest) &&
              (promise.longest == 0 || longest <= promise.longest),
          "the answer is larger than limits.hpp says that it can be");
  if (promise.largest > 0) bounds["the answer has its largest number"] = largest == promise.largest;
  if (promise.longest > 0)
    bounds["the answer has its greatest length"] = longest == promise.longest;
  return bounds;
}

}  // namespace limits
