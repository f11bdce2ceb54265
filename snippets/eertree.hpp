// The eertree, or palindromic tree, built a letter at a time. Nodes 0 and 1 are
// the roots, of length -1 and 0. Each other node is a different palindrome, in
// the order in which they first end.
//   kmp::Eertree<> tree("ab");
//   tree.extend('a')  ->  4
//   tree.nodes[tree.last].length  ->  3
//   tree.link(tree.last)  ->  2
//   tree.step(tree.step(0, 'b'), 'a')  ->  4
// From a node, the lengths of the links go down in equal steps to its series
// link. O(log n) series links lead to node 1, which dynamic programming uses.
//   tree.nodes[tree.last].series_link  ->  2
// add starts another word, and reads it. The palindromes and their occurrences
// are then those of all the words. `text` has all their letters.
//   tree.add("aa");
//   tree.occurrences()  ->  {0, 0, 4, 1, 1, 1}
// Needs `<` and `==`. Time O(n log s) over s letters, and at most n + 2 nodes.
// A letter that Element cannot hold throws std::invalid_argument from extend.
// Verified: problems/librarychecker-eertree, problems/leetcode-214.
#ifndef KMP_EERTREE_HPP
#define KMP_EERTREE_HPP
#include <string.h>
#include <functional>
#include <map>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace kmp {
#ifndef KMP_LENGTH_OF
#define KMP_LENGTH_OF
template <class Seq> int length_of(Seq& seq) { return (int)seq.size(); }
template <class Ch> int length_of(Ch* seq) {
  static_assert(
      std::is_same<const Ch, const char>::value,
      "kmp: pass a std::vector; an array's size is seldom its length");
  return (int)strlen((const char*)seq);
}
#endif

template <class Element = char> struct Eertree {
  struct Node {
    int length;
    int parent;      // itself less both ends
    int link;        // its longest proper suffix that is a palindrome
    int first_stop;  // where it first ends, as the index in `text` after it
    std::map<Element, int> moves;  // to itself with that letter at both ends
    int series_link;  // the first of its links with another step, or node 1
    int ending;       // the number of prefixes whose longest palindrome it is
  };
  std::vector<Node> nodes{{-1, 0, 0, 0, {}, 0, 0}, {0, 0, 0, 0, {}, 0, 0}};
  std::vector<Element> text;
  int last = 1;  // the longest palindrome that ends the newest word

  Eertree() = default;
  template <class Word> explicit Eertree(const Word& word) {
    nodes.reserve(length_of(word) + 2);
    add(word);
  }

  int link(int node) const { return nodes[node].link; }
  // The palindrome with `letter` at both ends of that one, or -1.
  template <class Any> int step(int node, const Any& letter) const {
    if (node < 0 || !fits(letter)) return -1;
    auto found = nodes[node].moves.find(Element(letter));
    return found == nodes[node].moves.end() ? -1 : found->second;
  }

  template <class Any> int extend(const Any& given) {  // returns `last`
    if (!fits(given))
      throw std::invalid_argument("kmp::Eertree: name a wider Element");
    const Element letter(given);
    text.push_back(letter);
    int parent = enclosed(last);
    if (nodes[parent].moves.count(letter) == 0) {
      // the link is a prefix too, so it has a node already
      int suffix = parent == 0 ? 1 : step(enclosed(link(parent)), letter);
      int size = nodes[parent].length + 2, shorter = nodes[suffix].length;
      bool goes_on =
          suffix > 1 && size - shorter == shorter - nodes[link(suffix)].length;
      int series = goes_on ? nodes[suffix].series_link : suffix;
      nodes[parent].moves[letter] = length_of(nodes);
      nodes.push_back({size, parent, suffix, length_of(text), {}, series, 0});
    }
    last = nodes[parent].moves[letter];
    ++nodes[last].ending;
    return last;
  }

  template <class Word> void add(const Word& word) {
    int size = length_of(word);
    last = 1;
    start_ = length_of(text);
    for (int i = 0; i < size; ++i) extend(word[i]);
  }

  // How often each node's palindrome occurs. The two roots get 0.
  std::vector<int> occurrences() const {
    std::vector<int> counts(nodes.size());
    for (int node = length_of(nodes) - 1; node > 1; --node) {
      counts[node] += nodes[node].ending;
      if (link(node) > 1) counts[link(node)] += counts[node];
    }
    return counts;
  }

 private:
  template <class Any> static bool fits(const Any& letter) {
    std::equal_to<typename std::common_type<Element, Any>::type> are_equal;
    return are_equal(Element(letter), letter);
  }

  // The first of `node` and its links that has the newest letter before it too.
  int enclosed(int node) const {
    int newest = length_of(text) - 1;
    while (nodes[node].length == newest - start_ ||
           !(text[newest - 1 - nodes[node].length] == text[newest]))
      node = nodes[node].link;
    return node;
  }

  int start_ = 0;  // of the newest word in `text`
};

#ifdef __cpp_deduction_guides
template <class Word>
Eertree(const Word& word) -> Eertree<std::decay_t<decltype(word[0])>>;
#endif
}  // namespace kmp
#endif
