// Accepts the tables of any one convention. Each entry is worked out from its definition.
//
// The judge adds the argument `function` for a tutorial's function. Its array may then have a spare
// entry of 0 or -1, in a convention that has no entry m. With `nextval`, it must be a nextval
// table.
#include <bits/stdc++.h>

struct Convention {
  const char *name, *in_chinese;
  bool includes_letter;  // entry i is about the letters up to i, and not those before it
  bool skips_equals;     // as nextval does
  int added, least, first_index;
  const char* built_as;  // the convention whose steps kmp-explain shows for it
};

std::vector<Convention> conventions = {
    {"prefix", "前缀表", true, false, 0, 0, 0, "prefix"},
    {"shifted", "右移 next", false, false, 0, -1, 0, "shifted"},
    {"minus one", "减一 next", true, false, -1, -1, 0, "minus-one"},
    {"nextval", "nextval", false, true, 0, -1, 0, "nextval"},
    {"textbook next", "教材 next", false, false, 1, 0, 1, "textbook-next"},
    {"textbook nextval", "教材 nextval", false, true, 1, 0, 1, "textbook-nextval"},
    {"shifted, from 0", "右移 next（首项为 0）", false, false, 0, 0, 0, "shifted"},
    {"nextval, minus one", "减一 nextval", true, true, -1, -1, 0, "nextval"}};

// The length of the border that decides entry i, or -1.
int border_at(const Convention& convention, const std::string& pattern, int i) {
  const int size = i + convention.includes_letter;
  int k = size - 1;
  while (k >= 0 && (!std::equal(&pattern[0], &pattern[k], &pattern[size - k]) ||
                    (convention.skips_equals && pattern[k] == pattern[size])))
    --k;
  return k;
}

std::string explained(const Convention& convention, const std::string& pattern, int i) {
  const std::string part = pattern.substr(0, i + convention.includes_letter);
  const int k = border_at(convention, pattern, i);
  const auto quote = [](const std::string& word) {
    return '"' +
           (word.size() > 40 ? word.substr(0, 12) + "...(" + std::to_string(word.size() - 24) +
                                   " more)..." + word.substr(word.size() - 12)
                             : word) +
           '"';
  };
  if (part.empty()) return "no letter comes before it";
  if (k < 0)
    return "every border of " + quote(part) + " is followed by " + pattern[part.size()] +
           ", which has just failed";
  return "the longest border of " + quote(part) +
         (convention.skips_equals && part != pattern
              ? std::string(" that is not followed by ") + pattern[part.size()]
              : "") +
         " is " + (k ? quote(part.substr(0, k)) : "empty");
}

// The output's next line that holds anything. Commas and brackets count as spaces.
std::vector<std::string> next_table() {
  std::vector<std::string> entries;
  for (std::string line; entries.empty() && std::getline(std::cin, line);) {
    std::replace_if(
        line.begin(), line.end(),
        [](char sign) { return sign == ',' || sign == '[' || sign == ']'; }, ' ');
    std::istringstream words(line);
    entries.assign(std::istream_iterator<std::string>(words), {});
  }
  // An unsigned table has npos for -1.
  for (const std::string npos : {"npos", "4294967295", "18446744073709551615"})
    std::replace(entries.begin(), entries.end(), npos, std::string("-1"));
  return entries;
}

std::string joined(const std::vector<std::string>& entries) {
  std::string line;
  for (const std::string& entry : entries) line += (line.empty() ? "" : " ") + entry;
  return line + "\n";
}

bool may_have_spare = false;

struct Table {
  std::string pattern;
  std::vector<std::string> entries;

  // The entry after the last letter is for going on after a whole match.
  std::vector<std::string> wanted(const Convention& convention) const {
    std::vector<std::string> right(
        pattern.size() + (!convention.includes_letter && entries.size() == pattern.size() + 1));
    for (size_t i = 0; i < right.size(); ++i) {
      const int border = border_at(convention, pattern, static_cast<int>(i));
      right[i] = std::to_string(std::max(convention.least, border + convention.added));
    }
    if (may_have_spare && entries.size() == right.size() + 1 && convention.includes_letter &&
        (entries.back() == "0" || entries.back() == "-1"))
      right.push_back(entries.back());
    return right;
  }

  int wrong_entries(const Convention& convention) const {
    const std::vector<std::string> right = wanted(convention);
    int count = 0;
    for (size_t i = 0; i < std::max(right.size(), entries.size()); ++i)
      count += i >= right.size() || i >= entries.size() || right[i] != entries[i];
    return count;
  }

  bool fits_no_convention() const {
    return std::all_of(conventions.begin(), conventions.end(),
                       [&](const Convention& each) { return wrong_entries(each) > 0; });
  }

  std::string fault(const Convention& convention) const {
    const std::string named = pattern.size() > 40 ? "this pattern" : pattern;
    if (entries.size() != pattern.size() && entries.size() != pattern.size() + 1)
      return "the table of " + named + " has " + std::to_string(entries.size()) +
             " entries; a table has one for each letter, with spaces between them";
    const std::vector<std::string> right = wanted(convention);
    const size_t i =
        std::mismatch(right.begin(), right.end(), entries.begin()).first - right.begin();
    const bool exists = i < right.size();
    std::ostringstream text;
    text << "the nearest convention is " << convention.name << ". For " << named << ", entry "
         << i + convention.first_index << " should be " << (exists ? right[i] : "left out")
         << ", not " << entries[i].substr(0, 12) << ": "
         << (exists ? explained(convention, pattern, static_cast<int>(i))
                    : "there is one entry for each letter");
    return text.str();
  }
};

const Convention& nearest_convention(const std::vector<Table>& tables) {
  const Convention* nearest = &conventions[0];
  long long fewest = LLONG_MAX;
  for (const Convention& convention : conventions) {
    long long count = 0;
    for (size_t i = 0; i < tables.size() && count < fewest; ++i)
      count += tables[i].wrong_entries(convention);
    if (count < fewest) std::tie(fewest, nearest) = std::make_pair(count, &convention);
  }
  return *nearest;
}

// For tables that are right. Nothing if they are too short to tell it from another convention.
std::string described(const Convention& convention, const std::vector<Table>& tables) {
  for (const Convention& other : conventions) {
    const auto fits = [&](const Table& table) { return table.wrong_entries(other) == 0; };
    if (&other != &convention && std::all_of(tables.begin(), tables.end(), fits)) return "";
  }
  std::string example = joined(Table{"ABABC", {}}.wanted(convention));
  example.pop_back();
  return std::string("in the ") + convention.name + " convention: " + example +
         " for ABABC | 写法是 " + convention.in_chinese + "：ABABC 的数组为 " + example;
}

int main(int argc, char** argv) {
  const std::set<std::string> arguments(argv + 4, argv + argc);
  may_have_spare = arguments.count("function");
  if (arguments.count("nextval"))
    conventions.erase(std::remove_if(conventions.begin(), conventions.end(),
                                     [](const Convention& each) { return !each.skips_equals; }),
                      conventions.end());
  std::ifstream input(argv[1]);
  const std::string feedback = argv[3];
  size_t count = 0;
  input >> count;
  std::vector<Table> tables(count);
  for (Table& table : tables) {
    input >> table.pattern;
    table.entries = next_table();
  }
  const Convention& nearest = nearest_convention(tables);
  std::vector<size_t> wrong;
  for (size_t i = 0; i < count; ++i) {
    if (tables[i].wrong_entries(nearest) > 0) wrong.push_back(i);
  }
  std::ofstream message(feedback + "judgemessage.txt");
  std::ofstream(feedback + "next_step.txt") << "--convention " << nearest.built_as;
  if (wrong.empty()) {
    std::ofstream(feedback + "learned.txt") << described(nearest, tables);
    if (next_table().empty()) return 42;
    message << "there are more lines than patterns";
    return 43;
  }
  // A table that is right in another convention would not show the student a bug.
  const auto blamed = std::find_if(wrong.begin(), wrong.end(),
                                   [&](size_t i) { return tables[i].fits_no_convention(); });
  if (blamed == wrong.end()) {
    message << "each table is right in some convention, but all must be in the same one; ";
  } else {
    std::iter_swap(wrong.begin(), blamed);
  }
  const Table& table = tables[wrong[0]];
  message << table.fault(nearest);
  std::ofstream(feedback + "failing_input.txt") << "1\n" << table.pattern << '\n';
  std::ofstream(feedback + "failing_output.txt") << joined(table.entries);
  std::ofstream(feedback + "expected_output.txt") << joined(table.wanted(nearest));
  std::ofstream numbers(feedback + "failing_numbers.txt");
  for (const size_t i : wrong) numbers << i + 1 << '\n';
  return 43;
}
