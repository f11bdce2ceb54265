#pragma once
#include <bits/stdc++.h>

// The tree whose preorder is `word`, in level order. A '.' or the end of the word is a null
// child, and a letter from 'a' is a node. The values tempt the usual serializations. A capital
// letter stands for its own code.
inline std::string level_order(const std::string& word) {
  const int values[] = {1, 2, 12, -1, 0, -10000, 10000, -2, 257};
  std::vector<std::string> levels;
  std::vector<size_t> pending{0};  // depths of the children still to read
  for (size_t at = 0; !pending.empty(); ++at) {
    const size_t depth = pending.back();
    pending.pop_back();
    const bool null = at >= word.size() || word[at] == '.';
    if (depth == levels.size()) levels.emplace_back();
    levels[depth] +=
        null ? ",null" : "," + std::to_string(word[at] < 'a' ? word[at] : values[word[at] - 'a']);
    if (!null) pending.insert(pending.end(), 2, depth + 1);
  }
  const std::string list = std::accumulate(levels.begin(), levels.end(), std::string());
  return '[' + list.substr(1, list.find_last_of("0123456789")) + ']';
}

inline void print_tree(const std::string& word) { std::cout << level_order(word) << '\n'; }
