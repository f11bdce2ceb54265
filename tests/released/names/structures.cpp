// The documented names of the snippets for dictionaries, hashes, suffixes and repetition.
#include "aho_corasick.hpp"
#include "aho_table.hpp"
#include "eertree.hpp"
#include "lyndon.hpp"
#include "manacher.hpp"
#include "min_rotation.hpp"
#include "runs.hpp"
#include "show.hpp"
#include "substring_hash.hpp"
#include "suffix_array.hpp"
#include "suffix_automaton.hpp"
#include "suffix_index.hpp"
#include "trie.hpp"

template <class Word>
void of_a_word(const Word& word) {
  show(kmp::manacher(word), kmp::min_rotation(word), kmp::lyndon(word));
  show(kmp::suffix_array(word), kmp::lcp_array(word, kmp::suffix_array(word)));
  for (const kmp::Run& run : kmp::runs(word)) show(run.period, run.start, run.stop);
  const kmp::SubstringHash hashes(word);
  const kmp::SubstringHash::Hash first = hashes.hash(1, 3);
  show(first == hashes.hash(3, 5), first == hashes.hash(0, 2));
}

void fingerprints() {
  const kmp::SubstringHash one("banana"), other("nan");
  const kmp::Fingerprint b = kmp::Fingerprint::of('b'), none;
  show(b + other.fingerprint(1, 3) == one.fingerprint(0, 3), none + b != b,
       (b < none) != (none < b), (b + b).length);
}

void tables() {
  kmp::Trie<> trie;
  kmp::Trie<2, '0'> bits;
  show(trie.insert("to"), bits.insert("10"));
  show(trie.step(0, 'o'), trie.ending, bits.moves);
  const kmp::AhoTable<2, 'x'> table({"xy", "y", "xy"});
  show(table.moves, table.link, table.order, table.ends, table.count("xyy"), table.step(0, 'y'));
  const kmp::AhoTable<> letters({"ab", "b", "bab"}), empty;
  show(letters.length, letters.matches, letters.output, empty.length);
}

void aho_corasick() {
  const kmp::AhoCorasick<> words({"ab", "b", ""});
  kmp::AhoCorasick<> copy = words;
  copy = kmp::AhoCorasick<char>(std::vector<const char*>{"ba"});
  show(words.count("babab"), copy.find_all(std::string("baba")));
  show(kmp::AhoCorasick<long long>(std::vector<std::vector<int>>{{-1, 300}})
           .count(std::vector<int>{-1, 300}));
  show(kmp::AhoCorasick<int>(std::vector<std::string>{"ab"}).count("abab"));
  show(kmp::AhoCorasick<std::string>(std::vector<std::vector<const char*>>{{"to", "be"}})
           .count(std::vector<std::string>{"to", "be"}));
  const kmp::AhoCorasick<> banned({"ab", "b"}, 2);
  for (int state = 0; state < banned.states(); ++state)
    show(banned.link(state), banned.at_match(state), banned.step(state, 'a'),
         banned.step(state, 'b'));
}

void suffix_automaton() {
  kmp::SuffixAutomaton<> automaton("ab");
  automaton.extend('b');
  for (const kmp::SuffixAutomaton<>::State& state : automaton.states) {
    const std::map<char, int>& moves = state.moves;
    show(state.length, state.link, state.first_stop, moves.size());
  }
  show(automaton.last, automaton.distinct, automaton.step(0, 'b'), automaton.step(-1, 'b'));
  show(automaton.occurrences()[automaton.find("b")], automaton.find("ba"),
       automaton.states[automaton.order().back()].length);
  show(automaton.match_lengths("bbab"), automaton.match_states("ba"));
  automaton.add("bb");
  show(automaton.occurrences()[automaton.find("b")]);
  kmp::SuffixAutomaton<long long> numbers;
  numbers.extend(1LL << 40);
  show(numbers.step(0, 1LL << 40), kmp::SuffixAutomaton<char, 26>("abb").distinct);
  const kmp::SuffixAutomaton<char, 2, 'x'> rows("xyy");
  for (const auto& state : rows.states) show(state.moves);
}

void suffix_index() {
  const kmp::SuffixIndex<> index("banana"), given("banana", kmp::suffix_array("banana"));
  show(index.order, given.rank, index.lcp_array(), index.lcp(1, 3), index.compare(1, 4, 3, 5));
  show(index.range("an").first, index.range("an").second, index.range(2, 4).first);
  show(kmp::SuffixIndex<int>(std::vector<int>{300, -1, 300}).order);
}

void eertree() {
  kmp::Eertree<> tree("abb");
  show(tree.extend('a'));
  show(tree.last, tree.link(tree.last), tree.step(0, 'b'));
  for (const kmp::Eertree<>::Node& node : tree.nodes) {
    const std::map<char, int>& moves = node.moves;
    show(node.length, node.parent, node.link, node.first_stop, moves.size());
  }
  show(kmp::Eertree<long long>().extend(1LL << 40));
}

int main() {
  of_a_word("banana");
  of_a_word(std::vector<long long>{7, -1, 1LL << 40, -1, 1LL << 40});
  fingerprints();
  tables();
  aho_corasick();
  suffix_automaton();
  suffix_index();
  eertree();
}
