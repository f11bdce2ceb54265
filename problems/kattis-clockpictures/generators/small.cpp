#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  // Hands stand on the twelve hours. The second clock is the first turned, perhaps with one moved.
  std::vector<long long> hours;
  const auto free_hour = [&](long long hour) {
    while (std::count(hours.begin(), hours.end(), hour % 12) > 0) ++hour;
    return hour % 12;
  };
  const auto print = [&](long long turn) {
    for (size_t i = 0; i < hours.size(); ++i)
      std::cout << (hours[i] + turn) % 12 * 30000 << (i + 1 < hours.size() ? ' ' : '\n');
  };
  for (const long long hour : source.integers(2, 10, 0, 11)) hours.push_back(free_hour(hour));
  std::cout << hours.size() << '\n';
  print(0);
  if (source.integer(0, 1)) hours[0] = free_hour(source.integer(0, 11));
  std::reverse(hours.begin(), hours.end());
  print(source.integer(0, 11));
}
