#include "../../hard_cases.hpp"
#include "grids.hpp"

using namespace gen;

Grid random_grid(int rows, int columns, const std::string& letters) {
  Grid grid(rows);
  for (int i = 0; i < rows; ++i) grid[i] = random_word(columns, letters, i);
  return grid;
}

// With the letters swapped, it has the same hash modulo 2^64 under any two odd bases.
Grid thue_morse_square(const char* letters) {
  const std::string row = thue_morse(256, letters),
                    other = thue_morse(256, std::string{letters[1], letters[0]}.c_str());
  Grid grid;
  for (const char letter : thue_morse(256)) grid.push_back(letter == 'a' ? row : other);
  return grid;
}

Grid transposed(const Grid& grid) {
  Grid columns(grid[0].size());
  for (const std::string& row : grid) {
    for (size_t j = 0; j < row.size(); ++j) columns[j] += row[j];
  }
  return columns;
}

// The search goes down the grid, and then across it, in one input.
void both_ways(std::initializer_list<std::string> search) {
  const std::string &text = search.begin()[0], &pattern = search.begin()[1];
  print_grids(crossed(text + pattern, text + pattern), crossed(pattern, pattern));
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000;
  const std::string same(size, 'a');
  if (cases("shortest")) print_grids({"z"}, {"z"});
  if (cases("most-matches")) print_grids(Grid(size, same), {"a"});
  if (cases("near-miss")) {
    Grid pattern(size / 2, same.substr(size / 2));
    pattern[size / 4][size / 4] = 'b';
    Grid grid(size, same);
    grid[size / 2][size / 2] = 'b';
    print_grids(grid, pattern);
  }
  if (cases("both-largest"))
    print_grids(random_grid(size, size, kLower), random_grid(size, size, kLower));
  if (cases("fibonacci"))
    print_grids(crossed(fibonacci(size), fibonacci(size)), crossed(fibonacci(300), fibonacci(300)));
  if (cases("random")) print_grids(random_grid(300, 300, "ab"), random_grid(3, 3, "ab"));
  if (cases("thue-morse")) print_grids(thue_morse_square("ab"), thue_morse_square("ba"));
  if (cases("popular-hashes-across")) print_grids(false_matches(), {kPlain});
  if (cases("popular-hashes-down")) print_grids(transposed(false_matches()), transposed({kPlain}));
  if (cases("pattern-too-wide")) print_grids({"ab", "ab"}, {"aba"});
  if (cases("pattern-too-tall")) print_grids({"ab"}, {"a", "a"});
  const Chain chain = long_chain(size / 2 - 2, 2, 'a');
  const auto down = [](const Search& search) {
    print_grids(crossed(search.text, "ab"), crossed(search.pattern, "a"));
  };
  if (cases("long-chain-in-search")) down(chain.in_search('b'));
  if (cases("long-chain-in-table")) down(chain.in_table('d'));
  if (cases("last-entry")) down({all_but_one(size, size - 1), all_but_one(size - 1, size - 2)});
  const Run run{std::string(150, 'a'), "c"};
  if (cases("long-run-in-search")) down(run.in_search('b'));
  if (cases("long-run-in-table")) down(run.in_table('b'));
  if (cases("nextval-chain-in-search"))
    down(Chain(alternating_ends(size / 4 - 2, "bc"), 1, 'a').in_search('b'));
  if (cases("nextval-chain-in-table"))
    down(Chain(alternating_ends(size / 4 - 2, "bc"), 1, 'a').in_table('d'));
  varied_searches(cases, 16, "abz", both_ways);
  short_cases(cases, 8, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "abz");
    print_grids(sheared(tricky_text(random, pattern, 300, "abz", 4), 5), sheared(pattern, 3));
  });
}
