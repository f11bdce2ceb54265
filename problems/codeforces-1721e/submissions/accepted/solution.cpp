#include <iostream>
#include <string>

#include "prefix_function.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  kmp::PrefixFunction<> online(word);
  while (count-- > 0) {
    std::cin >> word;
    for (size_t i = 0; i < word.size(); ++i)
      std::cout << online.push(word[i]) << " \n"[i + 1 == word.size()];
    for (size_t i = 0; i < word.size(); ++i) online.pop();
  }
}
