#include "subtree.hpp"

class Solution {
 public:
  bool isSubtree(TreeNode* root, TreeNode* subRoot) { return kmp::contains_subtree(root, subRoot); }
};
