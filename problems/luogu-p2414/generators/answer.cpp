// No automaton: each typed letter ends a word. Sorted by their mirror images, the words that end in
// x stand together. They are sorted by prefix doubling.
#include <bits/stdc++.h>

using Ints = std::vector<int>;

// [k][v] is the word 2^k letters shorter than v, and the rank of the last 2^k letters of v.
std::vector<Ints> above{{0}}, ranks{{0}};
Ints sizes{0};

// The sign of word v against word x, both read backwards and for as long as x is.
int compared(int v, int x) {
  for (int size = sizes[x], k = 0; size > 0; size -= 1 << k) {
    k = std::ilogb(size);
    if (ranks[k][v] != ranks[k][x]) return ranks[k][v] - ranks[k][x];
    v = above[k][v];
    x = above[k][x];
  }
  return 0;
}

Ints sorted_words() {
  const int count = static_cast<int>(sizes.size());
  std::vector<std::pair<long long, int>> keys(count);
  for (int half = 1; half <= count; half *= 2) {
    const Ints up = above.back(), rank = ranks.back();
    for (int v = 0; v < count; ++v) keys[v] = {rank[v] * 1000000LL + rank[up[v]], v};
    std::stable_sort(keys.begin(), keys.end());
    above.emplace_back(count);
    ranks.emplace_back(count);
    for (int k = 1, name = 0; k < count; ++k) {
      name += keys[k].first != keys[k - 1].first;
      ranks.back()[keys[k].second] = name;
      above.back()[k] = up[up[k]];
    }
  }
  Ints order;
  order.reserve(count);
  for (const auto& key : keys) order.push_back(key.second);
  return order;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string keys;
  int count = 0;
  std::cin >> keys >> count;
  Ints after{0}, printed{0};  // the word after each key, and the key of each print
  for (const char key : keys) {
    const int word = after.back();
    if (key == 'P') printed.push_back(static_cast<int>(after.size()));
    after.push_back(key == 'P'   ? word
                    : key == 'B' ? above[0][word]
                                 : static_cast<int>(sizes.size()));
    if (key == 'P' || key == 'B') continue;
    above[0].push_back(word);
    ranks[0].push_back(key);
    sizes.push_back(sizes[word] + 1);
  }
  const Ints order = sorted_words();
  Ints place(order.size()), marks(order.size() + 1), answers(count);
  for (size_t k = 0; k < order.size(); ++k) place[order[k]] = static_cast<int>(k);
  std::vector<std::vector<std::pair<int, int>>> asked(after.size());
  for (int i = 0, x = 0, y = 0; std::cin >> x >> y; ++i)
    asked[printed[y]].emplace_back(i, after[printed[x]]);
  for (size_t time = 1; time < after.size(); ++time) {
    const int change = sizes[after[time]] - sizes[after[time - 1]];
    for (size_t at = place[after[time - (change < 0)]] + 1; at < marks.size(); at += at & -at)
      marks[at] += change;
    for (const auto& ask : asked[time]) {
      const auto marks_below = [&](int sign) {
        const auto is_below = [&](int v) { return compared(v, ask.second) < sign; };
        int sum = 0;
        for (auto at = std::partition_point(order.begin(), order.end(), is_below) - order.begin();
             at > 0; at &= at - 1)
          sum += marks[at];
        return sum;
      };
      answers[ask.first] = marks_below(1) - marks_below(0);
    }
  }
  for (const int answer : answers) std::cout << answer << '\n';
}
