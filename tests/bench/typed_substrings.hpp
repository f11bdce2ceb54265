// The typed versions of the snippets that answer questions about substrings and grids.
#pragma once
#include "typed.hpp"

namespace typed {

inline int overlap(Text before, Text after) { return prefix(after + '#' + before).back(); }

inline Ints series_links(Text word) {
  const Ints table = prefix(word);
  Ints step(word.size() + 1), top(word.size() + 1);
  for (int k = 1; k <= count_of(word); ++k) {
    const int border = table[k - 1];
    step[k] = k - border;
    top[k] = step[k] == step[border] ? top[border] : border;
  }
  return top;
}

// Binary lifting, which is how most people find a lowest common ancestor.
struct FailureTree {
  explicit FailureTree(Text word) : depth(word.size() + 1), up{prefix(word)} {
    up[0].insert(up[0].begin(), 0);
    for (int k = 1; k <= count_of(word); ++k) depth[k] = depth[up[0][k]] + 1;
    for (int reach = 2; reach <= count_of(word); reach *= 2) {
      Ints higher = up.back();
      for (int& node : higher) node = up.back()[node];
      up.push_back(std::move(higher));
    }
  }
  int lca(int u, int v) const {
    if (depth[u] < depth[v]) std::swap(u, v);
    for (int gap = depth[u] - depth[v]; gap > 0; gap &= gap - 1) u = up[__builtin_ctz(gap)][u];
    for (int k = count_of(up) - 1; k >= 0; --k) {
      if (up[k][u] != up[k][v]) u = up[k][u], v = up[k][v];
    }
    return u == v ? u : up[0][u];
  }
  Ints depth;
  std::vector<Ints> up;
};

// The dictionary of basic factors, with a sort for each length and a list for each name.
struct SubstringBorders {
  explicit SubstringBorders(Text word) {
    Ints name(word.begin(), word.end());
    for (int w = 1; w < count_of(word); w *= 2) {
      std::vector<std::pair<long long, int>> keys;
      for (int i = 0; i + w <= count_of(word); ++i)
        keys.emplace_back(name[i] * (1LL << 20) + name[i + w / 2], i);
      std::sort(keys.begin(), keys.end());
      places.emplace_back();
      for (int k = 0; k < count_of(keys); ++k) {
        if (k == 0 || keys[k].first != keys[k - 1].first) places.back().emplace_back();
        places.back().back().push_back(keys[k].second);
        name[keys[k].second] = count_of(places.back()) - 1;
      }
      names.push_back(name);
    }
  }
  int longest(int l, int r) const {
    int best = 0;
    for (int k = count_of(names) - 1; k >= 0 && best == 0; --k) {
      const int w = 1 << k, most = std::min(2 * w, r - l) - 1;
      if (most < w) continue;
      const int a = names[k][l], b = names[k][r - w];
      const Ints &heads = places[k][a], &tails = places[k][b];
      auto head = std::lower_bound(heads.begin(), heads.end(), r - most);
      auto tail = std::upper_bound(tails.begin(), tails.end(), l + most - w);
      for (int tries = 0; tries < 2; ++tries) {
        const int one = head == heads.end() ? 0 : r - *head++;
        const int other = tail == tails.begin() ? 0 : *--tail + w - l;
        if (one >= w && names[k][l + one - w] == b) best = std::max(best, one);
        if (other >= w && names[k][r - other] == a) best = std::max(best, other);
      }
    }
    return best;
  }
  std::vector<Ints> names;
  std::vector<std::vector<Ints>> places;
};

// Aho-Corasick with 26 moves in each node, and then KMP in each column.
inline size_t count_2d(const std::vector<std::string>& grid,
                       const std::vector<std::string>& pattern) {
  std::vector<std::array<int, 26>> next(1);
  Ints ends;
  for (Text row : pattern) {
    int node = 0;
    for (const char letter : row) {
      if (!next[node][letter - 'a']) next[node][letter - 'a'] = count_of(next), next.emplace_back();
      node = next[node][letter - 'a'];
    }
    ends.push_back(node);
  }
  std::vector<std::pair<int, int>> order(1);
  for (int at = 0; at < count_of(order); ++at) {
    const auto [node, link] = order[at];
    for (int c = 0; c < 26; ++c) {
      const int fallback = node ? next[link][c] : 0;
      if (next[node][c]) order.emplace_back(next[node][c], fallback);
      if (!next[node][c]) next[node][c] = fallback;
    }
  }
  std::vector<Ints> columns(grid[0].size());
  for (Text row : grid) {
    for (int j = 0, node = 0; j < count_of(row); ++j)
      columns[j].push_back(node = next[node][row[j] - 'a']);
  }
  size_t count = 0;
  for (const Ints& column : columns) count += find_all(column, ends).size();
  return count;
}

// It is online too, and reads the whole range of a query.
struct SubstringLcs {
  SubstringLcs(Text one, Text other) : rows(one.size() + 1, Ints(other.size())) {
    std::iota(rows[0].begin(), rows[0].end(), 1);
    for (int i = 0; i < count_of(one); ++i) {
      rows[i + 1] = rows[i];
      for (int j = 0, left = 0; j < count_of(other); ++j) {
        if (one[i] == other[j] || rows[i][j] < left) std::swap(rows[i + 1][j], left);
      }
    }
  }
  int lcs(int a, int b, int c) const {
    int count = 0;
    for (int j = b; j < c; ++j) count += rows[a][j] <= b;
    return count;
  }
  std::vector<Ints> rows;
};

// In arrays, with 26 moves in each node. Side 0 is the front.
struct DequeEertree {
  explicit DequeEertree(int room)
      : letters(2 * room + 3, '#'), surface(letters.size()), ends{room + 1, room} {}

  void push(int side, char letter) {
    const int d = side ? -1 : 1, before = surface[ends[side]][side], at = ends[side] -= d;
    letters[at] = letter;
    const auto fit = [&](int u) {
      while (letters[at + d * (nodes[u].length + 1)] != letter) {
        const int link = nodes[u].link;
        u = letters[at + d * (nodes[link].length + 1)] == letter ? link : nodes[u].series;
      }
      return u;
    };
    const int u = fit(before), c = letter - 'a';
    if (!nodes[u].next[c]) {
      const int w = nodes[fit(nodes[u].link)].next[c], length = nodes[u].length + 2;
      const bool goes_on = w && length + nodes[nodes[w].link].length == 2 * nodes[w].length;
      nodes[u].next[c] = count_of(nodes);
      nodes.push_back({length, w, goes_on ? nodes[w].series : w});
    }
    const int v = nodes[u].next[c], link = nodes[v].link;
    surface[at][side] = surface[at + d * (nodes[v].length - 1)][!side] = v;
    int& inner = surface[at + d * (nodes[v].length - nodes[link].length)][side];
    if (inner == link) inner = 0;
    if (nodes[v].uses++ == 0) ++distinct, ++nodes[link].uses;
  }
  void pop(int side) {
    const int d = side ? -1 : 1, at = ends[side], v = surface[at][side], link = nodes[v].link;
    int& inner = surface[at + d * (nodes[v].length - nodes[link].length)][side];
    int& outer = surface[at + d * (nodes[v].length - 1)][!side] = 0;
    if (nodes[inner].length < nodes[link].length) inner = outer = link;
    if (--nodes[v].uses == 0) --distinct, --nodes[link].uses;
    surface[at] = {};
    letters[at] = '#';
    ends[side] += d;
  }
  void push_front(char letter) { push(0, letter); }
  void push_back(char letter) { push(1, letter); }
  void pop_front() { pop(0); }

  struct Node {
    int length, link, series, uses = 0;
    std::array<int, 26> next{};
  };
  std::vector<Node> nodes{{0, 1, 1}, {-1, 1, 1}};
  std::string letters;
  std::vector<std::array<int, 2>> surface;
  int ends[2], distinct = 0;
};

}  // namespace typed
