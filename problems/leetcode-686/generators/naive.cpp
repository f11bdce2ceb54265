class Solution {
 public:
  int repeatedStringMatch(string a, string b) {
    string text = a;
    for (int copies = 1; text.size() <= b.size() + 3 * a.size(); ++copies, text += a) {
      if (text.find(b) != string::npos) return copies;
    }
    return -1;
  }
};
