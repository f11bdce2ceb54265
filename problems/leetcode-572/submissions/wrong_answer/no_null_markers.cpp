// Mistake: without null markers, different shapes have the same preorder.
class Solution {
 public:
  bool isSubtree(TreeNode* root, TreeNode* subRoot) {
    return serial(root).find(serial(subRoot)) != string::npos;
  }

 private:
  static string serial(TreeNode* node) {
    if (!node) return "";
    return "," + to_string(node->val) + ";" + serial(node->left) + serial(node->right);
  }
};
