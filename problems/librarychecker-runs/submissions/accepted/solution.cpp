#include <iostream>
#include <string>
#include <vector>

#include "runs.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const std::vector<kmp::Run> found = kmp::runs(word);
  std::cout << found.size() << '\n';
  for (const kmp::Run& run : found)
    std::cout << run.period << ' ' << run.start << ' ' << run.stop << '\n';
}
