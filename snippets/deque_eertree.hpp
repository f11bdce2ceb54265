// The double-ended eertree (Wang, Yang and Zhang): the palindromes of a word
// that grows and shrinks at both ends. `distinct` counts the non-empty ones.
//   kmp::DequeEertree<> tree("ba");
//   tree.push_front('a');
//   tree.push_back('a');
//   tree.distinct  ->  4
//   tree.longest_prefix()  ->  3
//   tree.longest_suffix()  ->  2
//   tree.pop_front();
//   tree.pop_back();
//   tree.distinct  ->  2
// Needs `<` and `==`. Time O(log n) for a push, whatever was popped before, and
// O(1) for a pop. Memory grows with each palindrome that the word ever had. A
// letter that Element cannot hold throws std::invalid_argument. Do not pop an
// empty word.
// Verified: problems/librarychecker-deque.
#ifndef KMP_DEQUE_EERTREE_HPP
#define KMP_DEQUE_EERTREE_HPP
#include <string.h>
#include <deque>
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

template <class Element = char> class DequeEertree {
 public:
  int distinct = 0;

  DequeEertree() = default;
  template <class Word> explicit DequeEertree(const Word& word) {
    int size = length_of(word);
    for (int i = 0; i < size; ++i) push_back(word[i]);
  }

  template <class Any> void push_front(const Any& letter) {
    push(kFront, checked(letter));
  }
  template <class Any> void push_back(const Any& letter) {
    push(kBack, checked(letter));
  }
  void pop_front() { pop(kFront); }
  void pop_back() { pop(kBack); }

  int size() const { return length_of(cells_); }
  // The lengths of the longest palindromes that start and that end the word.
  int longest_prefix() const { return nodes_[longest(kFront)].length; }
  int longest_suffix() const { return nodes_[longest(kBack)].length; }

 private:
  enum { kFront = 0, kBack = 1 };  // the sides
  enum { kOdd = 0, kEmpty = 1 };   // the roots, of length -1 and 0

  struct Node {
    int length;
    int link;         // its longest proper suffix that is a palindrome
    int series_link;  // the first of its links with another step to the next
    // How many nodes in use link to it, and at how many places it is the
    // longest palindrome that ends there. It occurs if that is not 0.
    int uses;
    std::map<Element, int> moves;  // to itself with that letter at both ends
  };

  // A surface is an occurrence that is the longest palindrome from its first
  // letter, and also the longest to its last one.
  struct Cell {
    Element letter;
    int surface[2];  // the one whose front, or whose back, is here; or kEmpty
  };

  template <class Any> static Element checked(const Any& letter) {
    std::equal_to<typename std::common_type<Element, Any>::type> are_equal;
    if (!are_equal(Element(letter), letter))
      throw std::invalid_argument("kmp::DequeEertree: name a wider Element");
    return Element(letter);
  }

  // The cell that has k others between it and that side.
  Cell& cell(int side, int k) {
    return cells_[side == kFront ? k : size() - 1 - k];
  }

  int longest(int side) const {
    if (cells_.empty()) return kEmpty;
    return (side == kFront ? cells_.front() : cells_.back()).surface[side];
  }

  void push(int side, const Element& letter) {
    int before = longest(side);
    const Cell added{letter, {kEmpty, kEmpty}};
    if (side == kFront) cells_.push_front(added);
    if (side == kBack) cells_.push_back(added);
    int node = extended(side, enclosed(side, before), letter);
    int link = nodes_[node].link, span = nodes_[node].length - 1;
    cell(side, 0).surface[side] = node;
    cell(side, span).surface[1 - side] = node;
    if (link != kEmpty) {
      // at the far end, the link is no longer a surface
      int& inner = cell(side, span + 1 - nodes_[link].length).surface[side];
      if (inner == link) inner = kEmpty;
    }
    if (nodes_[node].uses == 0) {
      ++distinct;
      ++nodes_[link].uses;
    }
    ++nodes_[node].uses;
  }

  void pop(int side) {
    int node = longest(side);
    int link = nodes_[node].link, span = nodes_[node].length - 1;
    cell(side, span).surface[1 - side] = kEmpty;
    if (link != kEmpty) {
      // at the far end, the link is a surface again, unless a longer one is
      int& inner = cell(side, span + 1 - nodes_[link].length).surface[side];
      if (nodes_[inner].length < nodes_[link].length) {
        inner = link;
        cell(side, span).surface[1 - side] = link;
      }
    }
    --nodes_[node].uses;
    if (nodes_[node].uses == 0) {
      --distinct;
      --nodes_[link].uses;
    }
    if (side == kFront) cells_.pop_front();
    if (side == kBack) cells_.pop_back();
  }

  // The first of `node` and its links that has the newest letter on both sides.
  int enclosed(int side, int node) {
    auto is_enclosed = [&](int inside) {
      int k = nodes_[inside].length + 1;
      return k < size() && cell(side, k).letter == cell(side, 0).letter;
    };
    while (!is_enclosed(node)) {
      // the links within one series all have the same letter beside them
      int link = nodes_[node].link;
      node = is_enclosed(link) ? link : nodes_[node].series_link;
    }
    return node;
  }

  // The node of `inside` with `letter` at both ends, made if it is missing.
  int extended(int side, int inside, const Element& letter) {
    auto known = nodes_[inside].moves.find(letter);
    if (known != nodes_[inside].moves.end()) return known->second;
    int link = kEmpty, added = length_of(nodes_);
    if (inside != kOdd)
      link = nodes_[enclosed(side, nodes_[inside].link)].moves[letter];
    nodes_[inside].moves[letter] = added;
    nodes_.push_back({nodes_[inside].length + 2, link, link, 0, {}});
    if (link != kEmpty && step_of(added) == step_of(link))
      nodes_[added].series_link = nodes_[link].series_link;
    return added;
  }

  int step_of(int node) const {
    return nodes_[node].length - nodes_[nodes_[node].link].length;
  }

  std::vector<Node> nodes_{{-1, kOdd, kOdd, 0, {}}, {0, kOdd, kOdd, 0, {}}};
  std::deque<Cell> cells_;
};

#ifdef __cpp_deduction_guides
template <class Word>
DequeEertree(const Word& word) -> DequeEertree<std::decay_t<decltype(word[0])>>;
#endif
}  // namespace kmp
#endif
