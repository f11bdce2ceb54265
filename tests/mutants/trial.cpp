// Decides which mutants are wrong, and prints each with any suite from standard input that misses
// it. A mutant is wrong if, on some input, it gives a wrong answer or never ends before it has read
// out of bounds. Only such an input counts as a catch, since the judge may not notice a stray read.
#include <bits/stdc++.h>

namespace {

enum Shows { kFirst, kCount, kAll };
enum Result { kRight, kStrayed, kWrong };

thread_local std::jmp_buf escape;
thread_local long long steps_left;
thread_local std::vector<int> found, cells;
thread_local bool first_only;

void step(bool in_bounds = true) {
  if (!in_bounds) std::longjmp(escape, kStrayed);
  if (--steps_left < 0) std::longjmp(escape, kWrong);
}

// These own nothing, so a jump may leave them behind.
namespace checked {
template <class Cell>
struct vector {
  vector(int count, Cell value) : size(count) { cells.assign(count, value); }
  Cell& operator[](int i) const { return step(i >= 0 && i < size), cells[i]; }
  int size;
};

struct string {
  char operator[](int i) const {
    return step(i >= 0 && i <= size + spaces), i < spaces ? '\1' : data[i - spaces];
  }
  const char* data;
  int size, spaces;
};
string operator+(const char*, const string& word) { return {word.data, word.size, 1}; }
using std::min;  // NOLINT(misc-unused-using-decls): for the mutants

struct Mutant {
  const char* name;
  void (*search)(const string& s, const string& p, int n, int m);
};

#define SEARCH [](const string& s, const string& p, int n, int m)
#define FOUND(start) \
  if (step(), found.push_back(start), first_only) return
const std::vector<Mutant> kMutants {
#if __has_include("mutants.inc")
#include "mutants.inc"
#endif
};
}  // namespace checked

struct Search {
  Search(const std::string& in, const std::string& wanted) : text(in), pattern(wanted) {}
  std::vector<int> starts() const {
    std::vector<int> all;
    for (size_t at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1))
      all.push_back(static_cast<int>(at));
    return all;
  }
  std::string text, pattern;
  std::vector<int> expected;
};

Result attempt(const checked::Mutant& mutant, const Search& search, Shows shows) {
  const int n = static_cast<int>(search.text.size()), m = static_cast<int>(search.pattern.size());
  steps_left = 8LL * (n + m + 4) * (m + 4);
  first_only = shows == kFirst;
  found.clear();
  if (const int stopped = setjmp(escape)) return static_cast<Result>(stopped);
  mutant.search({search.text.c_str(), n, 0}, {search.pattern.c_str(), m, 0}, n, m);
  const auto first = [](const std::vector<int>& starts) { return starts.empty() ? -1 : starts[0]; };
  const bool right = shows == kFirst   ? first(found) == first(search.expected)
                     : shows == kCount ? found.size() == search.expected.size()
                                       : found == search.expected;
  return right ? kRight : kWrong;
}

Result worst(const checked::Mutant& mutant, const std::vector<Search>& searches, Shows shows) {
  Result result = kRight;
  for (size_t i = 0; i < searches.size() && result != kWrong; ++i)
    result = std::max(result, attempt(mutant, searches[i], shows));
  return result;
}

void add(std::vector<Search>& searches, const std::string& text, const std::string& pattern) {
  searches.emplace_back(text, pattern).expected = Search(text, pattern).starts();
}

// Every pattern of up to 8 letters in every text of up to 12 over two letters, and 4 in 7 over
// three.
std::vector<Search> exhaustive() {
  std::vector<Search> searches;
  for (const auto& [letters, pattern_size, text_size] :
       {std::tuple("abc", 4U, 7U), {"ab", 8, 12}}) {
    std::vector<std::string> words{""};
    for (size_t i = 0; words[i].size() < text_size; ++i) {
      for (const char* letter = letters; *letter; ++letter) words.push_back(words[i] + *letter);
    }
    for (size_t i = 1; i < words.size(); ++i) {
      for (size_t k = 1; words[k].size() <= pattern_size; ++k) {
        if (words[k][0] == 'a') add(searches, words[i], words[k]);
      }
    }
  }
  return searches;
}

struct Suite {
  std::string title;
  Shows shows;
  std::vector<Search> searches;
};

// The largest cases are left out: a catch must not need them.
std::vector<Suite> read_suites() {
  std::vector<Suite> suites;
  std::string shows, title, text, pattern;
  for (size_t count = 0; std::cin >> shows >> count && std::getline(std::cin, title);) {
    suites.push_back({title, shows == "first" ? kFirst : shows == "count" ? kCount : kAll, {}});
    while (count-- > 0 && std::getline(std::cin, text) && std::getline(std::cin, pattern)) {
      if (text.size() <= 20000 && pattern.size() <= 1000)
        add(suites.back().searches, text, pattern);
    }
  }
  return suites;
}

}  // namespace

int main() {
  const std::vector<Suite> suites = read_suites();
  const std::vector<Search> all = exhaustive();
  std::atomic<size_t> next = 0;
  std::atomic<int> tally[3] = {}, broken = 0;
  const auto work = [&] {
    for (size_t i = next++; i < checked::kMutants.size(); i = next++) {
      const checked::Mutant& mutant = checked::kMutants[i];
      Result overall = kRight;
      for (const Shows shows : {kFirst, kCount, kAll}) {
        Result result = kRight;
        std::vector<std::string> missed;
        for (const Suite& suite : suites) {
          const Result here = suite.shows == shows ? worst(mutant, suite.searches, shows) : kRight;
          if (suite.shows == shows && here != kWrong) missed.push_back(suite.title);
          result = std::max(result, here);
        }
        if (result != kWrong) result = std::max(result, worst(mutant, all, shows));
        overall = std::max(overall, result);
        if (result != kWrong) continue;
        for (const std::string& title : missed)
          std::printf("%s\t%s\n", mutant.name, title.c_str() + 1);
      }
      const bool unchanged = !std::strchr(mutant.name, ':');
      if (!unchanged) ++tally[overall];
      if (unchanged && overall != kRight)
        broken += std::fprintf(stderr, "%s is wrong as it is typed\n", mutant.name) > 0;
    }
  };
  std::thread other(work);
  work();
  other.join();
  std::fprintf(stderr, "%d mutants are wrong, %d only read out of bounds, and %d are right\n",
               tally[kWrong].load(), tally[kStrayed].load(), tally[kRight].load());
  return broken > 0 || tally[kWrong] == 0;
}
