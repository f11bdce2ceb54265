// Fails unless its input is legal for the problem that $PROBLEM names.
#include "../limits.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::ostringstream input;
  input << std::cin.rdbuf();
  const std::string fault = limits::fault_in(getenv("PROBLEM"), input.str());
  std::cerr << fault;
  return !fault.empty();
}
