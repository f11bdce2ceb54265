// Holds every snippet to naive answers. run.sh pastes them all above this, for MinGW.
#ifndef KMP_FIND_ALL_HPP
#include "all_snippets.hpp"
#endif
#include <bits/stdc++.h>

#include "snippets/naive.hpp"

namespace {

using Word = std::string;
using Ints = std::vector<int>;

#define CHECK(condition) \
  if (!(condition)) throw std::logic_error(#condition " on '" + text + "' and '" + pattern + "'")

void check_searches(const Word& text, const Word& pattern) {
  const Ints starts = naive::starts(text, pattern);
  const int first = naive::first(text, pattern), count = static_cast<int>(starts.size());
  CHECK(kmp::find_all(text, pattern) == starts &&
        kmp::boyer_moore_find_all(text, pattern) == starts);
  CHECK(kmp::rabin_karp_find_all(text, pattern) == starts);
  CHECK(kmp::fast_find_all(text, pattern) == starts && kmp::fast_count(text, pattern) == count &&
        kmp::fast_find(text, pattern) == first);
  CHECK(kmp::AhoCorasick<>(std::vector<Word>(1, pattern)).find_all(text)[0] == starts);
  CHECK(kmp::brute_force_find(text, pattern) == first &&
        kmp::find_with_prefix(text, pattern) == first);
  CHECK(kmp::find_with_shifted(text, pattern) == first &&
        kmp::find_with_minus_one(text, pattern) == first &&
        kmp::find_with_nextval(text, pattern) == first);
  CHECK((kmp::AhoTable<256, 0>(std::vector<Word>(1, pattern)).count(text)[0] == count));
  CHECK(kmp::wildcard_find_all(text, pattern + 'c', 'c') ==
        naive::starts_by(text, pattern + 'c', naive::same_but_for_c));
  CHECK(kmp::find_same_shape(text, pattern) == naive::starts_by(text, pattern, naive::same_shape));
  const kmp::SuffixAutomaton<> substrings(pattern);
  const Ints lengths = substrings.match_lengths(text);
  CHECK(std::count(lengths.begin(), lengths.end(), naive::size(pattern)) == count);
  const std::pair<int, int> range = kmp::SuffixIndex<>(text).range(pattern);
  CHECK(range.second - range.first == count);
  const kmp::LinkTree tree = kmp::failure_tree(pattern + '#' + text);
  CHECK(tree.leave[pattern.size()] - tree.enter[pattern.size()] == count + 1);
  CHECK(static_cast<int>(kmp::find_2d({text, text, text}, {pattern, pattern}).size()) == 2 * count);
  kmp::Matcher<char> matcher(pattern);
  const kmp::SubstringHash hashes(text), wanted(pattern);
  const Word letters = "ab\xff";
  const std::vector<Ints> moves = kmp::automaton(pattern, letters);
  for (int stop = 1, state = 0, size = naive::size(pattern); stop <= naive::size(text); ++stop) {
    const bool ends = std::binary_search(starts.begin(), starts.end(), stop - size);
    state = moves[state][letters.find(text[stop - 1])];
    CHECK(matcher.feed(text[stop - 1]) == ends && (state == size) == ends);
    CHECK(stop < size || (hashes.hash(stop - size, stop) == wanted.hash(0, size)) == ends);
  }
}

struct Node {
  char val;
  Node *left, *right;
};

void check_word(const Word& pattern) {
  const Word text = naive::rotated(pattern, naive::size(pattern) / 2);
  const Ints borders = naive::borders(pattern), z = kmp::z_function(pattern),
             palindromes = kmp::manacher(pattern), order = kmp::suffix_array(pattern);
  CHECK(kmp::borders(pattern) == Ints(borders.begin() + 1, borders.end()));
  CHECK(kmp::rotation_offset(pattern, text) == naive::first(pattern + pattern, text));
  CHECK(kmp::PrefixFunction<>(pattern).table == kmp::prefix_function(pattern) &&
        kmp::prefix_function(pattern).back() == borders.back());
  CHECK(kmp::SubstringBorders('#' + pattern).longest(1, naive::size(pattern) + 1) ==
        borders.back());
  CHECK(kmp::overlap(pattern.substr(1), pattern) == borders.back());
  int in_series = 0;
  for (const kmp::BorderSeries& series : kmp::border_series(pattern)) in_series += series.count;
  CHECK(in_series + 1 == static_cast<int>(borders.size()));
  const kmp::SubstringLcs subsequences(pattern, text + pattern);
  const kmp::SuffixIndex<> index(pattern);
  kmp::Trie<256, 0> trie;
  kmp::Fingerprint joined;
  std::set<Word> pieces;
  std::vector<Node> chain(pattern.size());
  for (int i = 0, size = naive::size(pattern); i < size; ++i) {
    CHECK(z[i] == std::mismatch(pattern.begin() + i, pattern.end(), pattern.begin()).first -
                      pattern.begin() - i);
    CHECK(naive::rotated(pattern, kmp::min_rotation(pattern)) <= naive::rotated(pattern, i));
    CHECK(i == 0 || pattern.substr(order[i - 1]) < pattern.substr(order[i]));
    CHECK(index.lcp(0, i) == z[i] && kmp::SubstringHash(pattern).lcp(0, i) == z[i]);
    CHECK(subsequences.lcs(size, size + i, 2 * size) == size - i);
    trie.insert(pattern.substr(i));
    joined = joined + kmp::Fingerprint::of(pattern[i]);
    CHECK(joined == kmp::SubstringHash(pattern).fingerprint(0, i + 1));
    int radius = 0;
    while (radius < i && i + radius + 1 < size &&
           pattern[i - radius - 1] == pattern[i + radius + 1])
      ++radius;
    CHECK(palindromes[2 * i] == 2 * radius + 1);
    for (int length = 1; i + length <= size; ++length) pieces.insert(pattern.substr(i, length));
    chain[i] = {pattern[i], i + 1 < size ? &chain[i + 1] : nullptr, nullptr};
  }
  CHECK(kmp::SuffixAutomaton<>(pattern).distinct == static_cast<long long>(pieces.size()));
  CHECK((kmp::SuffixAutomaton<char, 256, CHAR_MIN>(pattern).distinct ==
         static_cast<long long>(pieces.size())));
  CHECK(static_cast<int>(kmp::Eertree<>(pattern).nodes.size()) ==
        2 + std::count_if(pieces.begin(), pieces.end(), naive::is_palindrome));
  CHECK(kmp::DequeEertree<>(pattern).distinct ==
        std::count_if(pieces.begin(), pieces.end(), naive::is_palindrome));
  CHECK(trie.moves.size() == pieces.size() + 1);
  CHECK(kmp::lyndon(pattern).end()[-2] == order[0]);
  const auto is_square = [](const Word& piece) {
    return piece.substr(0, piece.size() / 2) == piece.substr(piece.size() / 2);
  };
  CHECK(kmp::runs(pattern).empty() == std::none_of(pieces.begin(), pieces.end(), is_square));
  Node leaf{'a', nullptr, nullptr};
  CHECK(kmp::contains_subtree(chain.data(), &leaf) == (pattern.back() == 'a'));
}

}  // namespace

int main() {
  std::mt19937 random(1);
  const auto grown = [&](Word word, const Word& source, size_t size) {
    while (word.size() < size)
      word += random() % 3 ? (random() % 2 ? source : word).substr(0, random() % 50)
                           : Word(1, "aab\xff"[random() % 4]);
    return word.substr(0, size);
  };
  try {
    for (size_t round = 0; round < 3000; ++round) {
      const Word pattern = grown("", "", 1 + random() % (round % 2 ? 8 : 45));
      check_searches(grown("", pattern, round % 500 ? round % 500 : 70000), pattern);
      check_word(pattern);
    }
  } catch (const std::exception& failure) {
    std::puts(failure.what());
    return 1;
  }
  std::puts("every snippet agrees with the naive answers");
}
