// Every public name of the snippets and of the generators' headers, as first released.
#include "aho_corasick.hpp"
#include "automaton.hpp"
#include "borders.hpp"
#include "boyer_moore.hpp"
#include "brute_force.hpp"
#include "fast_find.hpp"
#include "find_all.hpp"
#include "gen.hpp"
#include "large.hpp"
#include "matcher.hpp"
#include "min_rotation.hpp"
#include "next_minus_one.hpp"
#include "next_prefix.hpp"
#include "next_shifted.hpp"
#include "nextval.hpp"
#include "rabin_karp.hpp"
#include "rotation.hpp"
#include "subtree.hpp"
#include "z_function.hpp"

template <class Number>
void show(Number number) {
  std::cout << number << ' ';
}

template <class Item>
void show(const std::vector<Item>& items) {
  std::cout << "{ ";
  for (const Item& item : items) show(item);
  std::cout << "} ";
}

template <class Text, class Pattern>
void search(const Text& text, const Pattern& pattern) {
  for (const std::vector<int>& list :
       {kmp::find_all(text, pattern), kmp::find_all_disjoint(text, pattern),
        kmp::boyer_moore_find_all(text, pattern), kmp::rabin_karp_find_all(text, pattern),
        kmp::common_prefixes(text, pattern), kmp::z_function(text), kmp::borders(text),
        kmp::periods(text), kmp::prefix_counts(text), kmp::next_prefix(text),
        kmp::next_shifted(text), kmp::next_minus_one(text), kmp::nextval(text)})
    show(list);
  for (const int number :
       {kmp::brute_force_find(text, pattern), kmp::find_with_prefix(text, pattern),
        kmp::find_with_shifted(text, pattern), kmp::find_with_minus_one(text, pattern),
        kmp::find_with_nextval(text, pattern), kmp::root_length(text), kmp::min_rotation(text),
        kmp::rotation_offset(text, pattern)})
    show(number);
  show(kmp::is_rotation(text, text));
  show(kmp::automaton(pattern, text));
  std::cout << '\n';
}

// Has size() and [], and nothing else.
struct Letters {
  int size() const { return 5; }
  char operator[](int i) const { return "babab"[i]; }
};

struct Node {
  int val;
  Node *left, *right;
};

void classes() {
  kmp::Matcher<char> matcher("ab");
  show(matcher.feed('a'));
  const kmp::Matcher<char>::State saved = matcher.state();
  show(matcher.feed('b'));
  show(matcher.at_match());
  show(matcher.match_start());
  matcher.restore(saved);
  matcher.reset();
  show(saved.fed + saved.matched + matcher.match_start());
  const kmp::AhoCorasick<> words({"ab", "b", ""});
  kmp::AhoCorasick<> copy = words;
  copy = kmp::AhoCorasick<char>(std::vector<const char*>{"ba"});
  show(words.count(Letters()));
  show(copy.find_all(std::string("baba")));
  show(kmp::AhoCorasick<long long>(std::vector<std::vector<int>>{{-1, 300}})
           .count(std::vector<int>{-1, 300}));
  show(kmp::AhoCorasick<int>(std::vector<std::string>{"ab"}).count("abab"));
  show(kmp::AhoCorasick<std::string>(std::vector<std::vector<const char*>>{{"to", "be"}})
           .count(std::vector<std::string>{"to", "be"}));
  Node leaf{2, nullptr, nullptr}, top{1, &leaf, nullptr};
  const Node* fixed = &leaf;
  show(kmp::contains_subtree(&top, fixed) + kmp::contains_subtree(&top, nullptr));
  std::cout << '\n';
}

void generators(int argc, char** argv) {
  gen::Source source(argc, argv);
  show(source.integer(-9, 99));
  show(source.word(9, 30, "abc"));
  show(source.integers(2, 9, -5, 5));
  show(source.another(0, 0, 5));
  gen::Random random(3);
  show(random.below(1000));
  show(random.up_to(1000));
  show(gen::Cases(argc, argv)("7"));
  gen::lines({gen::repeated(5, "ab"), gen::all_but_one(4, 1), gen::random_word(9, gen::kLower, 1)});
  gen::quoted_lines({gen::fibonacci(8, "xy"), gen::thue_morse(8)});
}

int main(int argc, char** argv) {
  char buffer[20] = "babab";
  char* const pointer = buffer + 3;
  search("babab", "ab");
  search(buffer, pointer);
  search(Letters(), std::string("ab"));
  search(std::vector<long long>{7, -1, 7, -1, 7}, std::array<int, 2>{{-1, 7}});
  search(std::vector<bool>{true, false, true}, std::deque<bool>{false, true});
  show(kmp::fast_find(buffer, "ab"));
  show(kmp::fast_count(std::string("babab"), std::vector<unsigned char>{'b'}));
  show(kmp::fast_find_all("babab", pointer));
  classes();
  generators(argc, argv);
}
