#include <bits/stdc++.h>

int main() {
  std::string keys, word;
  int count = 0;
  std::cin >> keys >> count;
  std::vector<std::string> printed{""};
  for (const char key : keys) {
    if (key == 'P') {
      printed.push_back(word);
    } else if (key == 'B') {
      word.pop_back();
    } else {
      word += key;
    }
  }
  for (int x = 0, y = 0; std::cin >> x >> y;) {
    int found = 0;
    for (size_t at = 0; at < printed[y].size(); ++at)
      found += printed[y].compare(at, printed[x].size(), printed[x]) == 0;
    std::cout << found << '\n';
  }
}
