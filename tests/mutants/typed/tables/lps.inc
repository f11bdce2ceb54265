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
return {next.begin(), next.end()};
