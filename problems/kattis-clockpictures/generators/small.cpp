#include "clocks.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  if (source.integer(0, 2) > 0) {
    gen::Random& random = source.random();
    const gen::Search wanted = varied_clocks(random, gen::small_size(random, 1, 60));
    const std::string first = source.word(2, 200, "abcz", wanted.text);
    std::string second = source.word(2, 200, "abcz", wanted.pattern);
    second.resize(first.size(), 'a');
    print_clocks({first, second}, source.integer(0, 3) < 3 ? 0 : 359999);
    return 0;
  }
  // Hands stand on the hours of a dial. The second clock is the first turned, perhaps with one
  // moved.
  const long long dials[] = {4, 6, 8, 12}, dial = dials[source.integer(0, 3)];
  std::vector<long long> hours;
  const auto free_hour = [&](long long hour) {
    while (std::count(hours.begin(), hours.end(), hour % dial) > 0) ++hour;
    return hour % dial;
  };
  const auto print = [&](long long turn) {
    for (size_t i = 0; i < hours.size(); ++i)
      std::cout << (hours[i] + turn) % dial * (360000 / dial)
                << (i + 1 < hours.size() ? ' ' : '\n');
  };
  for (const long long hour : source.integers(2, dial - 1, 0, 11)) hours.push_back(free_hour(hour));
  std::cout << hours.size() << '\n';
  print(0);
  if (source.integer(0, 1)) hours[0] = free_hour(source.integer(0, 11));
  std::reverse(hours.begin(), hours.end());
  print(source.integer(0, 11));
}
