// Accepts any piece that occurs twice, and is as long as the answer.
#include "../../hashing.hpp"

int main(int, char** argv) {
  std::string word, best, given, extra;
  std::ifstream(argv[1]) >> word;
  std::ifstream(argv[2]) >> best;
  const auto reject = [&](const std::string& reason) {
    std::ofstream(std::string(argv[3]) + "judgemessage.txt") << reason;
    return 43;
  };
  if (!(std::cin >> given) || std::cin >> extra) return reject("print one word");
  if (given == "-1") return best == "-1" ? 42 : reject("some piece does occur twice");
  if (Hashed(word).starts(Hashed(given)).size() < 2) return reject("it does not occur twice");
  if (best == "-1") best.clear();
  if (given.size() < best.size())
    return reject("there is one of " + std::to_string(best.size()) + " letters");
  return given.size() == best.size() ? 42 : 1;  // a longer one shows that the answer is wrong
}
