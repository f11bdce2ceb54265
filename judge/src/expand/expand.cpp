#include "expand/expand.hpp"

#include <algorithm>
#include <cstring>
#include <set>

#include "base/decode.hpp"
#include "base/scan.hpp"
#include "base/strings.hpp"
#include "expand/markers.hpp"
#include "expand/source_text.hpp"

namespace judge {
namespace {

constexpr std::int64_t kLargestSource = 16 * kMiB;
constexpr size_t kDeepestInclude = 200;

struct Line {
  std::string text;
  Strings directive;              // the tokens after #, if it is one
  std::string header;             // "name" or <name>, if it includes one
  bool blank;                     // of code
  std::string before{}, after{};  // around an #include or #pragma once

  bool is(std::string_view name) const { return !directive.empty() && directive[0] == name; }
  bool opens() const { return is("if") || is("ifdef") || is("ifndef"); }
  bool pragma_once() const { return directive == Strings{"pragma", "once"}; }
};

std::vector<Line> lines_of(const std::string& text) {
  const std::string code = code_only(text);
  std::vector<Line> lines;
  for (size_t start = 0, stop = 0; start < text.size(); start = stop + 1) {
    stop = text.find('\n', start);
    const std::string part = code.substr(start, stop - start);
    const size_t first = part.find_first_not_of(kSpaces);
    Line line{text.substr(start, stop - start), {}, "", first == std::string::npos};
    if (!line.blank && part[first] == '#') line.directive = tokens_of(part.substr(first + 1));
    if (const size_t open = part.find_first_of("\"<"), close = part.find_last_of("\">");
        line.is("include") && open < close && close != std::string::npos) {
      line.header = line.text.substr(open, close + 1 - open);
    }
    if (!line.header.empty() || line.pragma_once()) {
      // What stays if the directive goes: comments, which may span lines.
      const size_t last = part.find_last_not_of(kSpaces);
      line.before = line.text.substr(0, first);
      line.after = line.text.substr(last + 1);
    }
    lines.push_back(std::move(line));
  }
  return lines;
}

// Whether one #ifndef X, #define X, #endif encloses all the code.
bool has_guard(const std::vector<Line>& lines) {
  std::vector<const Line*> code;
  for (const Line& line : lines) {
    if (!line.blank) code.push_back(&line);
  }
  if (code.size() < 3 || !code[0]->is("ifndef") || !code[1]->is("define")) return false;
  if (code[1]->directive.size() < 2 || code[0]->directive.back() != code[1]->directive[1])
    return false;
  int depth = 0;
  for (const Line* line : code) {
    depth += line->opens() ? 1 : line->is("endif") ? -1 : 0;
    if (depth == 1 && (line->is("else") || line->is("elif"))) return false;
    if (depth == 0) return line == code.back();
  }
  return false;
}

class Expander {
 public:
  Expander(fs::path root, Purpose purpose, const Lookup& lookup)
      : root_(std::move(root)), purpose_(purpose), lookup_(lookup) {}

  Source run(const fs::path& file) {
    add(fs::absolute(file).lexically_normal(), false);
    if (source_.marked && purpose_ == Purpose::paste) {
      source_.text.erase(source_.text.find_last_not_of('\n') + 1).append("\n");
      source_.text.erase(0, source_.text.find_first_not_of('\n'));
    }
    return source_;
  }

 private:
  void add(const fs::path& file, bool conditional) {
    if (finished_.contains(file)) return;
    std::string text = purpose_ == Purpose::paste ? read_text(file, kLargestSource)
                                                  : read_source(file, kLargestSource);
    if (lookup_.edit) lookup_.edit(file, text);
    if (open_.empty()) source_.marked = keep_marked_code(text, file);
    const std::vector<Line> lines = lines_of(text);
    const bool guarded = has_guard(lines);
    const bool once = std::any_of(lines.begin(), lines.end(),
                                  [](const Line& line) { return line.pragma_once(); });
    if ((once || guarded) && std::count(open_.begin(), open_.end(), file)) return;
    if (open_.size() > kDeepestInclude || std::ssize(source_.text) > kLargestSource) {
      throw Error("{} is included again and again; give it #pragma once", shown(file));
    }
    // Under an #if, only the compiler can tell whether this copy counts.
    const bool seen = std::count(source_.files.begin(), source_.files.end(), file) > 0;
    const bool needs_guard = once && (conditional || seen);
    if (!seen) source_.files.push_back(file);
    if ((once || guarded) && !conditional) finished_.insert(file);
    if (needs_guard) {
      const auto index =
          std::find(source_.files.begin(), source_.files.end(), file) - source_.files.begin();
      source_.text += fmt::format("#ifndef KMP_INCLUDED_{0}\n#define KMP_INCLUDED_{0}\n", index);
    }
    open_.push_back(file);
    add_lines(file, lines, conditional ? 1 : guarded ? -1 : 0);
    open_.pop_back();
    if (needs_guard) source_.text += "#endif\n";
  }

  // `depth` counts the open conditionals that may be false.
  void add_lines(const fs::path& file, const std::vector<Line>& lines, int depth) {
    mark(file, 1);
    for (size_t i = 0; i < lines.size(); ++i) {
      const Line& line = lines[i];
      depth += line.opens() ? 1 : line.is("endif") ? -1 : 0;
      const fs::path header = line.header.empty() ? fs::path() : locate(line.header, file);
      if (header.empty() && !line.pragma_once()) {
        source_.text += line.text + "\n";
        if (!line.header.empty() && depth <= 0)
          source_.left.push_back({line.header, fmt::format("{}:{}", shown(file), i + 1)});
        // A mark inside a skipped branch is skipped with it.
        const bool branch = line.is("endif") || line.is("else") || line.is("elif");
        if (branch && !line.text.ends_with('\\')) mark(file, i + 2);
        continue;
      }
      if (!split(line.before).empty()) source_.text += line.before + "\n";
      if (!header.empty()) add(header, depth > 0);
      mark(file, i + 1);
      if (purpose_ == Purpose::compile || !line.after.empty()) source_.text += line.after + "\n";
    }
  }

  fs::path locate(const std::string& header, const fs::path& from) const {
    if (header == "<bits/stdc++.h>") return {};  // every judge has its own
    const std::string name = header.substr(1, header.size() - 2);
    std::vector<fs::path> folders = lookup_.libraries;
    if (header[0] == '"') {
      folders.insert(folders.begin(), from.parent_path());
      folders.insert(folders.end(), {root_ / "snippets", root_ / "judge/include"});
    }
    for (const fs::path& folder : folders) {
      std::error_code unreadable;
      fs::path file = fs::weakly_canonical(folder / name, unreadable);
      if (lookup_.moved.contains(file)) return lookup_.moved.at(file);
      if (fs::is_regular_file(file)) return file;
    }
    return {};
  }

  void mark(const fs::path& file, size_t line) {
    if (purpose_ == Purpose::compile) source_.text += line_mark(file, line);
  }

  fs::path root_;
  Purpose purpose_;
  const Lookup& lookup_;
  Source source_;
  std::vector<fs::path> open_;
  std::set<fs::path> finished_;  // certain to be in the text, and not wanted twice
};

}  // namespace

std::string line_mark(const fs::path& file, size_t line) {
  std::string name;
  for (const unsigned char byte : file.string()) {
    const bool plain = byte >= ' ' && byte < 127 && !std::strchr("\"\\?*", byte);
    name += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("\\{:03o}", byte);
  }
  return fmt::format("#line {} \"{}\"\n", line, name);
}

Source expand(const fs::path& file, const fs::path& root, Purpose purpose, const Lookup& lookup) {
  return Expander(root, purpose, lookup).run(file);
}

}  // namespace judge
