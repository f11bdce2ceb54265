// Accepts the tables of any one convention. Each entry is worked out from its definition.
#include <bits/stdc++.h>

struct Convention {
  const char* name;
  bool includes_letter;  // entry i is about the letters up to i, and not those before it
  bool skips_equals;     // as nextval does
  int added, least, first_index;
  const char* built_as;  // the convention whose steps kmp-explain shows for it
};

const std::vector<Convention> kConventions = {
    {"prefix", true, false, 0, 0, 0, "prefix"},
    {"shifted", false, false, 0, -1, 0, "shifted"},
    {"minus one", true, false, -1, -1, 0, "minus-one"},
    {"nextval", false, true, 0, -1, 0, "nextval"},
    {"textbook next", false, false, 1, 0, 1, "textbook-next"},
    {"textbook nextval", false, true, 1, 0, 1, "textbook-nextval"},
    {"shifted, from 0", false, false, 0, 0, 0, "shifted"},
    {"nextval, minus one", true, true, -1, -1, 0, "nextval"}};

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
           (word.size() > 40 ? word.substr(0, 18) + "..." + word.substr(word.size() - 18) : word) +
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

// The output, read in one convention.
struct Fit {
  int wrong_entries = 0;
  std::string first_fault, pattern, table, expected;  // all of the first line that is wrong
  const char* built_as = "";
};

std::string joined(const std::vector<std::string>& entries) {
  std::string line;
  for (const std::string& entry : entries) line += (line.empty() ? "" : " ") + entry;
  return line + "\n";
}

void compare(const Convention& convention, const std::string& place, const std::string& pattern,
             const std::vector<std::string>& entries, Fit& fit) {
  // The entry after the last letter is for going on after a whole match.
  std::vector<std::string> wanted(convention.includes_letter ? pattern.size() : entries.size());
  for (size_t i = 0; i < wanted.size(); ++i) {
    const int border = border_at(convention, pattern, static_cast<int>(i));
    wanted[i] = std::to_string(std::max(convention.least, border + convention.added));
  }
  for (size_t i = 0; i < entries.size(); ++i) {
    const bool exists = i < wanted.size();
    if ((exists && entries[i] == wanted[i]) || fit.wrong_entries++ > 0) continue;
    std::ostringstream fault;
    fault << "the nearest convention is " << convention.name << ". On " << place << ", entry "
          << i + convention.first_index << " should be " << (exists ? wanted[i] : "left out")
          << ", not " << entries[i].substr(0, 12) << ": "
          << (exists ? explained(convention, pattern, static_cast<int>(i))
                     : "there is one entry for each letter");
    fit.first_fault = fault.str();
    fit.pattern = pattern;
    fit.table = joined(entries);
    fit.expected = joined(wanted);
    fit.built_as = convention.built_as;
  }
}

// It has no fault if the output is right.
Fit nearest_fit(std::istream& input) {
  int count = 0;
  input >> count;
  std::vector<Fit> fits(kConventions.size());
  Fit malformed;
  for (int line = 1; line <= count; ++line) {
    std::string pattern;
    input >> pattern;
    const std::vector<std::string> entries = next_table();
    const std::string place =
        "line " + std::to_string(line) + (pattern.size() > 40 ? "" : " (" + pattern + ")");
    if (entries.size() != pattern.size() && entries.size() != pattern.size() + 1) {
      malformed.first_fault = place + " has " + std::to_string(entries.size()) +
                              " entries; a table has one for each letter, with spaces between them";
      return malformed;
    }
    for (size_t c = 0; c < fits.size(); ++c)
      compare(kConventions[c], place, pattern, entries, fits[c]);
  }
  malformed.first_fault = "there are more lines than patterns";
  if (!next_table().empty()) return malformed;
  return *std::min_element(fits.begin(), fits.end(), [](const Fit& one, const Fit& other) {
    return one.wrong_entries < other.wrong_entries;
  });
}

int main(int, char** argv) {
  std::ifstream input(argv[1]);
  const Fit fit = nearest_fit(input);
  const std::string feedback = argv[3];
  std::ofstream(feedback + "judgemessage.txt") << fit.first_fault;
  if (!fit.pattern.empty()) {
    std::ofstream(feedback + "failing_input.txt") << "1\n" << fit.pattern << '\n';
    std::ofstream(feedback + "failing_output.txt") << fit.table;
    std::ofstream(feedback + "expected_output.txt") << fit.expected;
    std::ofstream(feedback + "next_step.txt") << "--convention " << fit.built_as;
  }
  return fit.first_fault.empty() ? 42 : 43;
}
