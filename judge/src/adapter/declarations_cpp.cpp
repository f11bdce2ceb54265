// Reads the declarations of C and C++ from their tokens.
#include <algorithm>
#include <map>

#include "adapter/declarations.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

using Token = Strings::const_iterator;
constexpr long kPadding = 4;  // tokens at each end, so that a neighbour can always be looked at
constexpr size_t kLongestType = 200;  // tokens
constexpr const char* kTypeWords =
    "void bool char short int long float double signed unsigned const auto";

// Without the lines of the preprocessor.
Strings padded_tokens(const std::string& source) {
  Strings tokens(kPadding, ";");
  std::string code = replaced(code_only(source), "\\\n", "");
  for (const char* sign : {"<<", "<="}) code = replaced(code, sign, "%");  // they open no template
  for (const std::string& line : split(code, "\n")) {
    const Strings more = tokens_of(line);
    if (!more.empty() && more[0] != "#") append(tokens, more);
  }
  append(tokens, Strings(kPadding + 1, ";"));
  return tokens;
}

// The bracket that closes the one at `open`, or `end`.
Token closer(Token open, Token end) {
  for (int depth = 0; open != end; ++open) {
    depth += contains("([{", *open) - contains(")]}", *open);
    if (depth == 0) break;
  }
  return open;
}

std::string spelled(const Strings& tokens) {
  std::string text;
  for (size_t i = 0; i < tokens.size(); ++i)
    text += (i > 0 && is_word(tokens[i - 1]) && is_word(tokens[i]) ? " " : "") + tokens[i];
  return text;
}

bool is_qualified(Token token) { return token[-1] == ":" && token[-2] == ":"; }
bool is_member(Token token) { return token[-1] == "." || (token[-1] == ">" && token[-2] == "-"); }

// Whether the name at `token` is declared there, as in `int name`, `vector<int> name` or `T& name`.
bool is_declared(Token token, Token start) {
  const std::string& before = token[-1];
  if (is_word(before))
    return !is_among(before, "return else do case throw and or not xor co_return");
  if (is_among(before, "& *")) return token[1] != "(" && token[-2] != "(" && token[-2] != ",";
  if (before != ">" || token[-2] == "-") return false;
  int depth = 0;
  while (--token > start && !is_among(*token, "; { } ? =")) {
    depth += (*token == ">") - (*token == "<");
    if (depth == 0) return is_word(token[-1]) && token[-2] != "(";
  }
  return false;
}

// A name counts where it is called or passed on, unless a parameter or a variable hides it.
std::set<std::string> uses_in(Token start, Token stop, bool in_class) {
  std::set<std::string> used, hidden;
  for (auto token = start; token < stop; ++token) {
    if (!is_word(*token)) continue;
    const bool called = token[1] == "(" || token[1] == "<" || (token[-1] == "," && token[1] == ")");
    if (is_member(token) || is_qualified(token)) {
      if (is_member(token) && called) used.insert((token[-3] == "this" ? "." : "x.") + *token);
      if (is_qualified(token))
        used.insert(is_word(token[-3]) && token[-3] != "return" ? token[-3] + "." + *token
                                                                : *token);
    } else if (is_declared(token, start) || (token[-1] == "," && is_among(token[1], "= ; , {"))) {
      hidden.insert(*token);  // also the second name of: int first, name = 0;
    } else if (called && !hidden.contains(*token)) {
      used.insert({*token, (in_class ? "." : "") + *token});
    }
  }
  return used;
}

// The names of the C library that are also common words count only if the source does not declare
// them.
bool mentions_input(Token start, Token end) {
  std::set<std::string> called, declared;
  for (auto token = start; token < end; ++token) {
    if (is_among(*token, "cin wcin stdin scanf scanf_s gets_s getchar getchar_unlocked"))
      return true;
    if (is_among(*token, "read gets mmap") && token[1] == "(" && !is_member(token))
      (is_declared(token, start) ? declared : called).insert(*token);
  }
  return !std::ranges::includes(declared, called);
}

// The token after a function's body or its semicolon, from the end of its parameters.
Token end_of_function(Token token, Token end) {
  for (; token < end && *token != ";"; ++token) {
    if (!is_among(*token, "( {")) continue;
    token = closer(token, end);
    if (*token == "}" && !is_among(token[1], ", {")) break;  // else a member's initialiser
  }
  return std::min(token + 1, end);
}

class CppReader {
 public:
  explicit CppReader(const std::string& source)
      : tokens_(padded_tokens(source)),
        start_(tokens_.begin() + kPadding),
        end_(tokens_.end() - kPadding) {
    read_aliases();
    found.structs = read_structs();
    int depth = 0;
    for (auto token = start_; token < end_; ++token) {
      depth += contains("({", *token) - contains(")}", *token);
      found.has_main |= *token == "main" && token[1] == "(" && depth <= 0 && !is_qualified(token);
      if (is_among(*token, "class struct") && is_among(token[2], "{ : final") &&
          token[-1] != "enum")
        token = read_class(token);
    }
    read_scope("", start_, end_);
    for (Function& function : found.functions) {
      const std::set<std::string>& more = defined_outside_[function.full_name()];
      function.uses.insert(more.begin(), more.end());
    }
    found.reads_input = mentions_input(start_, end_);
  }

  Declarations found;

 private:
  Strings resolved(const Strings& type) const {
    Strings whole;
    for (const std::string& word : type)
      append(whole, aliases_.contains(word) ? aliases_.at(word) : Strings{word});
    whole.resize(std::min(whole.size(), kLongestType));
    return whole;
  }

  Type type_in(const Strings& tokens) const {
    return type_of(spelled(resolved(tokens)), Syntax::cpp);
  }

  void read_aliases() {
    for (auto token = start_; token < end_; ++token) {
      const bool by_using = *token == "using" && token[2] == "=";
      if (!by_using && *token != "typedef") continue;
      const auto stop = std::find(token, end_, ";"), start = token + (by_using ? 3 : 1);
      const std::string& name = by_using ? token[1] : stop[-1];
      const Strings type(start, std::max(start, by_using ? stop : stop - 1));
      if (is_word(name) && !has(type, name) && !has(type, "{")) aliases_[name] = resolved(type);
    }
  }

  Parameter parameter_in(Strings part) const {
    Parameter parameter{{}, "", has(part, "=")};
    part.erase(std::ranges::find(part, "="), part.end());
    // An array is a pointer. A bracket at the start opens an attribute.
    const auto bracket =
        has(part, "[") && part[0] != "[" ? std::ranges::find(part, "[") : part.end();
    const Strings stars(std::count(bracket, part.end(), "["), "*");
    part.erase(bracket, part.end());
    if (part.size() > 1 && is_word(part.back()) && !is_among(part.back(), kTypeWords) &&
        !is_among(part.end()[-2], ": const")) {
      parameter.name = part.back();
      part.pop_back();
    }
    append(part, stars);
    parameter.type = type_in(part);
    return parameter;
  }

  std::vector<Parameter> parameters_in(Token open, Token close) const {
    std::vector<Parameter> parameters;
    int depth = 0;
    for (auto start = open + 1, token = start; token <= close; ++token) {
      depth = std::max(0, depth + contains("([{<", *token) - contains(")]}>", *token));
      if (token < close && (*token != "," || depth > 0)) continue;
      if (start < token && (*start != "void" || start + 1 < token))
        parameters.push_back(parameter_in({start, token}));
      start = token + 1;
    }
    return parameters;
  }

  std::vector<Parameter> members_in(Token token, Token close) const {
    std::vector<Parameter> members;
    while (token < close) {
      if (is_among(*token, "public private protected")) token += 2;
      const auto sign =
          std::find_if(token, close, [](const std::string& each) { return is_among(each, "( ;"); });
      const bool is_function = *sign == "(" && std::find(token, sign, "[") == sign;
      const auto stop = is_function ? end_of_function(sign, close)
                                    : std::min(std::find(token, close, ";") + 1, close);
      if (!is_function && token + 1 < stop && !is_among(*token, "static using typedef enum")) {
        for (Parameter each : parameters_in(token - 1, stop - 1)) {
          if (std::find(token, stop, "[") != stop) each.name += '[';
          members.push_back(each);
        }
      }
      token = stop;
    }
    return members;
  }

  std::map<std::string, std::vector<Parameter>> read_structs() {
    std::map<std::string, std::vector<Parameter>> structs;
    for (auto token = start_; token < end_; ++token) {
      if (*token == "typedef" && token[1] != "struct")
        structs[std::find_if(token, end_,
                             [](const std::string& each) { return is_among(each, "[ ;"); })[-1]];
      if (!is_among(*token, "struct class") || (token[1] != "{" && token[2] != "{")) continue;
      const auto open = std::find(token, end_, "{"), close = closer(open, end_);
      const std::vector<Parameter>& members = structs[token[1]] = members_in(open + 1, close);
      for (auto name = close + 1; token[-1] == "typedef" && name < end_ && *name != ";"; ++name) {
        if (is_word(*name)) structs[*name] = members;
      }
    }
    return structs;
  }

  // The types of a template are deduced, so each reads as `auto`, unless it has a default.
  Token read_template(Token start, Token stop) {
    int depth = 0;
    do {
      ++start;
      depth += (*start == "<") - (*start == ">");
      if (is_among(*start, "class typename"))
        aliases_[start[1]] = {start[2] == "=" ? start[3] : "auto"};
    } while (depth > 0 && start < stop);
    return start + 1;
  }

  // `function` has its owner, and is free or a member. Its declaration is from `start` to `stop`.
  void add(Function function, Token start, Token open, Token stop) {
    const auto close = closer(open, stop), name = open - 1;
    const bool is_free = function.kind == Function::Kind::free;
    function.name = *name;
    function.uses = uses_in(open, stop, !is_free || is_qualified(name));
    if (is_qualified(name)) return defined_outside_[name[-3] + "." + *name].merge(function.uses);
    // A body that is never closed counts too, so that the user gets the compiler's error.
    if (is_free && (std::find(close, stop, "{") == stop || function.full_name() == "main")) return;
    const auto outer = *start == "template" ? std::optional(aliases_) : std::nullopt;
    if (outer) start = std::min(read_template(start, open), open);
    function.result = type_in({start, std::max(start, name)});
    function.parameters = parameters_in(open, close);
    if (outer) aliases_ = *outer;
    if (!is_free && std::find(start, open, "static") != open)
      function.kind = Function::Kind::static_member;
    if (!is_free && function.name == function.owner) function.kind = Function::Kind::constructor;
    found.functions.push_back(std::move(function));
  }

  // Reads one declaration, and returns the token after it. If it is a function's, that is like
  // `model`.
  Token read_declaration(Token start, Token end, const Function& model) {
    bool may_be_function =
        !is_among(*start, "struct class union enum using typedef friend ~") || start[2] == "*";
    int angles = 0;
    auto token = start;
    for (; token < end && *token != ";"; ++token) {
      if (*token == "operator") return end_of_function(std::find(token, end, "("), end);
      angles += (*token == "<") - (*token == ">");
      if (*token == "=" && angles == 0) may_be_function = false;
      if (!contains("([{", *token)) continue;
      const auto close = closer(token, end);
      if (*token == "(" && may_be_function && angles == 0 && is_word(token[-1]) &&
          !is_among(token[-1],
                    "decltype __attribute__ alignas static_assert for while if switch") &&
          !is_among(token[-1], kTypeWords)) {
        const auto stop = end_of_function(close, end);
        add(model, start, token, stop);
        return stop;
      }
      if (*start == "~" && *token == "(") return end_of_function(close, end);
      token = close;
    }
    return std::min(token + 1, end);
  }

  // Returns its closing brace.
  Token read_class(Token head) {
    const auto open = std::find(head, end_, "{"), close = closer(open, end_);
    Class owner{head[1], std::find(head, open, ":") != open};
    Function model{.owner = owner.name, .name = "", .is_public = *head == "struct"};
    for (auto token = open + 1; token < close;) {
      const bool label = is_among(*token, "public private protected") && token[1] == ":";
      if (label) model.is_public = *token == "public";
      if (is_among(*token, "class struct") && token[2] == "{") owner.nested.push_back(token[1]);
      token = label ? token + 2 : read_declaration(token, close, model);
    }
    found.classes.push_back(owner);
    return close;
  }

  // The functions that are defined there, and in the namespaces inside.
  void read_scope(const std::string& name, Token token, Token end) {
    while (token < end) {
      if (*token != "namespace" || token[2] == "=") {
        token = read_declaration(token, end, {name, "", Function::Kind::free});
        continue;
      }
      const auto open = std::find(token, end, "{"), close = closer(open, end);
      if (open == end) break;
      read_scope(join(split(name + " " + spelled({token + 1, open})), "::"), open + 1, close);
      token = close + 1;
    }
  }

  const Strings tokens_;
  const Token start_, end_;
  std::map<std::string, Strings> aliases_;
  std::map<std::string, std::set<std::string>> defined_outside_;  // the uses of such members
};

}  // namespace

Declarations declared_in_cpp(const std::string& source) { return CppReader(source).found; }

}  // namespace judge::adapter
