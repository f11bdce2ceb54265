#include <bits/stdc++.h>
using namespace std;

vector<int> getNext(const string& p) {
  vector<int> next(p.size());
  for (size_t i = 1, j = 0; i < p.size(); next[i++] = static_cast<int>(j)) {
    while (j > 0 && p[i] != p[j]) j = next[j - 1];
    if (p[i] == p[j]) ++j;
  }
  return next;
}

int kmp(const string& s, const string& p) {
  vector<int> next = getNext(p);
  for (size_t i = 0, j = 0; i < s.size(); ++i) {
    while (j > 0 && s[i] != p[j]) j = next[j - 1];
    if (s[i] == p[j] && ++j == p.size()) return static_cast<int>(i + 1 - j);
  }
  return -1;
}
//
//
//
