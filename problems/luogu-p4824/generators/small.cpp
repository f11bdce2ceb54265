#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string pattern = source.word(1, 6, "abc");
  std::string text = source.word(1, 30, "abc"), left = text;
  for (size_t at = 0; (at = left.find(pattern)) != std::string::npos;)
    left.erase(at, pattern.size());
  // The text must be at least as long as the pattern, and something must be left of it.
  if (left.empty()) text += 'z';
  text.resize(std::max(text.size(), pattern.size()), 'z');
  std::cout << text << '\n' << pattern << '\n';
}
