vector<int> next(m, 0);
for (int i = 1; i < m; ++i) {
  int j = next[i - 1];
  while (j > 0 && p[i] != p[j]) j = next[j - 1];
  if (p[i] == p[j]) ++j;
  next[i] = j;
}
return {next.begin(), next.end()};
