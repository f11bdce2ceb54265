class Solution {
 public:
  bool isSubtree(TreeNode* root, TreeNode* subRoot) {
    wstring s, p;
    preorder(root, s);
    preorder(subRoot, p);
    return first_match(s, p) >= 0;
  }

 private:
  void preorder(TreeNode* node, wstring& items) {
    if (node == nullptr) {
      items += 10001;
      return;
    }
    items += node->val;
    preorder(node->left, items);
    preorder(node->right, items);
  }
};
