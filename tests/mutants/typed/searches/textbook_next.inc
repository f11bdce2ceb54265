const Word t = Word{' '} + s, q = Word{' '} + p;
vector<int> next(m + 2, 0);
for (int i = 1, j = 0; i <= m;) {
  if (j == 0 || q[i] == q[j]) {
    ++i;
    ++j;
    next[i] = j;
  } else {
    j = next[j];
  }
}
for (int i = 1, j = 1; i <= n;) {
  if (j == 0 || t[i] == q[j]) {
    ++i;
    ++j;
  } else {
    j = next[j];
  }
  if (j > m) {
    FOUND(i - m - 1);
    j = next[j];
  }
}
