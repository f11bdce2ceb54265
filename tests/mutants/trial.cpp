// Runs mutants on a file of inputs, each ended by a zero byte. Illegal inputs are left out.
// Usage: trial PROBLEM FILE. A line of standard input picks a program, a search, a table, a
// limit, and whether an out-of-bounds index ends a run. Its line of output has the worst result,
// and the number of the input that gave it.
#include "trial.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../project/limits.hpp"

namespace {

// The judge may not notice an out-of-bounds read, so what follows one does not count as a catch.
enum Result { kRight, kStrayed, kSlow, kWrong };
const char* const kNames[] = {"right", "bounds", "slow", "wrong"};

// The first solution's output and steps are the standard. The real judge checks that solution.
struct Input {
  int number;
  string text, expected{};
  long long steps = -1;
};

struct Worst {
  Result result;
  int input;
};

string problem;
bool checked = true;
jmp_buf escape;
stringbuf typed, printed;

string output_for(const Input& input, int program) {
  typed.str(input.text);
  printed.str("");
  cin.clear();
  kPrograms[program]();
  return printed.str();
}

vector<string> tokens(const string& text) {
  istringstream words(text);
  return {istream_iterator<string>(words), {}};
}

bool agrees(const Input& input, const string& output) {
  if (output == input.expected || tokens(output) == tokens(input.expected)) return true;
  if (output.size() != input.expected.size()) return false;
  const string piece = output.substr(0, output.size() - 1);
  const size_t at = input.text.find(piece);
  if (at == string::npos || input.expected == "-1\n") return false;
  if (problem == "cses-1111") return equal(piece.begin(), piece.end(), piece.rbegin());
  return problem == "cses-2106" && input.text.find(piece, at + 1) != string::npos;
}

// A run that takes more than the square of the standard's steps is taken never to end.
Result attempt(const Input& input, int program) {
  constexpr long long kLeast = 4000000;
  steps_left = max(kLeast, 50 * input.steps);
  if (const int stopped = setjmp(escape))
    return stopped == kSlow && input.steps * input.steps < kLeast ? kWrong : Result(stopped);
  return agrees(input, output_for(input, program)) ? kRight : kWrong;
}

// In a process of its own, since a mutant leaks and may crash.
Worst worst_of(const vector<Input>& inputs, int program) {
  static auto* const shared = static_cast<Worst*>(
      mmap(nullptr, sizeof(Worst), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0));
  if (fork() == 0) {
    const rlimit memory{4LL << 30, 4LL << 30}, no_core{0, 0};
    setrlimit(RLIMIT_AS, &memory);
    setrlimit(RLIMIT_CORE, &no_core);
    close(STDERR_FILENO);
    Worst worst{kRight, 0};
    for (size_t i = 0, slow = 0; i < inputs.size() && worst.result != kWrong && slow < 3; ++i) {
      *shared = {kWrong, inputs[i].number};
      alarm(60);
      const Result result = attempt(inputs[i], program);
      slow += result == kSlow;
      if (result > worst.result) worst = {result, inputs[i].number};
    }
    *shared = worst;
    _exit(0);
  }
  wait(nullptr);
  return *shared;
}

vector<Input> read_inputs(const char* name) {
  vector<Input> inputs;
  ifstream file(name);
  int number = 0;
  for (string text; getline(file, text, '\0'); ++number) {
    if (!limits::fault_in(problem, text).empty()) continue;
    Input input{number, text};
    steps_left = LLONG_MAX;
    input.expected = output_for(input, 0);
    input.steps = LLONG_MAX - steps_left;
    inputs.push_back(input);
  }
  return inputs;
}

}  // namespace

void out_of_steps() { longjmp(escape, kSlow); }

void out_of_bounds() {
  if (checked) longjmp(escape, kStrayed);
}

int main(int, char** argv) {
  problem = argv[1];
  ios::sync_with_stdio(false);
  istream picks(cin.rdbuf(&typed));
  ostream results(cout.rdbuf(&printed));
  cin.tie(nullptr);
  search_in_use = kSearches[0];
  table_in_use = kTables[0];
  const vector<Input> inputs = read_inputs(argv[2]);
  if (inputs.empty()) return cerr << argv[2] << " has no legal input\n", 1;
  for (int program = 0, search = 0, table = 0;
       picks >> program >> search >> table >> limit >> checked;) {
    search_in_use = kSearches[search];
    table_in_use = kTables[table];
    const Worst worst = worst_of(inputs, program);
    results << kNames[worst.result] << ' ' << worst.input << endl;
  }
  cout.rdbuf(results.rdbuf());
}
