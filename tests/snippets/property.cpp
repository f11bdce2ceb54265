#include "property.hpp"

#include <rapidcheck.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <cstring>

namespace {

using Pair = std::pair<Word, Word>;
using Property = std::function<void(const Pair&)>;
using Check = std::function<std::string(const Pair&)>;  // the failure, or nothing

// The sanitizers are many times slower, so they get small words that are one letter shorter.
// `make judge` runs the same properties on all of them.
#ifdef KMP_SANITIZED
constexpr size_t kLettersLess = 1;
#else
constexpr size_t kLettersLess = 0;
#endif

std::atomic<int> ticks_left = 5;  // for the present input, in tenths of a CPU second

// To set a timer for each input would take longer than most properties do.
void start_ticking() {
  std::signal(SIGVTALRM, [](int signal) {
    if (ticks_left-- > 0) return;
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  });
  const itimerval tenth{{0, 100000}, {0, 100000}};
  setitimer(ITIMER_VIRTUAL, &tenth, nullptr);
}

std::string in_child(const std::function<std::string()>& body) {
  int ends[2];
  if (pipe(ends) != 0) return "no pipe";
  std::fflush(stdout);
  const pid_t child = fork();
  if (child == 0) {
    close(STDERR_FILENO);
    start_ticking();
    const std::string failure = body().substr(0, 4000);
    _exit(write(ends[1], failure.data(), failure.size()) < 0 ? 1 : 0);
  }
  close(ends[1]);
  int status = -1;
  waitpid(child, &status, 0);
  std::string failure(4000, '\0');
  failure.resize(std::max<ssize_t>(0, read(ends[0], failure.data(), failure.size())));
  close(ends[0]);
  if (status == 0) return failure;
  if (!WIFSIGNALED(status)) return "a sanitizer stopped it";
  return WTERMSIG(status) == SIGVTALRM ? "it never returns" : strsignal(WTERMSIG(status));
}

std::string attempt(const Property& property, const Pair& input, int ticks = 5) {
  ticks_left = ticks;
  try {
    property(input);
    return "";
  } catch (const std::exception& failure) {
    return failure.what();
  }
}

// A word grows by single letters, by repeating itself, and by pieces of `source`.
Word grow(const std::vector<unsigned>& moves, const Word& letters, const Word& source) {
  Word word;
  for (const unsigned move : moves) {
    const Word from = move % 8 < 5 || source.empty() ? word : source;
    const unsigned amount = move / 8;
    if (move % 8 < 3 || from.empty()) {
      word += letters[amount % letters.size()];
    } else {
      word += move % 8 == 7 ? from : from.substr(0, 1 + amount % from.size());
    }
    if (word.size() > 150) break;
  }
  return word;
}

rc::Seq<Word> shrink_word(const Word& word) {
  return rc::seq::concat(rc::shrink::removeChunks(word),
                         rc::shrink::eachElement(word, [](char letter) {
                           return letter == 'a'   ? rc::Seq<char>()
                                  : letter == 'b' ? rc::seq::just('a')
                                                  : rc::seq::just('a', 'b');
                         }));
}

rc::Seq<Pair> shrink_pair(const Pair& pair) {
  return rc::seq::concat(rc::seq::map(shrink_word(pair.first),
                                      [pair](const Word& word) { return Pair(word, pair.second); }),
                         rc::seq::map(shrink_word(pair.second),
                                      [pair](const Word& word) { return Pair(pair.first, word); }));
}

rc::Gen<Pair> pairs(bool with_text) {
  return [with_text](const rc::Random& source, int size) {
    rc::Random random = source;
    const auto moves = [&](int most) {
      std::vector<unsigned> list(random.next() % (most + 1));
      for (unsigned& move : list) move = static_cast<unsigned>(random.next());
      return list;
    };
    const std::vector<Word> alphabets{"ab", "ab", "abc", Word("\0\xff\x80#a", 5)};
    const Word& letters = alphabets[random.next() % alphabets.size()];
    const Word pattern = grow(moves(2 + size / 8), letters, "");
    const Word text = with_text ? grow(moves(2 + size / 4), letters, pattern) : "";
    return rc::shrinkable::shrinkRecur(Pair(text, pattern), &shrink_pair);
  };
}

std::vector<Word> every_word(const Word& letters, size_t longest) {
  std::vector<Word> words{""};
  for (size_t i = 0; words[i].size() < longest; ++i) {
    for (const char letter : letters) words.push_back(words[i] + letter);
  }
  return words;
}

std::string sweep(bool with_text, const Check& check) {
  const auto describe = [&](const Pair& input, const std::string& failure) {
    return (with_text ? "text " + testing::PrintToString(input.first) + ", pattern " : "word ") +
           testing::PrintToString(input.second) + ": " + failure;
  };
  rc::detail::TestParams params;
  params.seed = seed();
  params.maxSuccess = 1000;
  std::string smallest;
  rc::detail::checkTestable(
      [&] {
        const Pair input = *pairs(with_text);
        const std::string failure = check(input);
        if (!failure.empty()) smallest = describe(input, failure);
        return failure.empty();
      },
      rc::detail::TestMetadata(), params);
  if (!smallest.empty()) return "shrunk (SEED=" + std::to_string(params.seed) + ") to " + smallest;

  struct Range {
    Word letters;
    size_t text, pattern, alone;
  };
  for (const Range& range : {Range{"ab", 7 - kLettersLess, 5 - kLettersLess, 11 - kLettersLess},
                             Range{"abc", 4 - kLettersLess, 3, 7 - kLettersLess}}) {
    const auto patterns = every_word(range.letters, with_text ? range.pattern : range.alone);
    for (const Word& text : every_word(range.letters, with_text ? range.text : 0)) {
      for (const Word& pattern : patterns) {
        const std::string failure = check({text, pattern});
        if (!failure.empty()) return "first failure is " + describe({text, pattern}, failure);
      }
    }
  }
  return "";
}

// One child process sweeps quickly. Only if it fails does each input get a process of its own.
void verify(bool with_text, const Property& property) {
  setenv("RC_PARAMS", ("seed=" + std::to_string(seed())).c_str(), 1);  // which rapidcheck prints
  const Check direct = [&](const Pair& input) { return attempt(property, input); };
  const std::string quick = in_child([&] { return sweep(with_text, direct); });
  if (quick.empty()) return;
  const std::string shrunk =
      sweep(with_text, [&](const Pair& input) { return in_child([&] { return direct(input); }); });
  ADD_FAILURE() << (shrunk.empty() ? quick : shrunk);
}

// With --gtest_fail_fast the failure is the last thing printed, not a list of skipped tests.
class StopAtFailure : public testing::EmptyTestEventListener {
  void OnTestEnd(const testing::TestInfo& test) override {
    if (test.result()->Failed() && testing::GTEST_FLAG(fail_fast)) std::exit(1);
  }
};
const bool kListening =
    (testing::UnitTest::GetInstance()->listeners().Append(new StopAtFailure), true);

}  // namespace

unsigned seed() {
  const char* text = std::getenv("SEED");
  if (!text || !*text) return 1;
  if (text[std::strspn(text, "0123456789")])
    throw std::invalid_argument("SEED must be a whole number");
  return static_cast<unsigned>(std::strtoull(text, nullptr, 10));
}

void fail_unequal(const char* what, const std::string& actual, const std::string& expected) {
  throw std::logic_error(what + (" is " + actual) + ", expected " + expected);
}

void on_a_huge_input(const std::function<void()>& check) {
  EXPECT_EQ(in_child([&] { return attempt([&](const Pair&) { check(); }, {}, 300); }), "");
}

void for_all_words(const std::function<void(const Word&)>& property) {
  verify(false, [&](const Pair& input) { property(input.second); });
}

void for_all_pairs(const std::function<void(const Word&, const Word&)>& property) {
  verify(true, [&](const Pair& input) { property(input.first, input.second); });
}
