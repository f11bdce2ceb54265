// What LeetCode puts before a solution, and the driver that calls it. The judge adds this;
// solutions do not include it.
#pragma once
#include <bits/stdc++.h>

#include <cassert>  // the newest g++ has left it out of the header above

using namespace std;

struct ListNode;
struct TreeNode;

// The judge leaves out a node type that the solution defines itself.
#ifndef LEETCODE_OWN_ListNode
struct ListNode {
  int val;
  ListNode* next;
  ListNode(int value = 0, ListNode* rest = nullptr) : val(value), next(rest) {}
};
#endif

#ifndef LEETCODE_OWN_TreeNode
struct TreeNode {
  int val;
  TreeNode *left, *right;
  TreeNode(int value = 0, TreeNode* low = nullptr, TreeNode* high = nullptr)
      : val(value), left(low), right(high) {}
};
#endif

#include "leetcode/cpp/driver.hpp"
