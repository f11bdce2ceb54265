#include "rows.hpp"

#include <cstdio>
#include <stdexcept>

#include "large.hpp"

namespace {

using gen::all_but_one;
using gen::fibonacci;
using gen::random_word;
using gen::repeated;

std::string output_of(const std::string& command) {
  std::string text;
  std::FILE* pipe = popen(command.c_str(), "r");
  for (int byte = 0; pipe && (byte = std::fgetc(pipe)) != EOF;) text += static_cast<char>(byte);
  if (!pipe || pclose(pipe) != 0 || text.size() < 1000000) {
    throw std::runtime_error("`" + command + "` gave no text; `make bench` installs its package");
  }
  return text;
}

// Prefixes of the pattern, each cut at a random length in [shortest, longest].
std::string broken_prefixes(int size, const std::string& pattern, int shortest, int longest) {
  gen::Random random(1);
  std::string text;
  while (std::ssize(text) < size)
    text += pattern.substr(0, shortest + random.up_to(longest - shortest));
  return text.substr(0, size);
}

// The twenty amino acids, each about as often as in real proteins.
constexpr const char* kProtein = "LLLLLAAAAGGGGVVVEEESSSIIIKKKRRRDDDTTTPPNNQQFFYMHCW";

// Each row has many patterns, so that the branch predictor cannot learn one search.
void add_sampled(const std::string& name, const std::string& text, std::vector<Row>& rows) {
  gen::Random random(2);
  for (const int length : {32, 64, 128, 256, 1024, 4096}) {
    Row row{Group::sampled, name + ", 40 patterns of " + std::to_string(length), text, {}};
    while (row.patterns.size() < 40)
      row.patterns.push_back(text.substr(random.below(990000), length));
    rows.push_back(row);
  }
}

}  // namespace

std::vector<Row> make_rows(int scale, int short_scale) {
  const int size = 1000000 * scale;
  const std::string bible = output_of("bible -l100000 gen1:1-rev22:21");
  const std::string english = repeated(size, bible.substr(0, 1000000));
  const std::string chinese =
      repeated(size, output_of("cat /usr/share/games/fortunes/chinese").substr(0, 1000000));
  const std::string same = repeated(size, "a"), noise = random_word(64, gen::kLower, 9);
  std::vector<Row> rows;
  Group group = Group::peers;
  const auto add = [&](const std::string& name, const std::string& text,
                       const std::string& pattern) {
    rows.push_back({group, name, text, {pattern}});
  };
  const auto add_random = [&](const std::string& letters, int length) {
    const std::string text = random_word(size, letters, 1);
    add("random of " + std::to_string(letters.size()) + " letters, " + std::to_string(length), text,
        text.substr(500000, length));
  };
  add("English, 15 bytes", english, "the land of Egy");
  add("Chinese UTF-8, 23 bytes", chinese, chinese.substr(chinese.find("软件包管理"), 23));
  add_random(gen::kLower, 16);
  add_random("acgt", 32);
  add_random("ab", 32);
  add("a…a, a^500 b a^500", same, all_but_one(1001, 500));
  add("a…a, a^1000", same, repeated(1000, "a"));
  add("Fibonacci word, its first 1000", fibonacci(size), fibonacci(1000));

  add("English, the rare byte Z", english, "Z");
  for (const int length : {1, 2, 4, 8, 32, 100, 1000, 10000, 100000}) {
    add("English, a piece of " + std::to_string(length), english, bible.substr(600010, length));
  }
  add("100 bytes of English, 4", bible.substr(600000, 100), bible.substr(600060, 4));
  add("100 bytes of English, 15", bible.substr(600000, 100), bible.substr(600060, 15));
  add("100 bytes of English, 50", bible.substr(600000, 100), bible.substr(600030, 50));
  if (scale == 1) add("10 MB of English, 15", repeated(10 * size, english), rows[0].patterns[0]);

  const std::string line = "a small grey cat sat down beside the stove",
                    page = bible.substr(600000, 1000);
  add("28 bytes, 2 at the end", line.substr(0, 27) + "!", line.substr(26, 1) + "!");
  add("28 bytes, 23", line.substr(0, 28), line.substr(2, 23));
  add("42 bytes, 5", line, "stove");
  add("42 bytes, 12 that are absent", line, "a small dog.");
  add("42 bytes, the first byte absent", line, "Zebra");
  add("1 KB, the first byte absent", page, "#include");
  add("1 KB of English, 15", page, page.substr(900, 15));
  const std::string book = english.substr(0, 600000 * scale);
  const std::string russian = repeated(
      600000 * scale, output_of("cd /usr/share/games/fortunes/ru && cat *.u8").substr(0, 600000));
  add("600 KB, the first byte absent", book, "#include");
  add("600 KB, the first byte rare", book, "Zebulun");
  add("600 KB of English, \"that\"", book, "that");
  add("600 KB of English, \"shall\"", book, "shall");
  add("600 KB of English, \"the LORD\"", book, "the LORD");
  add("600 KB of English, a rare phrase", book, "a coat of many colours");
  add("600 KB of Russian, \"что\"", russian, "что");
  add("600 KB of Russian, \"котор\"", russian, "котор");
  add("600 KB of Russian, a rare phrase", russian, "шерлок холмс");
  std::string hashes = random_word(150000 * scale, "0123456789abcdef", 3);
  for (size_t at = 32; at < hashes.size(); at += 33) hashes[at] = '\n';
  add("150 KB of hashes, 32", hashes, hashes.substr(33 * 4000, 32));

  // Texts that the table of rarities was not counted from.
  const std::string code = repeated(1600000 * scale,
                                    output_of("cat /usr/include/linux/*.h").substr(0, 1600000)),
                    sayings = output_of(
                                  "cd /usr/share/games/fortunes && cat cookie songs-poems "
                                  "computers definitions science")
                                  .substr(0, 600000),
                    talk = repeated(600000 * scale, sayings);
  for (const char* words : {"struct list", "return -1;}", "unsigned int"})
    add("1.6 MB of C, \"" + std::string(words) + '"', code, words);
  for (const char* words : {"Quentin Massey", "John Wilkes", "you", "the other day", "zqx"})
    add("600 KB of sayings, \"" + std::string(words) + '"', talk, words);
  for (const int length : {150, 540})
    add("600 KB of sayings, a piece of " + std::to_string(length), talk,
        sayings.substr(599000, length));
  add("600 KB of Russian, \"Иван Петров\"", russian, "Иван Петров");
  add("600 KB of Russian, \" не \"", russian, " не ");
  add("700 KB of z, z^114 a z", repeated(700000 * scale, "z"), all_but_one(116, 114, "za"));
  add("700 KB of z, \"abczdef\"", repeated(700000 * scale, "z"), "abczdef");
  add("700 KB of k, \"market\"", repeated(700000 * scale, "k"), "market");
  for (const char* word : {"zq", "John Wilkes", "a small ginger"})
    add("30 bytes, \"" + std::string(word) + "\" absent", line.substr(0, 30), word);

  add_sampled("English", english, rows);
  add_sampled("DNA-like", random_word(size, "ACGT", 4), rows);
  add_sampled("protein-like", random_word(size, kProtein, 5), rows);
  add_sampled("two letters", random_word(size, "ab", 6), rows);

  group = Group::hostile;
  add("Fibonacci word, its first 4096 and c", fibonacci(size), fibonacci(4096) + "c");
  add("Thue-Morse word, its first 256", gen::thue_morse(size), gen::thue_morse(256));
  add("a…a, a^4096", same, repeated(4096, "a"));
  const std::string long_noise = random_word(300, gen::kLower, 10);
  add("prefixes cut at 200 to 299", broken_prefixes(size, long_noise, 200, 299), long_noise);
  add("a…a, a^8", same, repeated(8, "a"));
  add("(a^8 b)…, a^8", repeated(size, all_but_one(9, 8)), repeated(8, "a"));
  add("Fibonacci word, its first 8", fibonacci(size), fibonacci(8));
  add("a…a, a^32", same, repeated(32, "a"));
  add("(a^32 b)…, a^33", repeated(size, all_but_one(33, 32)), repeated(33, "a"));
  add("(a^40 b)…, a^32 c", repeated(size, all_but_one(41, 40)), repeated(32, "a") + "c");
  add("(a^999 b)…, a^1000", repeated(size, all_but_one(1000, 999)), repeated(1000, "a"));
  add("32 random bytes repeated, and a 33rd", repeated(size, noise.substr(0, 32)),
      noise.substr(0, 33));
  add("prefixes cut at 32 to 63", broken_prefixes(size, noise, 32, 63), noise);
  add("Fibonacci word, its first 33", fibonacci(size), fibonacci(33));
  add("Thue-Morse word, its first 40", gen::thue_morse(size), gen::thue_morse(40));
  add("(a^32 b a c a^3)…, a^32 b a^44 d",
      repeated(size, repeated(32, "a") + "bac" + repeated(3, "a")), all_but_one(77, 32) + "d");
  add("Fibonacci word, its first 34 and c", fibonacci(size), fibonacci(34) + "c");
  add("(a^35 b a c)…, a^32 b a", repeated(size, all_but_one(37, 35) + "c"), all_but_one(34, 32));
  add("(a^21 b)…, a^19 b a^17", repeated(size, all_but_one(22, 21)), all_but_one(37, 19));
  add("1 KB of (a^26 b)…, a^14 b a^73", repeated(1220 * short_scale, all_but_one(27, 14)),
      all_but_one(88, 14));
  add("1 KB that begins with a^1008 b", repeated(1100 * short_scale, all_but_one(1009, 1008) + "c"),
      all_but_one(1009, 1008));
  add("1 KB of a, a^960", repeated(1024 * short_scale, "a"), repeated(960, "a"));
  return rows;
}
