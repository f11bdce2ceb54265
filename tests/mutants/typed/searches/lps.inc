vector<int> next(m, 0);
for (int i = 1, j = 0; i < m;) {
  if (p[i] == p[j]) {
    ++j;
    next[i] = j;
    ++i;
  } else if (j > 0) {
    j = next[j - 1];
  } else {
    ++i;
  }
}
for (int i = 0, j = 0; i < n;) {
  if (s[i] == p[j]) {
    ++i;
    ++j;
  } else if (j > 0) {
    j = next[j - 1];
  } else {
    ++i;
  }
  if (j == m) {
    FOUND(i - j);
    j = next[j - 1];
  }
}
