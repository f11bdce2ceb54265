class Solution {
 public:
  vector<int> findAll(string text, string pattern) {
    vector<int> starts;
    for (size_t at = text.find(pattern); at != string::npos; at = text.find(pattern, at + 1))
      starts.push_back(static_cast<int>(at));
    return starts;
  }
};
