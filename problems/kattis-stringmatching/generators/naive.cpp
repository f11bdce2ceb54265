#include <bits/stdc++.h>

int main() {
  for (std::string pattern, text;
       std::getline(std::cin, pattern) && std::getline(std::cin, text);) {
    std::vector<size_t> starts;
    for (size_t start = 0; start < text.size(); ++start) {
      if (text.compare(start, pattern.size(), pattern) == 0) starts.push_back(start);
    }
    for (size_t i = 0; i < starts.size(); ++i) std::cout << (i > 0 ? " " : "") << starts[i];
    std::cout << '\n';
  }
}
