#include "adapter/results.hpp"

#include "adapter/types.hpp"
#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

constexpr size_t kMostNodes = 1 << 22;  // shared subtrees can make many more than are in memory

// In level order. `rows` has a value and its links for each node.
std::string flattened(const std::string& kind, const Strings& rows) {
  const size_t width = kind == "TreeNode" ? 3 : 2, count = rows.size() / width;
  std::vector<std::vector<size_t>> links(count + 1);
  std::vector<size_t> parents(count + 1), order;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (i % width > 0) ++parents.at(links[i / width + 1].emplace_back(std::stoull(rows[i])));
  }
  // A topological sort reaches every node unless there is a cycle.
  if (count > 0 && parents[1] == 0) order.push_back(1);
  for (size_t i = 0; i < order.size(); ++i) {
    for (const size_t child : links[order[i]]) {
      if (child > 0 && --parents[child] == 0) order.push_back(child);
    }
  }
  if (order.size() < count) throw BadResult("the {} has a cycle", width == 3 ? "tree" : "list");
  Strings items;
  order.resize(count > 0);
  for (size_t i = 0; i < order.size(); ++i) {
    if (i > kMostNodes + 2 * count) throw BadResult("the tree is too large to be shown");
    items.push_back(order[i] ? rows[(order[i] - 1) * width] : "null");
    for (const size_t child : links[order[i]]) order.push_back(child);
  }
  while (!items.empty() && items.back() == "null") items.pop_back();
  return list_of(items);
}

class Presenter {
 public:
  explicit Presenter(Syntax syntax) : typed_(!has_only_hints(syntax)) {}

  // Holds the value to its declared type, as LeetCode does.
  std::string shown(std::string_view json, const Type& type, int depth = 0) {
    std::string text;
    while (!json.empty()) {
      const std::string_view token = take_token(json);
      const bool node_is_due = type.has_nodes() && depth == type.depth && token != "]";
      if (token == "{") {
        text += object(json, type, depth);
      } else if (node_is_due && token != ",") {
        if (token != "null") wrong_type(token == "[" ? "list" : "plain value", type.item);
        text += "[]";
      } else {
        depth += (token == "[") - (token == "]");
        text += scalar(token, type);
      }
    }
    return text;
  }

  bool floats = false;
  Strings sequences;  // the types other than a list that were shown as one

 private:
  [[noreturn]] static void wrong_type(const std::string& given, const std::string& declared) {
    throw BadResult("a {} was returned where a {} is declared", given, declared);
  }

  // From after its opening brace.
  std::string object(std::string_view& json, const Type& type, int depth) {
    const std::string_view tag = take_token(json);
    const std::string kind(tag.starts_with("\"@") ? tag.substr(2, tag.size() - 3) : "dict");
    if (is_among(kind, "dict set frozenset") || !json.starts_with(":["))
      throw BadResult("a {} was returned, which is not a list", kind);
    const char* start = json.data() + 1;
    for (int open = 1; open > 0 && !json.empty();) {
      const std::string_view token = take_token(json);
      open += (token == "{") - (token == "}");
    }
    const std::string_view items(start, json.data() - 1);
    if (!is_among(kind, "TreeNode ListNode")) {
      add_once(sequences, kind);
      return shown(items, type, depth);
    }
    if (!typed_ && (depth < type.depth || (type.has_nodes() && kind != type.item)))
      wrong_type(kind, depth < type.depth ? "list" : type.item);
    return shown(flattened(kind, items_of(items)), Type(""));
  }

  std::string scalar(std::string_view token, const Type& type) {
    if (token[0] == '"' && contains(token, "\\")) return take_value(token).value().text;
    const bool fraction = token[0] != '"' && token.find_first_of(".eE") != token.npos;
    const bool declared = typed_ ? fraction : type.item == "float";
    const auto number = fraction || declared ? parse_number(std::string(token)) : std::nullopt;
    if (number && !declared && type.item == "int") wrong_type("float", "whole number");
    floats |= number && declared;
    return number && declared ? fmt::format("{:.5f}", *number) : std::string(token);
  }

  bool typed_;
};

}  // namespace

std::optional<Result> read_result(const std::string& line, const std::vector<Call>& calls,
                                  const EntryPoint& entry, Syntax syntax) {
  const std::string_view start = "{\"calls\":", seconds = ",\"seconds\":";
  const size_t stop = line.rfind(seconds);
  if (!line.starts_with(start) || !line.ends_with("}\n") || stop == line.npos) return {};
  const Strings written = items_of(std::string_view(line).substr(0, stop).substr(start.size()));
  if (written.size() != calls.size()) return {};
  Presenter presenter(syntax);
  Strings values;
  Result result{.value = "",
                .design = !entry.method,
                .seconds = std::strtod(&line[stop + seconds.size()], nullptr)};
  for (size_t i = 0; i < calls.size(); ++i) {
    const Call& call = calls[i];
    const Strings parts = items_of(written[i]);
    const Type type(call.method && i > 0 ? call.method->result : "");
    const bool nothing = type.item == "void" || (parts.at(0) == "undefined" && !entry.method) ||
                         (parts.at(0) == "null" && syntax == Syntax::cpp);
    values.push_back(nothing ? "null" : presenter.shown(parts.at(0), type));
    result.sequences = presenter.sequences;
    if (!entry.method || i == 0) continue;
    result.in_place = nothing && !call.signs.empty();
    result.arguments.resize(call.signs.size());
    for (size_t k = 0, next = 1; k < call.signs.size(); ++k) {
      if (call.signs[k] != '+') continue;
      const bool answers = result.in_place && k == 0;
      try {
        result.arguments[k] = presenter.shown(parts.at(next++), Type(call.type_of(k)));
      } catch (const BadResult&) {
        if (answers) throw;
        result.arguments[k] = "[...]";  // the solution may keep anything there
      }
    }
  }
  result.value = result.in_place ? result.arguments[0] : entry.method ? values[1] : list_of(values);
  result.floats = presenter.floats;
  return result;
}

}  // namespace judge::leetcode
