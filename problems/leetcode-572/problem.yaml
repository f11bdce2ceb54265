problem_format_version: 2025-09
name: Subtree of Another Tree
source:
  name: LeetCode 572
  url: https://leetcode.com/problems/subtree-of-another-tree/
function: bool isSubtree(TreeNode* root, TreeNode* subRoot)
limits:
  time_limit: 1
  memory: 256
