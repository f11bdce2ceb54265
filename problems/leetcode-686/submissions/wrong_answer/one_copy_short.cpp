// Mistake: the match may need one copy more than its length does.
class Solution {
 public:
  int repeatedStringMatch(string a, string b) {
    string text;
    while (text.size() < b.size()) text += a;
    return text.find(b) == string::npos ? -1 : static_cast<int>(text.size() / a.size());
  }
};
