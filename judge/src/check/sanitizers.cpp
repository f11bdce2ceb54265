#include "check/sanitizers.hpp"

#include "base/decode.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

constexpr std::string_view kAddress = "ERROR: AddressSanitizer: ", kUndefined = ": runtime error: ";

// By the start of AddressSanitizer's own name for it. A {} is `reads` or `writes`.
constexpr std::pair<const char*, const char*> kKinds[] = {
    {"heap-buffer-overflow",
     "it {} outside the bounds of a vector, a string or an allocated array"},
    {"stack-buffer-", "it {} outside the bounds of a local array or string"},
    {"dynamic-stack-buffer-", "it {} outside the bounds of a local array"},
    {"global-buffer-overflow", "it {} outside the bounds of a global array"},
    {"heap-use-after-free", "it {} memory that was freed"},
    {"stack-use-after-", "it {} a local variable that no longer exists"},
    {"attempting double-free", "it frees the same memory twice"},
    {"attempting free", "it frees memory that was not allocated"},
    {"alloc-dealloc-mismatch", "it frees memory in another way than it was allocated"},
    {"SEGV", "it {} through an invalid pointer or index"},
    {"ABRT", "it aborts"}};

}  // namespace

SourceLine failing_line(const std::string& report, const std::vector<fs::path>& files) {
  size_t first = std::string::npos;
  fs::path culprit;
  for (const fs::path& file : files) {
    for (const std::string& name : {file.string(), "running at " + shown(file)}) {
      const size_t at = report.find(name + ":");
      if (at != report.npos && at + name.size() < first)
        std::tie(first, culprit) = std::pair(at + name.size(), file);
    }
  }
  if (culprit.empty()) return {};
  const long line = std::strtol(&report[first + 1], nullptr, 10);
  const std::string source = read_text(culprit, 16 * kMiB);
  size_t start = 0;
  for (long i = 1; i < line && start < source.size(); ++i) start = source.find('\n', start) + 1;
  const std::string code =
      source.substr(start, std::min<size_t>(source.find('\n', start) - start, 200));
  return {fmt::format("{}:{}", shown(culprit), line), join(split(code), " ")};
}

namespace {

std::string rest_of_line(const std::string& text, size_t from) {
  return text.substr(from, std::min<size_t>(text.find('\n', from) - from, 300));
}

std::string address_error(const std::string& report, const std::string& place) {
  const std::string line = rest_of_line(report, report.find(kAddress) + kAddress.size());
  const std::string kind =
      line.substr(0, std::min({line.find(" on "), line.find(" ("), line.find(": ")}));
  std::string meaning = "it uses memory wrongly";
  for (const auto& [start, text] : kKinds) {
    if (kind.starts_with(start)) meaning = text;
  }
  return fmt::format("{}{} (AddressSanitizer: {})",
                     replaced(meaning, "{}", contains(report, "WRITE ") ? "writes" : "reads"),
                     place, kind);
}

// The C++ library has said why, before the sanitizer's report. Empty if it has not.
std::string cause_of_abort(const std::string& messages, const std::string& place) {
  const auto after = [&](std::string_view mark) {
    const size_t at = messages.rfind(mark);
    return at == messages.npos ? "" : rest_of_line(messages, at + mark.size());
  };
  if (const Strings type = split(after("after throwing an instance of "), "'"); !type.empty())
    return fmt::format("it throws {}{}, and nothing catches it{}", type[0], place,
                       after("  what():  ").empty() ? "" : ": " + after("  what():  "));
  if (const std::string thrown = after("uncaught exception of type "); !thrown.empty()) {  // libc++
    const size_t what = std::min(thrown.find(": "), thrown.size());
    return fmt::format("it throws {}{}, and nothing catches it{}", thrown.substr(0, what), place,
                       thrown.substr(what));
  }
  // libstdc++ puts its own conditions in straight quotes.
  if (!after(": Assertion '").empty() && contains(messages, "/bits/"))
    return fmt::format(
        "it uses an element that does not exist{}, as with s[-1] or v[v.size()]. LeetCode may not "
        "notice that, but the behaviour is still undefined",
        place);
  return after(": Assertion ").empty()
             ? ""
             : fmt::format("an assertion fails{}: {}", place, after(": Assertion "));
}

std::string undefined_behaviour(const std::string& what, const std::string& place) {
  if (contains(what, "unsigned offset") || contains(what, "to null pointer") ||
      contains(what, "pointer index expression"))
    return fmt::format(
        "it uses an element that does not exist{}, as with s[-1], or back() of an empty string or "
        "vector",
        place);
  return fmt::format("its behaviour is undefined{}: {}", place, what);
}

}  // namespace

void explain_sanitizers(const Program& solution, Outcome& outcome) {
  const bool debug = solution.checks != Checks::sanitizers;  // then the user asked for the report
  std::string& messages = outcome.messages;
  const size_t undefined = messages.find(kUndefined),
               found = std::min(undefined, messages.find(kAddress));
  const size_t start = found == messages.npos ? messages.size() : messages.rfind('\n', found) + 1;
  const std::string report = messages.substr(start);
  const SourceLine line = failing_line(debug ? messages : report, solution.sources);
  if (!line.place.empty()) outcome.display.location = line.place + ": " + line.code;
  if (!debug) {
    messages.resize(start);
    messages = replaced(messages, std::string(65, '=') + "\n", "");
    messages = replaced(messages, "AddressSanitizer:DEADLYSIGNAL\n", "");
  }
  // The sanitizers need more stack and memory, and on some kernels they crash as they start.
  const std::string head = rest_of_line(report, 0);
  const bool is_finding = outcome.verdict() == Verdict::RE && !report.empty() &&
                          !contains(head, "stack-overflow") && !contains(head, "allocation size") &&
                          !contains(head, "out of memory") &&
                          !(contains(head, "SEGV") && line.place.empty());
  outcome.maybe_sanitizer_fault = !is_finding && !debug;
  if (!is_finding) return;
  const std::string place = line.place.empty() ? "" : " at " + line.place;
  const std::string cause = contains(head, "ABRT") ? cause_of_abort(messages, place) : "";
  outcome.reason = !cause.empty() ? cause
                   : found != undefined
                       ? address_error(report, place)
                       : undefined_behaviour(
                             rest_of_line(report, undefined - start + kUndefined.size()), place) +
                             " (UndefinedBehaviorSanitizer)";
}

}  // namespace judge
