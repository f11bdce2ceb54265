#include "eertree.hpp"

#include <map>

#include "naive.hpp"
#include "property.hpp"

TEST(Eertree, HasEachPalindromeOnceInOrderOfItsFirstEnd) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 40);
    const auto longest_end = [](Word piece) {
      while (!naive::is_palindrome(piece)) piece.erase(0, 1);
      return piece;
    };
    kmp::Eertree<> tree;
    std::map<Word, int> ids{{"", 1}};
    for (int stop = 1; stop <= naive::size(word); ++stop) {
      const Word piece = longest_end(word.substr(0, stop));
      const auto [entry, is_new] = ids.emplace(piece, ids.size() + 1);
      SAME(tree.extend(word[stop - 1]), entry->second);
      if (!is_new) continue;
      const auto& node = tree.nodes.at(tree.last);
      const int size = naive::size(piece),
                parent = size == 1 ? 0 : ids.at(piece.substr(1, size - 2));
      SAME((Ints{node.length, node.parent, node.link, node.first_stop}),
           (Ints{size, parent, ids.at(longest_end(piece.substr(1))), stop}));
      SAME(tree.nodes.at(parent).moves.at(piece[0]), tree.last);
    }
    SAME(tree.nodes.size(), ids.size() + 1);
    SAME(kmp::Eertree<long long>(wide(word)).last, tree.last);
  });
}

TEST(Eertree, NoLetterIsNarrowed) {
  EXPECT_THROW(kmp::Eertree<>(Ints{300}), std::invalid_argument);
  EXPECT_EQ(kmp::Eertree<>("a").step(0, 'a' + 256), -1);
}

TEST(Eertree, AStepPutsALetterAtBothEnds) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 20);
    const kmp::Eertree<> tree(word);
    const auto spelled = [&](int node) {
      return word.substr(tree.nodes.at(node).first_stop - tree.nodes[node].length,
                         tree.nodes[node].length);
    };
    for (int node = 0; node < std::ssize(tree.nodes); ++node) {
      const Word wider = node == 0 ? "a" : 'a' + spelled(node) + 'a';
      const int target = tree.step(node, 'a');
      SAME(target < 0 ? "" : spelled(target), word.find(wider) == Word::npos ? "" : wider);
      SAME(tree.link(node), tree.nodes[node].link);
    }
  });
}

TEST(Eertree, CountsThePalindromesOfSeveralWords) {
  for_all_pairs([](const Word& one, const Word& other) {
    kmp::Eertree<> tree;
    std::map<Word, int> counts, found;
    for (const Word& word :
         {one.substr(0, 14), other.substr(0, 9), one.substr(one.size() / 2, 3)}) {
      tree.add(word);
      for (size_t start = 0; start < word.size(); ++start) {
        for (size_t size = 1; start + size <= word.size(); ++size) {
          if (naive::is_palindrome(word.substr(start, size))) ++counts[word.substr(start, size)];
        }
      }
    }
    const Ints occurrences = tree.occurrences();
    for (size_t node = 2; node < tree.nodes.size(); ++node) {
      const auto stop = tree.text.begin() + tree.nodes[node].first_stop;
      found[Word(stop - tree.nodes[node].length, stop)] = occurrences.at(node);
    }
    SAME(found, counts);
    SAME(occurrences.size(), counts.size() + 2);
    SAME((Ints{occurrences[0], occurrences[1]}), (Ints{0, 0}));
  });
}

TEST(Eertree, ASeriesLinkIsTheFirstLinkWithAnotherStep) {
  for_all_words([](const Word& word) {
    const kmp::Eertree<> tree(word + Word(word.rbegin(), word.rend()));
    const auto step = [&](int node) {
      return tree.nodes[node].length - tree.nodes[tree.link(node)].length;
    };
    for (int node = 2; node < std::ssize(tree.nodes); ++node) {
      int other = node;
      while (other > 1 && step(other) == step(node)) other = tree.link(other);
      SAME(tree.nodes[node].series_link, other);
    }
  });
}
