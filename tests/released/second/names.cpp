// The public names that the second release added.
#include "aho_corasick.hpp"
#include "manacher.hpp"
#include "substring_hash.hpp"
#include "suffix_array.hpp"
#include "suffix_automaton.hpp"
#include "words.hpp"

template <class List>
void show(const List& items) {
  for (const auto& item : items) std::cout << item << ' ';
  std::cout << '\n';
}

template <class Word>
void of_a_word(const Word& word) {
  show(kmp::manacher(word));
  show(kmp::suffix_array(word));
  show(kmp::lcp_array(word, kmp::suffix_array(word)));
  const kmp::SubstringHash hashes(word);
  const kmp::SubstringHash::Hash first = hashes.hash(1, 3);
  std::cout << (first == hashes.hash(3, 5)) << (first == hashes.hash(0, 2)) << '\n';
}

void automata() {
  const kmp::AhoCorasick<> banned({"ab", "b"}, 2);
  for (int state = 0; state < banned.states(); ++state)
    show(std::vector<int>{banned.link(state), banned.at_match(state), banned.step(state, 'a'),
                          banned.step(state, 'b')});
  kmp::SuffixAutomaton<> automaton("ab");
  automaton.extend('b');
  for (const kmp::SuffixAutomaton<>::State& state : automaton.states) {
    const std::map<char, int>& moves = state.moves;
    show(std::vector<int>{state.length, state.link, state.first_stop,
                          static_cast<int>(moves.size())});
  }
  kmp::SuffixAutomaton<long long> numbers;
  numbers.extend(1LL << 40);
  show(std::vector<long long>{automaton.last, automaton.distinct, automaton.step(0, 'b'),
                              automaton.step(-1, 'b'), numbers.step(0, 1LL << 40)});
}

void generators(int argc, char** argv) {
  gen::Source source(argc, argv);
  show(source.integers(1, 3, 0, 9, {4, 5}));
  std::cout << source.word(1, 9, "ab", "ba") << gen::nested_word(source, 5, 20, "abc") << '\n';
  const gen::Search search = gen::search(source, 9, "ab");
  gen::Random& random = source.random();
  show(gen::borders_of("abaab", 5));
  show(std::vector<std::string>{
      search.text, search.pattern, gen::nested_word(random, 9, "ab"),
      gen::hidden_match(random, "abaab"), gen::near_miss(random, "abaab", "ab"),
      gen::tricky_text(random, "abaab", 30, "ab", 1), gen::turned(random, "abc"),
      gen::near_rotation(random, "abcd"), gen::near_power(random, 3, "ab"),
      gen::nested_palindrome(random, 9, "ab")});
  show(std::vector<int>{gen::any_letter(random, "ab"), gen::other_letter(random, "ab", 'a'),
                        gen::small_size(random, 1, 99)});
}

int main(int argc, char** argv) {
  of_a_word("banana");
  of_a_word(std::vector<long long>{7, -1, 1LL << 40, -1, 1LL << 40});
  automata();
  generators(argc, argv);
}
