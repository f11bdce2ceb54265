#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::stress_search(source, 100, "abc");
  // The text is turned, so that a match may cross the seam; or the pattern repeats it.
  gen::Random& random = source.random();
  const std::string& text = search.text;
  const size_t by = source.integer(0, 200) % text.size();
  const std::string unit =
      source.integer(0, 2)
          ? text.substr(by) + text.substr(0, by)
          : source.word(1, 9, "abc", search.pattern.substr(0, 1 + random.below(9)));
  std::cout << '"' << unit << "\"\n\"" << search.pattern << "\"\n";
}
