#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::stress_search(source, 60, "abc");
  const std::string& pattern = search.pattern;
  std::string text = search.text;
  // A copy in the middle of a match hides it, until the copy is deleted.
  for (int i = 0; source.another(i, 0, 3); ++i)
    text.insert(source.integer(0, 200) % text.size(), pattern);
  std::string left = text;
  for (size_t at = 0; (at = left.find(pattern)) != std::string::npos;)
    left.erase(at, pattern.size());
  // The text must be at least as long as the pattern, and something must be left of it.
  if (left.empty()) text += 'z';
  text.resize(std::max(text.size(), pattern.size()), 'z');
  std::cout << text << '\n' << pattern << '\n';
}
