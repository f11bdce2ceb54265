// Accepts the tables of any one convention. Each entry is worked out from its definition.
#include <bits/stdc++.h>

struct Convention {
  const char* name;
  bool includes_letter;  // entry i is about the letters up to i, and not those before it
  bool skips_equals;     // as nextval does
  int added, first_index;
};

const Convention kConventions[] = {
    {"prefix", true, false, 0, 0},         {"shifted", false, false, 0, 0},
    {"minus one", true, false, -1, 0},     {"nextval", false, true, 0, 0},
    {"textbook next", false, false, 1, 1}, {"textbook nextval", false, true, 1, 1}};

// The length of the border that decides entry i, or -1.
int border_at(const Convention& convention, const std::string& pattern, int i) {
  const int size = i + convention.includes_letter;
  int k = size - 1;
  while (k >= 0 && (!std::equal(&pattern[0], &pattern[k], &pattern[size - k]) ||
                    (convention.skips_equals && pattern[k] == pattern[i])))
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
    return "every border of " + quote(part) + " is followed by " + pattern[i] +
           ", which has just failed";
  return "the longest border of " + quote(part) +
         (convention.skips_equals && part != pattern
              ? std::string(" that is not followed by ") + pattern[i]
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
  return entries;
}

struct Fit {
  int wrong_entries = 0;
  std::string first_fault;
};

// Empty if the output is right.
std::string fault_in(std::istream& input) {
  int count = 0;
  input >> count;
  Fit fits[6];
  for (int line = 1; line <= count; ++line) {
    std::string pattern;
    input >> pattern;
    const std::vector<std::string> entries = next_table();
    const std::string place =
        "line " + std::to_string(line) + (pattern.size() > 40 ? "" : " (" + pattern + ")");
    if (entries.size() != pattern.size() && entries.size() != pattern.size() + 1)
      return place + " has " + std::to_string(entries.size()) +
             " entries; print one for each letter, with spaces between them";
    for (int c = 0; c < 6; ++c) {
      const Convention& convention = kConventions[c];
      for (int i = 0; i < static_cast<int>(entries.size()); ++i) {
        // The entry after the last letter is for going on after a whole match.
        const bool exists = i + convention.includes_letter <= static_cast<int>(pattern.size());
        const std::string wanted =
            exists ? std::to_string(border_at(convention, pattern, i) + convention.added)
                   : "left out";
        if (entries[i] == wanted || fits[c].wrong_entries++ > 0) continue;
        std::ostringstream fault;
        fault << "the nearest convention is " << convention.name << ". On " << place << ", entry "
              << i + convention.first_index << " should be " << wanted << ", not "
              << entries[i].substr(0, 12) << ": "
              << (exists ? explained(convention, pattern, i)
                         : "there is one entry for each letter");
        fits[c].first_fault = fault.str();
      }
    }
  }
  if (!next_table().empty()) return "there are more lines than patterns";
  return std::min_element(fits, fits + 6,
                          [](const Fit& one, const Fit& other) {
                            return one.wrong_entries < other.wrong_entries;
                          })
      ->first_fault;
}

int main(int, char** argv) {
  std::ifstream input(argv[1]);
  const std::string fault = fault_in(input);
  std::ofstream(std::string(argv[3]) + "judgemessage.txt") << fault;
  return fault.empty() ? 42 : 43;
}
