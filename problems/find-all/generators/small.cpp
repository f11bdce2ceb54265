#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::stress_search(source, 300, "abc");
  std::cout << '"' << search.text << "\"\n\"" << search.pattern << "\"\n";
}
