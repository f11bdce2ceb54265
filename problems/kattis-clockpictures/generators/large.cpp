#include "../../hard_cases.hpp"
#include "clocks.hpp"

using namespace gen;

void clocks(const std::string& first, const std::string& second) {
  lines({std::to_string(first.size())});
  print_clock(first, 0);
  print_clock(second, 271828);
}

void hidden(std::initializer_list<std::string> words) {
  print_clocks(as_rotation({words.begin()[0], words.begin()[1]}, 'z'), 0);
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 200000;
  if (cases("one-gap")) clocks(repeated(size, "a"), repeated(size, "a"));
  if (cases("near-miss")) clocks(all_but_one(size, size / 2), all_but_one(size, size / 2 + 1));
  if (cases("fibonacci")) clocks(fibonacci(size), fibonacci(size));
  if (cases("fibonacci-shifted")) clocks(fibonacci(size), fibonacci(size + 1).substr(1));
  if (cases("random")) clocks(random_word(size, "ab", 1), random_word(size, "ab", 1));
  deep_searches(cases, size - 1, 'a', hidden);
  short_cases(cases, 12, [](Random& random, int length) {
    const std::string gaps = nested_word(random, length, "ab") + "z";
    std::string other = turned(random, gaps);
    if (random.below(2)) std::swap(other[0], other[1]);
    print_clocks({other, gaps}, static_cast<int>(random.below(360000)));
  });
  short_cases(
      cases, 64,
      [](Random& random, int length) {
        const Search pair = varied_clocks(random, 1 + static_cast<int>(random.below(length)));
        print_clocks(pair, random.below(4) ? 0 : 359999);
      },
      "varied");
  // The wide gaps are equal only if the flaw adds up as the run does.
  const Run run{repeated(250, "b"), "ac"};
  if (cases("even-run-in-search")) print_clocks(as_rotation(run.in_search('d'), 'z'), 0);
  if (cases("even-run-in-table")) print_clocks(as_rotation(run.in_table('d'), 'z'), 0);
  if (cases("same-low-16-bits")) lines({"2", "0 1000", "0 66536"});
  shortest_searches(cases, hidden);
  if (cases("near-rotation-of-a-period"))
    lines({"9", "0 24000 48000 108000 168000 192000 216000 240000 300000",
           "0 24000 48000 108000 168000 192000 216000 276000 336000"});
  if (cases("both-ends")) lines({"2", "0 359999", "359999 0"});
  // A word and its mirror image have the same sum, so the wide gaps are equal too.
  for (const Collision& each : popular_collisions()) {
    if (cases(name_of(each).c_str()))
      print_clocks({each.mirror + std::string("z"), mirrored(each.mirror) + 'z'}, 0);
  }
}
