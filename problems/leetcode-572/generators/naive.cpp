class Solution {
 public:
  bool isSubtree(TreeNode* root, TreeNode* subRoot) {
    return root && (same(root, subRoot) || isSubtree(root->left, subRoot) ||
                    isSubtree(root->right, subRoot));
  }

 private:
  static bool same(TreeNode* one, TreeNode* other) {
    if (!one || !other) return one == other;
    return one->val == other->val && same(one->left, other->left) && same(one->right, other->right);
  }
};
