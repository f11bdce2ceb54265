// Each plain snippet on a million letters, beside the version that people type and beside the last
// release, which the Makefile takes from git as namespace `released`.
#include <divsufsort.h>
#include <fmt/format.h>
#include <malloc.h>

#include "all_snippets.hpp"
#include "large.hpp"
#include "timer.hpp"
#include "typed_more.hpp"
#include "typed_queries.hpp"
#include "typed_substrings.hpp"

namespace {

using typed::Ints;
using typed::Text;

constexpr int kSize = 1000000;

std::map<std::string, double> targets;  // of time over the baseline's

size_t digest(long long number) { return number; }
template <class Item>
size_t digest(const std::vector<Item>& items) {
  return items.size() +
         (items.empty() ? 0 : digest(items[items.size() / 2]) + 3 * digest(items.back()));
}

void add_row(const std::string& row, double target, const auto& ours, const auto& baseline) {
  targets[row] = target;
  add_contender(row, "ours", [ours] { return digest(ours()); });
  add_contender(row, "typed", [baseline] { return digest(baseline()); });
}

#define NEW_ROW(name, target, call, baseline) \
  add_row((name) + (", " + input), target, [=] { return kmp::call; }, [=] { return baseline; })
#ifdef KMP_HAS_RELEASED
#define ROW(name, target, call, baseline) \
  NEW_ROW(name, target, call, baseline);  \
  add_contender((name) + (", " + input), "released", [=] { return digest(released::call); })
#else
#define ROW NEW_ROW
#endif

// The pattern occurs only at the end, so that a search for the first match reads everything.
void add_searches(const std::string& input, Text word) {
  const std::string pattern = word.substr(0, 19) + "!", text = word + pattern;
  ROW("find_all", 1.15, find_all(text, pattern), typed::find_all(text, pattern));
  ROW("next_prefix", 1.15, find_with_prefix(text, pattern),
      typed::first(typed::find_all(text, pattern)));
  ROW("next_minus_one", 1.15, find_with_minus_one(text, pattern),
      typed::first(typed::find_all(text, pattern)));
  ROW("next_shifted", 1.15, find_with_shifted(text, pattern),
      typed::find_shifted(text, pattern, false));
  ROW("nextval", 1.15, find_with_nextval(text, pattern), typed::find_shifted(text, pattern, true));
  ROW("brute_force", 1.15, brute_force_find(text, pattern), typed::brute_force(text, pattern));
  ROW("boyer_moore", 1.15, boyer_moore_find_all(text, pattern), typed::boyer_moore(text, pattern));
  ROW("rabin_karp", 1.15, rabin_karp_find_all(text, pattern), typed::rabin_karp(text, pattern));
  const auto stream = [text](auto matcher) {
    Ints starts;
    for (const char letter : text) {
      if (matcher.feed(letter)) starts.push_back(static_cast<int>(matcher.match_start()));
    }
    return starts;
  };
  add_row(
      "matcher, " + input, 1.15, [=] { return stream(kmp::Matcher<char>(pattern)); },
      [=] { return typed::find_all(text, pattern); });
#ifdef KMP_HAS_RELEASED
  add_contender("matcher, " + input, "released",
                [=] { return digest(stream(released::Matcher<char>(pattern))); });
#endif
}

Ints divsufsort_of(Text word) {
  Ints order(word.size());
  divsufsort(reinterpret_cast<const unsigned char*>(word.data()), order.data(),
             typed::count_of(word));
  return order;
}

int equal_ranges(const auto& hashes) {
  int count = 0;
  for (int i = 0; i + 20 < kSize; ++i)
    count += hashes.hash(i, i + 5) == hashes.hash(i + 14, i + 19);
  return count;
}

void add_z_and_rotation(const std::string& input, Text word) {
  ROW("z_function", 1.05, z_function(word), typed::z_function(word));
  ROW("min_rotation", 1.05, min_rotation(word), typed::min_rotation(word));
}

void add_words(const std::string& input, Text word) {
  const std::string turned = word.substr(kSize - 5) + word.substr(0, kSize - 5),
                    part = word.substr(0, kSize / 26);
  ROW("borders", 1.15, borders(word), typed::borders(word));
  ROW("rotation", 1.15, rotation_offset(word, turned),
      typed::first(typed::find_all(word + word, turned)));
  ROW("automaton", 1.15, automaton(part, gen::kLower), typed::automaton(part, 26));
  ROW("manacher", 1.15, manacher(word), typed::manacher(word));
  ROW("suffix_array", 1.15, suffix_array(word), divsufsort_of(word));
  ROW("suffix_automaton", 1.15, SuffixAutomaton<>(word).states.size(),
      typed::suffix_automaton(word));
  add_row(
      "suffix_automaton in rows, " + input, 1.15,
      [=] { return kmp::SuffixAutomaton<char, 26>(word).states.size(); },
      [=] { return typed::suffix_automaton_in_rows(word); });
  ROW("lyndon", 1.15, lyndon(word), typed::lyndon(word));
  ROW("eertree", 1.15, Eertree<>(word).nodes.size(), typed::eertree(word));
  const std::string shorter = word.substr(0, kSize / 8), masked = word.substr(0, 999) + "*";
  ROW("runs", 1.15, runs(shorter).size(), typed::count_runs(shorter));
  ROW("wildcard", 1.15, wildcard_find_all(shorter, masked), typed::wildcard(shorter, masked));
  add_row(
      "substring_hash, " + input, 1.15, [=] { return equal_ranges(kmp::SubstringHash(word)); },
      [=] { return equal_ranges(typed::Hashes(word)); });
}

int pushes_and_pops(auto online, Text word) {
  int sum = 0;
  for (const char letter : word) {
    sum ^= online.push('b');
    online.pop();
    sum ^= online.push(letter);
  }
  return sum;
}

// The words are pieces of the first eighth of the text.
int dictionary_matches(auto trie, Text text) {
  for (int at = 0; at < kSize / 8; at += 8) trie.insert(text.substr(at, 3 + at % 7));
  int count = 0;
  for (int start = 0; start + 10 < kSize; ++start) {
    for (int i = start, state = trie.step(0, text[i]); state >= 0;
         state = trie.step(state, text[++i]))
      count += trie.ending[state];
  }
  return count;
}

long long suffix_queries(const auto& index, Text word) {
  const int size = typed::count_of(word);
  long long sum = 0;
  for (int i = 0; i < size; ++i) sum += index.lcp(i, static_cast<int>(7919LL * i % size));
  for (int i = 0; i < size; i += 10) sum += index.range(word.substr(i, 12)).second;
  return sum;
}

// Builds a segment tree, and counts the nodes whose halves are equal.
template <class Fingerprint>
int equal_halves(Text word) {
  std::vector<Fingerprint> tree(2 * word.size());
  for (size_t i = 0; i < word.size(); ++i) tree[word.size() + i] = Fingerprint::of(word[i]);
  int count = 0;
  for (size_t node = word.size() - 1; node > 0; --node) {
    tree[node] = tree[2 * node] + tree[2 * node + 1];
    count += tree[2 * node] == tree[2 * node + 1];
  }
  return count;
}

void add_queries(const std::string& input, Text word) {
  const std::string shorter = word.substr(0, kSize / 8);
  NEW_ROW("prefix_function", 1.15, prefix_function(word), typed::prefix(word));
  add_row(
      "PrefixFunction, " + input, 1.15,
      [=] { return pushes_and_pops(kmp::PrefixFunction<>(), word); },
      [=] { return pushes_and_pops(typed::PrefixFunction(), word); });
  add_row(
      "trie, " + input, 1.15, [=] { return dictionary_matches(kmp::Trie<>(), word); },
      [=] { return dictionary_matches(typed::Trie(), word); });
  add_row(
      "suffix_index, " + input, 1.15,
      [=] { return suffix_queries(kmp::SuffixIndex<>(shorter), shorter); },
      [=] { return suffix_queries(typed::SuffixIndex(shorter), shorter); });
  add_row(
      "suffix_index built, " + input, 1.15, [=] { return kmp::SuffixIndex<>(word).lcp(0, 7); },
      [=] { return typed::SuffixIndex(word).lcp(0, 7); });
  add_row(
      "Fingerprint, " + input, 1.15, [=] { return equal_halves<kmp::Fingerprint>(word); },
      [=] { return equal_halves<typed::Fingerprint>(word); });
  const auto automaton = std::make_shared<kmp::SuffixAutomaton<char, 26>>(shorter);
  add_row(
      "suffix_automaton occurrences, " + input, 1.15, [=] { return automaton->occurrences(); },
      [=] { return typed::occurrences(automaton->states); });
  add_row(
      "suffix_automaton match_lengths, " + input, 1.15,
      [=] { return automaton->match_lengths(word); },
      [=] { return typed::match_lengths(automaton->states, word); });
}

// The sum of the answers on `count` random ranges of [0, size].
long long on_ranges(int count, int size, const auto& answer) {
  gen::Random random(1);
  long long sum = 0;
  for (int i = 0; i < count; ++i) {
    const auto one = static_cast<int>(random.up_to(size)),
               other = static_cast<int>(random.up_to(size));
    sum += answer(std::min(one, other), std::max(one, other));
  }
  return sum;
}

long long grown_and_shrunk(auto tree, Text word) {
  long long sum = 0;
  for (int i = kSize / 2; i < kSize; ++i) tree.push_back(word[i]);
  for (int i = kSize / 2 - 1; i >= 0; --i) tree.push_front(word[i]);
  for (int i = 0; i < kSize; ++i) {
    sum += tree.distinct;
    tree.pop_front();
  }
  return sum;
}

std::vector<std::string> square_of(Text word, int side) {
  std::vector<std::string> rows(side);
  for (int i = 0; i < side; ++i) rows[i] = word.substr(1000 * i, side);
  return rows;
}

void add_substrings(const std::string& input, Text word) {
  const std::string shorter = word.substr(0, kSize / 8), one = word.substr(0, 1000),
                    other = word.substr(1000, 1000);
  const std::string before = word.substr(0, kSize / 2), after = word.substr(kSize / 2);
  NEW_ROW("overlap", 1.15, overlap(before, after), typed::overlap(before, after));
  NEW_ROW("border_series", 1.15, BorderLinks(word).series_link, typed::series_links(word));
  const auto grid = square_of(word, 1000), pattern = square_of(word, 100);
  NEW_ROW("find_2d", 1.15, find_2d(grid, pattern).size(), typed::count_2d(grid, pattern));
  const auto ancestors = [](const auto& tree) {
    return on_ranges(kSize / 10, kSize, [&](int u, int v) { return tree.lca(u, v); });
  };
  add_row(
      "link_tree, " + input, 1.15, [=] { return ancestors(kmp::failure_tree(word)); },
      [=] { return ancestors(typed::FailureTree(word)); });
  const auto borders = [](const auto& index) {
    return on_ranges(kSize / 8, kSize / 8, [&](int l, int r) { return index.longest(l, r); });
  };
  add_row(
      "substring_borders, " + input, 1.15, [=] { return borders(kmp::SubstringBorders(shorter)); },
      [=] { return borders(typed::SubstringBorders(shorter)); });
  const auto lengths = [](const auto& index) {
    return on_ranges(kSize / 2, 1000,
                     [&](int b, int c) { return index.lcs((31 * b + c) % 1001, b, c); });
  };
  add_row(
      "substring_lcs, " + input, 1.15, [=] { return lengths(kmp::SubstringLcs(one, other)); },
      [=] { return lengths(typed::SubstringLcs(one, other)); });
  add_row(
      "deque_eertree, " + input, 1.15,
      [=] { return grown_and_shrunk(kmp::DequeEertree<>(), word); },
      [=] { return grown_and_shrunk(typed::DequeEertree(kSize), word); });
}

void add_shapes() {
  const std::string input = "a shuffle";
  Ints text(kSize);
  std::iota(text.begin(), text.end(), 0);
  std::shuffle(text.begin(), text.end(), std::mt19937(1));
  const Ints pattern(text.begin(), text.begin() + 6);
  ROW("find_by", 1.15, find_same_shape(text, pattern), typed::same_shape(text, pattern));
}

void add_dictionary(int count) {
  const std::string text = gen::random_word(kSize, gen::kLower, 1),
                    input = fmt::format("{} patterns", count);
  std::vector<std::string> patterns(count);
  for (int i = 0; i < count; ++i) patterns[i] = gen::random_word(3 + i % 8, gen::kLower, i + 2);
  ROW("aho_corasick", 1.15, AhoCorasick<>(patterns).count(text),
      typed::aho_corasick(text, patterns));
  ROW("aho_table", 1.15, AhoTable<>(patterns).count(text), typed::aho_corasick(text, patterns));
}

void add_tree() {
  static std::vector<typed::Node> nodes(kSize);
  gen::Random random(1);
  for (int i = 0; i < kSize; ++i) {
    const auto child = [&](int at) { return at < kSize ? &nodes[at] : nullptr; };
    nodes[i] = {static_cast<int>(random.below(2)), child(2 * i + 1), child(2 * i + 2)};
  }
  const std::string input = "a million nodes";
  const typed::Node *root = nodes.data(), *sub = &nodes[1022];
  ROW("subtree", 1.15, contains_subtree(root, sub),
      !typed::find_all(typed::preorder(root), typed::preorder(sub)).empty());
}

void run() {
  // Otherwise the times are mostly those of fresh pages, which depend on what ran before.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  for (const auto& [input, word] :
       std::map<std::string, std::string>{{"random", gen::random_word(kSize, gen::kLower, 1)},
                                          {"binary", gen::random_word(kSize, "ab", 1)},
                                          {"periodic", gen::repeated(kSize, "abaabab")}}) {
    add_searches(input, word);
    add_z_and_rotation(input, word);
    add_words(input, word);
    add_queries(input, word);
    add_substrings(input, word);
  }
  add_z_and_rotation("one letter", gen::repeated(kSize, "a"));
  add_z_and_rotation("Fibonacci", gen::fibonacci(kSize));
  for (const int count : {100, 300, 1000, 100000}) add_dictionary(count);
  add_tree();
  add_shapes();
  const Times all = time_all();
  for (const auto& [row, times] : all) {
    if (!times.contains("ours")) continue;
    at_most(fmt::format("{} ({:.2f} ms), time over the baseline", row, times.at("ours") * 1e3),
            times.at("ours") / times.at("typed"), targets[row]);
  }
  compare_with_release(all, "ours");
}

}  // namespace

int main(int argc, char** argv) { return bench_main(argc, argv, run); }
