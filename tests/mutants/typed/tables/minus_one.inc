vector<int> next(m, -1);
for (int i = 1, j = -1; i < m; ++i) {
  while (j >= 0 && p[i] != p[j + 1]) j = next[j];
  if (p[i] == p[j + 1]) ++j;
  next[i] = j;
}
return plus_one({next.begin(), next.end()});
