// What the mutants are compiled against. LeetCode's inputs are read here as loosely as will do.
#pragma once
#include <bits/c++config.h>

// libstdc++ checks each index through this macro, which here need not end the run.
void out_of_bounds();
#undef __glibcxx_assert
// NOLINTNEXTLINE(bugprone-reserved-identifier)
#define __glibcxx_assert(holds) ((holds) ? void() : out_of_bounds())

#include "library.hpp"

extern const vector<void (*)()> kPrograms;
extern const vector<Search> kSearches;
extern const vector<Table> kTables;

// Every loop calls this, so that a run's length does not depend on the machine.
inline long long steps_left = 0;
[[noreturn]] void out_of_steps();
inline void step() {
  if (--steps_left < 0) out_of_steps();
}

// The strings on the next line.
inline vector<string> read_strings() {
  string line;
  getline(cin, line);
  vector<string> strings;
  for (size_t start = 0, stop = -1; (start = line.find('"', stop + 1) + 1) > 0;) {
    stop = line.find('"', start);
    strings.push_back(line.substr(start, stop - start));
  }
  return strings;
}

template <class Solution, class Answer>
void call(Answer (Solution::*method)(string)) {
  cout << (Solution().*method)(read_strings()[0]);
}

template <class Solution, class Answer>
void call(Answer (Solution::*method)(string, string)) {
  const string first = read_strings()[0];
  cout << (Solution().*method)(first, read_strings()[0]);
}

template <class Solution>
void call(vector<int> (Solution::*method)(string, string)) {
  const string first = read_strings()[0];
  for (const int item : (Solution().*method)(first, read_strings()[0])) cout << item << ' ';
}

struct TreeNode {
  int val = 0;
  TreeNode *left = nullptr, *right = nullptr;
};

inline deque<TreeNode> read_tree() {
  deque<TreeNode> nodes;
  string line;
  getline(cin, line);
  for (size_t at = 1, item = 0; at > 0; at = line.find(',', at) + 1, ++item) {
    if (line[at] == 'n') continue;
    nodes.push_back({atoi(&line[at])});
    if (item > 0) (item % 2 ? nodes[item / 2].left : nodes[item / 2 - 1].right) = &nodes.back();
  }
  return nodes;
}

template <class Solution>
void call(bool (Solution::*method)(TreeNode*, TreeNode*)) {
  deque<TreeNode> first = read_tree(), second = read_tree();
  cout << (Solution().*method)(&first[0], &second[0]);
}

template <class Checker>
void call(bool (Checker::*query)(char)) {
  const size_t calls = read_strings().size() - 1;
  const vector<string> strings = read_strings();
  vector<string> words(strings.begin(), strings.end() - calls);
  Checker checker(words);
  for (size_t i = words.size(); i < strings.size(); ++i) cout << (checker.*query)(strings[i][0]);
}
