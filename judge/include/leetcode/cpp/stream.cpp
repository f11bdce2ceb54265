#include "stream.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <unordered_map>
#include <vector>

namespace leetcode {
namespace {

// Both are in nanoseconds. <chrono> is slow to compile.
long long now() {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

// Under a limit on that time, its own clock moves only in steps.
long long processor_time() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000000000LL +
         (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) * 1000LL;
}

struct State {
  std::FILE* results = fdopen(dup(STDOUT_FILENO), "w");
  long long started = now(), spent = 0, processor_time_before = 0;
  int ahead = ' ', argument = 0;
  bool needs_comma = false, in_call = false;
  std::string name, shown;
  std::vector<const void*> nodes;
  std::unordered_map<const void*, size_t> numbers;
  size_t nodes_written = 0;
};
State* state = nullptr;

[[noreturn]] void refuse(const std::string& cause) {
  std::fprintf(stderr, "leetcode driver: %s\n", cause.c_str());
  std::_Exit(97);
}

void require(bool holds, const char* wanted) {
  if (!holds)
    refuse(std::string("expected ") + wanted + " in argument " + std::to_string(state->argument));
}

int take() {
  const int byte = state->ahead;
  state->ahead = getchar_unlocked();
  return byte;
}

int peek() {
  while (state->ahead == ' ' || state->ahead == ',' || state->ahead == '\n') take();
  return state->ahead;
}

bool accept(char sign) { return peek() == sign && take(); }

std::string take_word() {
  std::string word;
  for (peek(); state->ahead != ',' && state->ahead != ']' && state->ahead != EOF;)
    word += static_cast<char>(take());
  return word;
}

char take_escape() {
  const char* const letters = "\"\\bfnrt";
  const int letter = take();
  if (letter != 'u') return "\"\\\b\f\n\r\t"[std::strchr(letters, letter) - letters];
  std::string digits;
  while (digits.size() < 4) digits += static_cast<char>(take());
  require(digits[0] == '0', "both halves of a surrogate pair");
  return static_cast<char>(std::stoi(digits, nullptr, 16));
}

template <class Number>
Number take_number(Number (*convert)(const char*, char**, int), size_t bytes) {
  const std::string word = take_word();
  char* stop = nullptr;
  errno = 0;
  const Number number = convert(word.c_str(), &stop, 10);
  const bool is_signed = Number(-1) < 1;
  const Number high = bytes < 8 || is_signed ? number >> (8 * bytes - is_signed) : 0;
  require(!*stop && !errno && high == Number(word[0] == '-' && number != 0 ? -1 : 0) &&
              (is_signed || word[0] != '-'),
          "a number that fits its type");
  return number;
}

// Under the sanitizers, printf takes longer than a small case.
void put(const char* text) {
  for (; *text; ++text) putc_unlocked(*text, state->results);
}

void put_digits(unsigned long long number) {
  if (number > 9) put_digits(number / 10);
  putc_unlocked(static_cast<char>('0' + number % 10), state->results);
}

size_t number_of(const void* node) {
  if (!node) return 0;
  if (state->numbers.emplace(node, state->nodes.size() + 1).second) state->nodes.push_back(node);
  return state->numbers[node];
}

}  // namespace

bool Stream::take_standard_output() {
  state = new State;
  return dup2(STDERR_FILENO, STDOUT_FILENO) >= 0;
}

void Stream::keep_printed() {
  static const int file = dup2(fileno(std::tmpfile()), STDOUT_FILENO);
  std::fflush(stdout);
  lseek(file, 0, SEEK_SET);
}

std::string Stream::take_printed() {
  std::fflush(stdout);
  std::string numbers;
  char block[4096];
  for (off_t at = 0, size = lseek(STDOUT_FILENO, 0, SEEK_CUR); at < size; at += sizeof block) {
    const ssize_t count = pread(STDOUT_FILENO, block, sizeof block, at);
    if (count < 0) refuse("cannot read what it printed");
    for (ssize_t i = 0, stop = size - at < count ? size - at : count; i < stop; ++i) {
      const bool belongs = (block[i] >= '0' && block[i] <= '9') || block[i] == '-';
      if (belongs || (!numbers.empty() && numbers.back() != ' '))
        numbers += belongs ? block[i] : ' ';
    }
  }
  return numbers;
}

bool Stream::next_case() {
  stop_clock();  // the first case includes the solution's global variables
  if (!accept('[')) return false;
  state->needs_comma = false;
  write_item("{\"calls\":[");
  return true;
}

bool Stream::next_call() {
  if (state->in_call && read_close()) write_close("]");
  state->in_call = !read_close();
  if (!state->in_call) return false;
  read_open();
  read(state->name);
  read(state->shown);
  state->argument = 0;
  write_item("[");
  return true;
}

bool Stream::calls(const char* name, size_t arguments) {
  return state->name == name && state->shown.size() == arguments;
}

void Stream::refuse_call() {
  refuse("it calls " + state->name + " with " + std::to_string(state->shown.size()) +
         " arguments, and the class has no such public method with supported types");
}

void Stream::end_case() {
  // Processor time is slow to ask for, so it is read once for each case. It then includes the
  // driver's work, as the wall time of the calls includes any waiting. The smaller one is right.
  const long long before = state->processor_time_before,
                  used = (state->processor_time_before = processor_time()) - before;
  put("],\"seconds\":");
  put_digits(used < state->spent ? used : state->spent);
  put("e-9}\n");
  std::fflush(state->results);
  state->spent = 0;
  start_clock();
}

void Stream::start_clock() { state->started = now(); }
void Stream::stop_clock() { state->spent += now() - state->started; }

void Stream::next_argument() { ++state->argument; }
bool Stream::shows(size_t argument) { return state->shown[argument] == '+'; }
void Stream::read_open() { require(accept('['), "a list"); }
bool Stream::read_close() { return accept(']'); }
bool Stream::read_null() { return peek() == 'n' && !take_word().empty(); }

void Stream::read(std::string& text) {
  require(accept('"'), "a string in double quotes");
  text.clear();
  for (int byte = take(); byte != '"' && byte != EOF; byte = take())
    text += byte == '\\' ? take_escape() : static_cast<char>(byte);
}

void Stream::read(char& letter) {
  std::string text;
  read(text);
  require(text.size() == 1, "a string of one character");
  letter = text[0];
}

void Stream::read(bool& truth) {
  const std::string word = take_word();
  require(word == "true" || word == "false", "true or false");
  truth = word == "true";
}

long long Stream::read_signed(size_t bytes) { return take_number(std::strtoll, bytes); }
unsigned long long Stream::read_unsigned(size_t bytes) { return take_number(std::strtoull, bytes); }

double Stream::read_fraction() {
  const std::string word = take_word();
  char* stop = nullptr;
  const double number = std::strtod(word.c_str(), &stop);
  require(!*stop, "a number");
  return number;
}

void Stream::write_item(const char* text) {
  if (state->needs_comma) put(",");
  put(text);
  state->needs_comma = !std::strchr(text, '[');
}

void Stream::write_close(const char* brackets) {
  put(brackets);
  state->needs_comma = true;
}

void Stream::write_string(const std::string& text) {
  write_item("\"");
  for (const char byte : text) {
    if (byte == '"' || byte == '\\' || static_cast<unsigned char>(byte) < ' ') {
      std::fprintf(state->results, "\\u%04x", byte);
    } else {
      putc_unlocked(byte, state->results);
    }
  }
  write_close("\"");
}

void Stream::write_signed(long long number) {
  write_item(number < 0 ? "-" : "");
  put_digits(number < 0 ? 0ULL - number : number);
}

void Stream::write_unsigned(unsigned long long number) {
  write_item("");
  put_digits(number);
}

void Stream::write_fraction(double number) {
  write_item("");
  std::fprintf(state->results, "%.16e", number);
}

void Stream::open_nodes(const char* tag, const void* root) {
  write_item(tag);
  state->nodes.clear();
  state->numbers.clear();
  state->nodes_written = 0;
  number_of(root);
}

const void* Stream::next_node() {
  return state->nodes_written < state->nodes.size() ? state->nodes[state->nodes_written++]
                                                    : nullptr;
}

void Stream::write_link(const void* node) { write_unsigned(number_of(node)); }

}  // namespace leetcode
