#include <algorithm>

#include "adapter/tokens.hpp"
#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

// The names that are called there, except for the methods of other objects.
std::set<std::string> called_in(Token start, Token stop) {
  std::set<std::string> names;
  for (auto token = start; token < stop; ++token) {
    const bool own = token[-1] != "." || is_among(token[-2], "this Solution");
    if (is_word(*token) && own && token[1] == "(") names.insert(*token);
  }
  return names;
}

// Whether a function's own code, and not that of a function in it, has `return value`.
bool returns_value(Token body, Token stop) {
  for (auto token = body + 1; token < stop; ++token) {
    if (*token == "function") token = closer(std::find(token, stop, "{"), stop);
    if (*token == "{" && token[-1] == ">") token = closer(token, stop);
    if (*token == "return" && !is_among(token[1], "; }")) return true;
  }
  return false;
}

// How well a JSDoc comment fits a function: the number of parameters, how many of their names,
// whether a value is returned, and the form `var name = function` that LeetCode's template has.
using Fit = std::tuple<bool, size_t, bool, bool>;

class ScriptReader {
 public:
  explicit ScriptReader(const std::string& source)
      : tokens_(padded_tokens(with_marks(source))), end_(tokens_.end() - kPadding) {
    bool runs = false;  // a statement at the top calls something
    for (auto token = tokens_.begin() + kPadding; token < end_; ++token) {
      if (const std::optional<Token> stop = read_declaration(token)) {
        token = *stop;
      } else if (is_among(*token, "( [ {")) {
        const auto close = closer(token, end_);
        runs |= std::find(token, close, "(") != close;
        token = close;
      }
    }
    const auto mentions = [&](const char* names) {
      return std::ranges::any_of(tokens_, [&](const auto& word) { return is_among(word, names); });
    };
    found.has_main = runs && mentions("console process require import");
    found.reads_input = mentions("stdin readFileSync readSync createReadStream");
    found.always_starts = runs && found.reads_input;
    for (auto token = tokens_.begin() + kPadding; token < end_; ++token)
      found.walks_nodes |= token[-1] == "." && token[-2] != "this" && token[-2] != "." &&
                           is_among(*token, "val next left right") && !is_among(token[1], "( [");
    for (const Method& function : functions_) {
      const bool constructs = found.find(function.name) != nullptr;
      Class& owner = found.find_or_add(constructs ? function.name : "Solution");
      if (!constructs && owner.methods.empty()) owner.implied = true;
      if (constructs || owner.implied) owner.methods.insert(owner.methods.begin(), function);
    }
  }

  Declarations found{.syntax = Syntax::javascript};

 private:
  // The code, with `@ NUMBER` in the place of each JSDoc comment.
  std::string with_marks(const std::string& source) {
    std::string code = code_only(source, Syntax::javascript);
    for (size_t at = source.find("/**"); at != source.npos; at = source.find("/**", at + 3)) {
      const std::string comment = source.substr(at, source.find("*/", at) - at),
                        mark = fmt::format("@{}", comments_.size());
      if (comment.size() <= mark.size() || !split(code.substr(at, comment.size())).empty())
        continue;
      code.replace(at, mark.size(), mark);
      comments_.push_back(comment);
    }
    return code;
  }

  // A comment is about the function below it. People put helpers between the two, so it is also
  // about a later one that fits it better. A parameter is known by its place, as people rename
  // them.
  void add_types(Method& method, bool assigned) {
    Method typed = method;
    size_t count = 0, alike = 0;
    for (const std::string& tag : split(comment_, "@")) {
      const Strings parts = split(tag, "{}");
      if (parts.size() < 2) continue;
      const std::string kind = join(split(parts[0]), " ");
      if (is_among(kind, "return returns")) typed.result = parts[1];
      if (kind != "param" || count++ >= typed.parameters.size()) continue;
      typed.parameters[count - 1].type = parts[1];
      alike += parts.size() > 2 &&
               is_among(typed.parameters[count - 1].name, join(split(parts[2]), " "));
    }
    const bool agrees = is_among(typed.result, "void undefined") == (method.result == "undefined");
    const Fit fit{count == method.parameters.size(), alike, agrees, assigned};
    if (best_ && fit <= *best_) return;
    best_ = fit;
    method = typed;
  }

  // From its parameters, with or without an arrow. Sets `stop` to its last token.
  std::optional<Method> function_at(const std::string& name, Token open, Token& stop,
                                    bool assigned) {
    const auto close = *open == "(" ? closer(open, end_) : open;
    if (close >= end_ - kPadding) return {};
    const bool arrow = close[1] == "=" && close[2] == ">";
    const auto body = close + (arrow ? 3 : 1);
    if (!arrow && (*body != "{" || *open != "(")) return {};
    stop = closer(body, end_);
    while (*body != "{" && stop < end_ && !is_among(stop[1], "; @ var let const function class"))
      stop = is_among(stop[1], "( [ {") ? closer(stop + 1, end_) : stop + 1;
    Method method{name,
                  *body == "{" && !returns_value(body, stop) ? "undefined" : "",
                  {},
                  !name.starts_with('_'),
                  called_in(body, stop),
                  Strings(body, std::max(body, stop) + 1),
                  open[-2] == "static"};
    for (const Strings& part :
         between_commas(open == close ? Strings{*open} : Strings(open + 1, close)))
      method.parameters.push_back({"", is_word(part[0]) ? part[0] : "", has(part, "=")});
    add_types(method, assigned);
    return method;
  }

  Token read_class(Token token) {
    const auto open = std::find(token, end_, "{"), close = closer(open, end_);
    Class owner{token[1], {}, token[2] == "extends"};
    for (token = open + 1; token < close; ++token) {
      take_comment(token);
      const std::string name = *token == "constructor" ? owner.name : *token;
      const bool hidden = token[-1] == "#";
      if (token[1] == "(" && is_word(name)) {
        if (const auto method = function_at(name, token + 1, token, false); method && !hidden)
          owner.methods.push_back(*method);
        comment_.clear();
      } else if (is_among(*token, "( [ {")) {
        token = closer(token, close);
      }
    }
    found.classes.push_back(owner);
    return close;
  }

  void take_comment(Token token) {
    const std::optional<double> number = token[-1] == "@" ? parse_number(*token) : std::nullopt;
    if (!number || *number >= static_cast<double>(comments_.size())) return;
    comment_ = comments_[static_cast<size_t>(*number)];
    best_.reset();
  }

  // Its last token, if a class or a named function starts here.
  std::optional<Token> read_declaration(Token token) {
    take_comment(token);
    if (*token == "class") return read_class(token);
    const bool keyword = token[-1] == "function", assigned = token[1] == "=";
    if (!is_word(*token) || (!keyword && !assigned)) return {};
    auto open = token + (keyword ? 1 : 2), stop = token;
    if (*open == "function") open = std::find(open, end_, "(");
    const std::optional<Method> function = function_at(*token, open, stop, assigned);
    if (!function) return {};
    if (token[-2] == "prototype") {
      found.find_or_add(token[-4]).methods.push_back(*function);
      comment_.clear();
    } else if (token[-1] != ".") {
      if (std::isupper(static_cast<unsigned char>(token->front())) &&
          std::find(token, stop, "this") != stop)
        found.find_or_add(*token);
      // A later definition replaces an earlier one.
      std::erase_if(functions_, [&](const Method& each) { return each.name == *token; });
      functions_.insert(functions_.begin(), *function);
    }
    return stop;
  }

  Strings comments_;
  std::string comment_;
  std::optional<Fit> best_;  // of a function since that comment
  const Strings tokens_;
  const Token end_;
  std::vector<Method> functions_;  // the last one first
};

}  // namespace

Declarations declared_in_javascript(const std::string& source) {
  const std::string code = code_only(source, Syntax::javascript);
  for (const char* pair : {"()", "[]", "{}"}) {
    if (std::ranges::count(code, pair[0]) != std::ranges::count(code, pair[1]))
      return {.has_main = true, .syntax = Syntax::javascript};
  }
  return ScriptReader(source).found;
}

}  // namespace judge::leetcode
