// A testlib checker that accepts any output. For the problem that $PROBLEM names, it adds a line to
// the file $REACHED for each bound: 1 if the case reaches it or else 0, and then its name.
#include "../limits.hpp"

static std::string text_of(const char* file) {
  std::ostringstream text;
  text << std::ifstream(file).rdbuf();
  return text.str();
}

int main(int, char** argv) try {
  std::string lines;
  for (const auto& [name, is_reached] :
       limits::bounds_of(getenv("PROBLEM"), text_of(argv[1]), text_of(argv[3])))
    lines += std::to_string(is_reached) + name + "\n";
  // One write, since several checkers run at once.
  std::ofstream(getenv("REACHED"), std::ios::app)
      .write(lines.data(), static_cast<std::streamsize>(lines.size()));
} catch (const std::invalid_argument& fault) {
  std::cerr << fault.what();
  return 1;
}
