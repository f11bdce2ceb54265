// A tutorial's function that has `if` where it needs `while`. The guide follows it to that line.
#include <bits/stdc++.h>
using namespace std;

vector<int> getNext(string p) {
  vector<int> next(p.size());
  for (size_t i = 1, j = 0; i < p.size(); ++i) {
    if (j > 0 && p[i] != p[j]) j = next[j - 1];
    if (p[i] == p[j]) ++j;
    next[i] = static_cast<int>(j);
  }
  return next;
}
