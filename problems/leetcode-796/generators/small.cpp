#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string word = source.word(1, 14, "abc");
  const size_t by = source.integer(0, 13) % word.size();
  std::string goal = word.substr(by) + word.substr(0, by);
  const long long change = source.integer(0, 3);
  if (change == 1) goal = source.word(1, 14, "abc");
  if (change == 2) goal[source.integer(0, 13) % goal.size()] = source.word(1, 1, "abc")[0];
  std::cout << '"' << word << "\"\n\"" << goal << "\"\n";
}
