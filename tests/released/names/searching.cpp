// The documented names of the snippets for KMP, borders and searching.
#include <deque>

#include "automaton.hpp"
#include "borders.hpp"
#include "boyer_moore.hpp"
#include "brute_force.hpp"
#include "fast_find.hpp"
#include "find_all.hpp"
#include "find_by.hpp"
#include "link_tree.hpp"
#include "matcher.hpp"
#include "next_minus_one.hpp"
#include "next_prefix.hpp"
#include "next_shifted.hpp"
#include "nextval.hpp"
#include "prefix_function.hpp"
#include "rabin_karp.hpp"
#include "rotation.hpp"
#include "show.hpp"
#include "subtree.hpp"
#include "wildcard.hpp"
#include "z_function.hpp"

template <class Text, class Pattern>
void search(const Text& text, const Pattern& pattern) {
  show(kmp::find_all(text, pattern), kmp::find_all_disjoint(text, pattern),
       kmp::boyer_moore_find_all(text, pattern), kmp::rabin_karp_find_all(text, pattern),
       kmp::common_prefixes(text, pattern), kmp::z_function(text));
  show(kmp::borders(text), kmp::periods(text), kmp::prefix_counts(text), kmp::root_length(text));
  show(kmp::prefix_function(text), kmp::next_prefix(text), kmp::next_shifted(text),
       kmp::next_minus_one(text), kmp::nextval(text));
  show(kmp::brute_force_find(text, pattern), kmp::find_with_prefix(text, pattern),
       kmp::find_with_shifted(text, pattern), kmp::find_with_minus_one(text, pattern),
       kmp::find_with_nextval(text, pattern));
  show(kmp::rotation_offset(text, pattern), kmp::is_rotation(text, text),
       kmp::automaton(pattern, text));
}

// Has size() and [], and nothing else.
struct Letters {
  int size() const { return 5; }
  char operator[](int i) const { return "babab"[i]; }
};

void kinds_of_word() {
  char buffer[20] = "babab";
  char* const pointer = buffer + 3;
  search("babab", "ab");
  search(buffer, pointer);
  search(Letters(), std::string("ab"));
  search(std::vector<long long>{7, -1, 7, -1, 7}, std::array<int, 2>{{-1, 7}});
  search(std::vector<bool>{true, false, true}, std::deque<bool>{false, true});
  show(kmp::fast_find(buffer, "ab"), kmp::fast_find_all("babab", pointer),
       kmp::fast_count(std::string("babab"), std::vector<unsigned char>{'b'}));
}

void other_rules() {
  const std::string text = "abaababaab", pattern = "aba";
  show(kmp::find_by(text, pattern,
                    [&](const std::string& seq, int i, int k) { return seq[i] == pattern[k]; }));
  show(kmp::find_same_shape(text, "121"));
  show(kmp::wildcard_find_all(text, "a*a"), kmp::wildcard_find_all(text, "?b", '?'));
}

void online() {
  kmp::Matcher<char> matcher("ab");
  show(matcher.feed('a'));
  const kmp::Matcher<char>::State saved = matcher.state();
  show(matcher.feed('c'));
  matcher.restore(saved);
  show(matcher.feed('b'));
  show(matcher.at_match(), matcher.match_start());
  matcher.reset();
  show(saved.fed, saved.matched, matcher.match_start());
  kmp::PrefixFunction<> word("aab");
  kmp::PrefixFunction<int> numbers;
  show(word.push('a'), numbers.push(300));
  word.pop();
  show(word.word[2], word.table, numbers.push(300));
}

struct Node {
  int val;
  Node *left, *right;
};

void trees() {
  Node leaf{2, nullptr, nullptr}, top{1, &leaf, nullptr};
  const Node* fixed = &leaf;
  show(kmp::contains_subtree(&top, fixed), kmp::contains_subtree(&top, nullptr));
  const kmp::LinkTree tree({0, 0, 0, 1, 1, 2, 3, 2, 3});
  show(tree.lca(6, 4), tree.order, tree.enter, tree.leave);
}

int main() {
  kinds_of_word();
  other_rules();
  online();
  trees();
}
