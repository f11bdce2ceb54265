#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string text = source.word(1, 20, "abc");
  std::vector<std::string> patterns;
  for (int i = 0; source.another(i, 1, 8); ++i) patterns.push_back(source.word(1, 7, "abc"));
  std::cout << text << '\n' << patterns.size() << '\n';
  for (const std::string& pattern : patterns) std::cout << pattern << '\n';
}
