#include "deque_eertree.hpp"

#include <set>

#include "naive.hpp"
#include "property.hpp"

namespace {

// The number of different palindromes, the longest that starts the word, and the longest that ends
// it.
Ints palindromes_in(const Word& word) {
  std::set<std::string_view> pieces;
  const int size = naive::size(word);
  int prefix = 0, suffix = 0;
  for (int centre = 0; centre < 2 * size; ++centre) {
    for (int i = centre / 2, j = centre - i; i >= 0 && j < size && word[i] == word[j]; --i, ++j) {
      pieces.emplace(&word[i], j + 1 - i);
      if (i == 0) prefix = std::max(prefix, j + 1);
      if (j == size - 1) suffix = std::max(suffix, size - i);
    }
  }
  return {static_cast<int>(pieces.size()), prefix, suffix};
}

}  // namespace

TEST(DequeEertree, IsRightAfterEachPushAndPop) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    Word word = pattern.substr(0, 14);
    kmp::DequeEertree<> tree(word);
    const auto check = [&] {
      SAME((Ints{tree.distinct, tree.longest_prefix(), tree.longest_suffix()}),
           palindromes_in(word));
      SAME(tree.size(), naive::size(word));
    };
    const auto pop = [&](bool at_front) {
      at_front ? tree.pop_front() : tree.pop_back();
      word.erase(at_front ? 0 : word.size() - 1, 1);
      check();
    };
    // The input also chooses the sides, and when to pop.
    size_t choices = std::hash<Word>()(text + pattern);
    for (const char letter : text.substr(0, 16)) {
      const bool at_front = choices % 2 == 1;
      at_front ? tree.push_front(letter) : tree.push_back(letter);
      word.insert(at_front ? 0 : word.size(), 1, letter);
      check();
      if (choices / 2 % 4 < 2) pop(choices / 2 % 2 == 1);
      choices /= 8;
    }
    for (choices = std::hash<Word>()(word); !word.empty(); choices /= 2) pop(choices % 2 == 1);
  });
}

TEST(DequeEertree, APushIsQuickWhateverWasPopped) {
  on_a_huge_input([] {
    const int size = 100000;
    kmp::DequeEertree<> tree(Word(size, 'a'));
    for (int round = 0; round < size; ++round) {
      tree.push_front('b');
      SAME(tree.distinct, size + 1);
      tree.pop_front();
    }
  });
}

TEST(DequeEertree, NoLetterIsNarrowed) {
  EXPECT_THROW(kmp::DequeEertree<>().push_front(300), std::invalid_argument);
  EXPECT_EQ(kmp::DequeEertree<long long>(wide("abab")).distinct, 4);
}
