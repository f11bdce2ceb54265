#include "../../families.hpp"
#include "grids.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::stress_search(source, 40, "abz");
  const auto style = source.integer(0, 5), rows = source.integer(1, 3);
  const std::string pattern = source.word(1, 2, "abz"), text = source.word(0, 2, "abz") + pattern;
  if (style == 0) print_grids(crossed(text, search.text), crossed(pattern, search.pattern));
  if (style >= 2) print_grids(crossed(search.text, text), crossed(search.pattern, pattern));
  if (style == 1) print_grids(sheared(search.text, rows + 1), sheared(search.pattern, rows));
}
