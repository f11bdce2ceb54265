// Mistake: the null marker, -1, is a legal value.
class Solution {
 public:
  bool isSubtree(TreeNode* root, TreeNode* subRoot) {
    return serial(root).find(serial(subRoot)) != string::npos;
  }

 private:
  static string serial(TreeNode* node) {
    if (!node) return ",-1;";
    return "," + to_string(node->val) + ";" + serial(node->left) + serial(node->right);
  }
};
