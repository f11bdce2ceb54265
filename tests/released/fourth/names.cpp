// The public names that the fourth release added.
#include <iostream>

#include "aho_table.hpp"
#include "large.hpp"
#include "prefix_function.hpp"
#include "substring_hash.hpp"
#include "suffix_array.hpp"
#include "suffix_automaton.hpp"
#include "suffix_index.hpp"
#include "trie.hpp"

void show(const std::vector<int>& items) {
  for (const int item : items) std::cout << item << ' ';
  std::cout << '\n';
}

void prefixes() {
  show(kmp::prefix_function("abacaba"));
  kmp::PrefixFunction<> online("aab");
  kmp::PrefixFunction<int> numbers;
  show({online.push('a'), numbers.push(300), numbers.push(300), online.word[2]});
  online.pop();
  show(online.table);
  kmp::Trie<> trie;
  kmp::Trie<2, '0'> bits;
  show({trie.insert("to"), trie.step(0, 'o'), bits.insert("10"), bits.moves[0][1]});
  show(trie.ending);
  const kmp::AhoTable<> table({"ab", "b", "bab"}), empty;
  for (const auto& list : {table.length, table.matches, table.output, empty.length}) show(list);
}

void hashes() {
  const kmp::SubstringHash one("banana"), other("nan");
  const kmp::Fingerprint b = kmp::Fingerprint::of('b'), none;
  show({b + other.fingerprint(1, 3) == one.fingerprint(0, 3), none + b != b,
        (b < none) != (none < b), (b + b).length});
}

void suffixes() {
  const kmp::SuffixAutomaton<> automaton("abb");
  show({automaton.occurrences()[automaton.find("b")], automaton.find("ba"),
        automaton.states[automaton.order().back()].length,
        static_cast<int>(kmp::SuffixAutomaton<char, 26>("abb").distinct),
        static_cast<int>(kmp::SuffixAutomaton<char, 2, '0'>("011").distinct)});
  show(automaton.match_lengths("bbab"));
  const kmp::SuffixIndex<> index("banana"), given("banana", kmp::suffix_array("banana"));
  show(index.order);
  show(given.rank);
  show({index.lcp(1, 3), index.compare(1, 4, 3, 5), index.range("an").first,
        index.range("an").second});
  show(kmp::SuffixIndex<int>(std::vector<int>{300, -1, 300}).order);
}

int main(int, char** argv) {
  prefixes();
  hashes();
  suffixes();
  gen::Cases(1, argv)("all same");
}
