// Right solutions of other LeetCode problems, in the styles that people use. None may fail.
#include "support/judging.hpp"

namespace {

struct Solved {
  const char *name, *examples, *source;
};

const Solved kSolved[] = {
    {"MergeListsWithALeakedHead",
     "Input: a = [1,4], b = [2,3,9]\nOutput: [1,2,3,4,9]\nInput: a = [], b = []\nOutput: []",
     R"(class Solution { public: ListNode* mergeTwoLists(ListNode* a, ListNode* b) {
          ListNode *head = new ListNode(), *tail = head;
          while (a && b) { ListNode*& low = a->val < b->val ? a : b; tail = tail->next = low; low = low->next; }
          tail->next = a ? a : b;
          return head->next; } };)"},
    {"RemoveElementsAndFreeThem", "Input: head = [7,1,7,2], val = 7\nOutput: [1,2]",
     R"(class Solution { public: ListNode* removeElements(ListNode* head, int val) {
          if (!head) return nullptr;
          head->next = removeElements(head->next, val);
          if (head->val != val) return head;
          ListNode* rest = head->next; delete head; return rest; } };)"},
    {"IslandsWithGlobalsThatAreReset",
     R"(Input: grid = [["1","0"],["0","1"]] Output: 2 Input: grid = [["1","1"]] Output: 1)",
     R"(bool seen[301][301]; int found;
        const auto fast = [] { ios::sync_with_stdio(false); cin.tie(nullptr); return 0; }();
        class Solution { public:
          void flood(vector<vector<char>>& g, int i, int j) {
            if (i < 0 || j < 0 || i >= g.size() || j >= g[0].size() || seen[i][j] || g[i][j] == '0') return;
            seen[i][j] = true;
            for (int d : {-1, 1}) flood(g, i + d, j), flood(g, i, j + d); }
          int numIslands(vector<vector<char>>& grid) {
            memset(seen, 0, sizeof seen); found = 0;
            for (int i = 0; i < grid.size(); ++i) for (int j = 0; j < grid[0].size(); ++j)
              found += grid[i][j] == '1' && !seen[i][j], flood(grid, i, j);
            return found; } };)"},
    {"DiameterByARecursiveLambda", "Input: root = [1,2,null,3,4,null,null,5]\nOutput: 3",
     R"(class Solution { int best = 0; public: int diameterOfBinaryTree(TreeNode* root) {
          auto depth = [&](auto&& self, TreeNode* t) -> int {
            if (!t) return 0;
            int l = self(self, t->left), r = self(self, t->right);
            best = max(best, l + r); return max(l, r) + 1; };
          depth(depth, root); return best; } };)"},
    {"SubsetsByAFunctionObject", "Input: nums = [4,5]\nOutput: [[],[4],[4,5],[5]]",
     R"(class Solution { vector<vector<int>> all; vector<int> path; public:
          vector<vector<int>> subsets(vector<int>& nums) {
            function<void(int)> go = [&](int from) { all.push_back(path);
              for (int i = from; i < nums.size(); ++i) { path.push_back(nums[i]); go(i + 1); path.pop_back(); } };
            go(0); return move(all); } };)"},
    {"PrimesFromAGlobalSieve", "Input: n = 30\nOutput: 10\nInput: n = 2\nOutput: 0",
     R"(const int N = 5e6; bitset<N + 1> composite;
        int init = [] { for (long long i = 2; i * i <= N; ++i) if (!composite[i])
          for (long long j = i * i; j <= N; j += i) composite[j] = 1; return 0; }();
        class Solution { public: int countPrimes(int n) {
          int count = 0; for (int i = 2; i < n; ++i) count += !composite[i]; return count; } };)"},
    {"HappyPrefixByAHashThatWrapsAround",
     R"(Input: s = "kmpkmpkmpkmpkmpkmpk" Output: "kmpkmpkmpkmpkmpk")",
     R"(typedef unsigned long long ULL;
        class Solution { public: string longestPrefix(string s) {
          ULL front = 0, back = 0, power = 1; int n = s.size(), best = 0;
          for (int i = 0; i + 1 < n; ++i, power *= 1313131) {
            front = front * 1313131 + s[i]; back += s[n - 1 - i] * power;
            if (front == back) best = i + 1; }
          return s.substr(0, best); } };)"},
    {"PowerWithAnEndlessLoop",
     "Input: x = 2.00000, n = -2\nOutput: 0.25000\nInput: x = 1.00000, n = -2147483648\nOutput: "
     "1.00000",
     R"(#define ll long long
        class Solution { public: double myPow(double x, int n) {
          ll k = n; double y = 1;
          if (k < 0) k = -k, x = 1 / x;
          while (true) { if (!k) return y; if (k & 1) y *= x; x *= x; k >>= 1; } } };)"},
    {"ATrieThatFreesItsChildren",
     "Input\n[\"Trie\",\"insert\",\"search\",\"startsWith\"]\n[[],[\"kmp\"],[\"km\"],[\"km\"]]"
     "\nOutput\n[null,null,false,true]",
     R"(class Trie { Trie* next[26]{}; bool end = false;
          Trie* walk(const string& s) { Trie* t = this; for (char c : s) if (t) t = t->next[c - 'a']; return t; }
         public:
          ~Trie() { for (Trie* t : next) delete t; }
          void insert(string word) { Trie* t = this;
            for (char c : word) { if (!t->next[c - 'a']) t->next[c - 'a'] = new Trie; t = t->next[c - 'a']; }
            t->end = true; }
          bool search(string word) { Trie* t = walk(word); return t && t->end; }
          bool startsWith(string prefix) { return walk(prefix); } };)"},
    {"AnLruCache",
     "Input\n[\"LRUCache\",\"put\",\"put\",\"get\",\"get\"]\n[[1],[3,30],[4,40],[3],[4]]\nOutput\n["
     "null,null,null,-1,40]",
     R"(class LRUCache { int most; list<pair<int, int>> order; unordered_map<int, list<pair<int, int>>::iterator> at;
         public:
          LRUCache(int capacity) : most(capacity) {}
          int get(int key) { if (!at.contains(key)) return -1;
            order.splice(order.begin(), order, at[key]); return at[key]->second; }
          void put(int key, int value) {
            if (get(key) != -1) { at[key]->second = value; return; }
            order.emplace_front(key, value); at[key] = order.begin();
            if (at.size() > most) at.erase(order.back().first), order.pop_back(); } };)"}};

class Accepted : public Judging, public testing::WithParamInterface<Solved> {};

TEST_P(Accepted, Passes) {
  put("cases/testcases.txt", GetParam().examples);
  EXPECT_THAT(judge(GetParam().source, "--cxx g++").out, HasSubstr("PASS"));
  EXPECT_THAT(
      judge(GetParam().source, "--verbose").out,
      testing::AllOf(HasSubstr("clang version"), HasSubstr("built with the"), HasSubstr("PASS")));
}

INSTANTIATE_TEST_SUITE_P(OnLeetCode, Accepted, testing::ValuesIn(kSolved),
                         [](const auto& row) { return row.param.name; });

}  // namespace
