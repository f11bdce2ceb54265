#include "study/wrapper.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "study/dialects.hpp"
#include "study/tidy.hpp"

namespace judge::study {
namespace {

using Role = Shape::Role;
using Gives = Shape::Gives;

// The type of a number or of a list's items. `deduced` stands for a template's own.
std::string item_in(const Type& type, const std::string& deduced) {
  if (type.item == Type::Item::unknown) return deduced;
  const Strings parts = split(type.spelled, "<>");
  Strings words = split(parts.at(parts.size() > 1), " *&[]");
  std::erase_if(words, [](const std::string& word) {
    return is_among(word, "const static inline extern constexpr virtual nodiscard");
  });
  return join(words, " ");
}

// The types of the strings that the call needs, also for its table.
std::vector<Type> string_types(const StudentFile& file, const Shape& shape) {
  std::vector<Type> types;
  for (const Shape* each = &shape; each; each = each->table_from.get()) {
    for (size_t i = 0; i < each->arguments.size(); ++i) {
      if (each->arguments[i].role == Role::string)
        types.push_back(file.function(each->place).parameters[i].type);
    }
  }
  return types;
}

class Writer {
 public:
  // A wrapper with a `scope` is the judge's own.
  Writer(const StudentFile& file, const Shape& shape, std::optional<std::string> scope)
      : file_(file),
        shape_(shape),
        dialect_(dialect_of(file)),
        is_judged_(scope),
        scope_(scope.value_or("")),
        held_(dialect_.string) {
    const std::vector<Type> types = string_types(file, shape);
    const auto needs_pointer = [&](const Type& type) {
      return type.is_pointer || file.struct_of(type);
    };
    // The driver gives a char* exactly its own memory, so the sanitizers see a read past its end.
    if (is_native() && std::ranges::all_of(types, needs_pointer)) held_ = "char*";
    if (!is_judged_) held_struct_ = file.struct_of(types[0]);
    if (held_struct_) held_ = held_struct_->name;
    for (const std::string& name : shape.task->strings) strings_.push_back(unused(name));
  }

  Wrapper calling(const std::string& name) {
    const Type& result = file_.function(shape_.place).result;
    const bool is_table = shape_.task->is_table(),
               is_number = shape_.task->result == Task::Result::number;
    if (shape_.table_from) add_table(*shape_.table_from, {strings_.back()});
    if (is_table && (shape_.find(Role::table) || result.is_pointer)) return giving_table(name);
    if (shape_.gives == Gives::printed) return giving_printed(name);
    const std::string call = call_of(shape_, strings_);
    if (shape_.find(Role::count) && is_judged_) {
      add(item_in(file_.function(shape_.place).parameters[shape_.find(Role::count).value()].type,
                  "int") +
          " lc_count = 0");
      add(said(dialect_.variable, "const " + item_in(result, "int") + "*", "lc_starts", call));
      return giving_list(name, result, "lc_starts", "lc_count");
    }
    if (!is_judged_ || !file_.is_c)
      return giving(name, is_native() ? native_type(result, !is_number) : result.spelled, call);
    add(shape_.gives == Gives::truth ? "lc_write(" + call + R"( ? "true" : "false"))"
                                     : "lc_write_number(" + call + ")");
    return finished(name, dialect_.nothing);
  }

  Wrapper measuring(const std::string& name, const StringStruct& own) {
    const std::string letters =
        fmt::format("sizeof((({}{}*)0)->{}) - 1", scope_, own.name, own.letters);
    if (!file_.is_c) return giving(name, "size_t", letters);
    add("lc_write_number(" + letters + ")");
    return finished(name, dialect_.nothing);
  }

 private:
  bool is_native() const { return file_.declared.syntax == Syntax::cpp; }
  void add(const std::string& statement) {
    add_once(lines_, dialect_.indent + statement + dialect_.end);
  }

  // A variable must not hide a function.
  std::string unused(const std::string& name) const {
    const auto has_name = [&](const Function& each) {
      return each.name == name || each.owner == name;
    };
    return std::ranges::any_of(file_.declared.functions, has_name) ? unused(name + "_") : name;
  }

  std::string native_type(const Type& type, bool is_list) const {
    if (type.is(Type::Item::unknown)) return "auto";
    const std::string item = item_in(type, "int");
    return !is_list ? item : type.is_pointer ? item + "*" : "vector<" + item + ">";
  }

  std::string length_of(const std::string& string) const {
    return held_struct_ ? string + "." + held_struct_->length
                        : said(held_ == "char*" ? "(int)strlen({})" : dialect_.length, string);
  }

  // It is static, because it may be too large for the stack, and its destructor must not run.
  std::string filled(const StringStruct& own, const std::string& string) {
    std::string name = "lc_" + string;
    const std::string type = scope_ + own.name, text = "&" + string + "[0]";
    add(file_.is_c ? fmt::format("static {} {}", type, name)
                   : fmt::format("static {0}& {1} = *new {0}()", type, name));
    const std::string size = length_of(string), letters = name + "." + own.letters;
    if (own.has_array) add(fmt::format("memset({0}, 0, sizeof {0})", letters));
    if (!own.fill.empty()) {
      add(replaced(replaced(replaced(own.fill, "{string}", name), "{text}", text), "{size}", size));
      return name;
    }
    if (!own.has_array)
      add(fmt::format("{0} = (__typeof__({0}))calloc({1} + 2, 1)", letters, size));
    add(fmt::format("memcpy((char*){} + {}, {}, {})", letters, own.first_index, text, size));
    add(fmt::format("{}.{} = {}", name, own.length, size));
    return name;
  }

  std::string string_as(const Type& type, const std::string& string) {
    if (const std::optional<StringStruct> own = file_.struct_of(type))
      return (type.is_pointer ? "&" : "") + (held_struct_ ? string : filled(*own, string));
    if (type.depth == 0) return string;
    if (!is_native()) return said(dialect_.letters, string, type.spelled);
    const std::string item = item_in(type, "char"), list = "vector<" + item + ">";
    if (type.is_pointer)
      return (item == "char" ? "" : "(" + item + "*)") +
             (held_ == "char*" ? string : "&" + string + "[0]");
    add(said(dialect_.variable, list, string + "_letters", said(dialect_.letters, string, list)));
    return string + "_letters";
  }

  std::string table_as(const Type& type) {
    std::string table = unused("table");
    if (file_.declared.syntax == Syntax::go && type.spelled.starts_with('*')) return "&" + table;
    if (!type.is_pointer || file_.is_c) return table;
    if (!contains(type.spelled, "&")) return "&" + table + "[0]";
    add(said(dialect_.variable, "auto", "entries", "&" + table + "[0]"));
    return "entries";
  }

  std::string call_of(const Shape& shape, const Strings& strings) {
    const Function& function = file_.function(shape.place);
    Strings arguments(function.takes_self, "self");
    for (size_t i = 0; i < shape.arguments.size(); ++i) {
      const auto& [role, string] = shape.arguments[i];
      const Type& type = function.parameters[i].type;
      arguments.push_back(role == Role::string   ? string_as(type, strings[string])
                          : role == Role::length ? length_of(strings[string])
                          : role == Role::table  ? table_as(type)
                          : is_judged_           ? "&lc_count"
                                                 : "count");
    }
    takes_self_ |= function.takes_self;
    std::string name = file_.name_of(shape.place);
    if (function.kind == Function::Kind::member && function.owner != kOwnClass) {
      name = said(dialect_.method, name.substr(0, name.rfind('.')), function.name);
    } else if (is_native()) {
      name = replaced(name, ".", "::");
    }
    return fmt::format("{}{}({})", scope_, name, join(arguments, ", "));
  }

  // Leaves the function's table in a variable, and returns the type of that variable.
  std::string add_table(const Shape& shape, const Strings& strings) {
    const Function& function = file_.function(shape.place);
    const std::optional<size_t> place = shape.find(Role::table);
    const Type& type = place ? function.parameters[*place].type : function.result;
    const std::string table = unused("table"), item = item_in(type, "int");
    std::string list = !is_native() ? replaced(type.spelled, "*", "")
                       : file_.is_c ? item + "*"
                                    : "vector<" + item + ">";
    const std::string size = unused("size"), sizes[] = {size + " + 2", size, "0"};
    if (place ? shape.start != Shape::Start::empty : type.is_pointer)
      add(said(dialect_.variable, "int", size,
               length_of(strings[0]) + (shape.first_index ? " + 1" : "")));
    if (!place) {
      add(said(dialect_.variable, is_native() && !file_.is_c ? "auto" : list, table,
               call_of(shape, strings)));
      return list;
    }
    const bool is_java_list = file_.declared.syntax == Syntax::java && contains(list, "<");
    add(said(dialect_.variable, list, table,
             said(is_java_list ? "new ArrayList<>(Collections.nCopies({2}, 0))" : dialect_.zeros,
                  list, item, sizes[static_cast<int>(shape.start)])));
    if (is_judged_ && &shape == &shape_ && shape.start == Shape::Start::spare)
      add(said(is_java_list ? "{}.set({}, {})" : "{}[{}] = {}", table, size, kUnset));
    add(call_of(shape, strings));
    // Through a reference to the pointer, it may have allocated a table of its own.
    if (type.is_pointer && contains(type.spelled, "&"))
      add(fmt::format(
          "if (entries != &{0}[0]) {0}.assign(entries, entries + {1}), entries = &{0}[0]", table,
          size));
    return list;
  }

  Wrapper giving_table(const std::string& name) {
    const std::string list = add_table(shape_, strings_), table = unused("table");
    const bool is_filled = shape_.find(Role::table).has_value();
    if (!is_filled || (is_judged_ && file_.is_c))
      return giving_list(name, file_.function(shape_.place).result, table,
                         unused("size") + (is_filled ? " + 2" : ""));
    if (is_judged_ || shape_.start != Shape::Start::spare) return giving(name, list, table);
    return giving(
        name, list,
        said(contains(list, "List<") ? "{0}.subList(0, {0}.size() - 2)" : dialect_.without_spare,
             table));
  }

  // From a pointer.
  Wrapper giving_list(const std::string& name, const Type& type, const std::string& start,
                      const std::string& size) {
    const std::string item = item_in(type, "int");
    if (!file_.is_c)
      return giving(name, "vector<" + item + ">", fmt::format("{{{0}, {0} + {1}}}", start, size));
    if (!is_judged_) return giving(name, item + "*", start);
    add(fmt::format("lc_write_list({}, {})", start, size));
    return finished(name, dialect_.nothing);
  }

  Wrapper giving_printed(const std::string& name) {
    const std::string call = call_of(shape_, strings_);
    if (is_judged_) add(dialect_.keep_printed);
    add(call);
    if (is_judged_ && !file_.is_c) return giving(name, dialect_.string, dialect_.take_printed);
    if (is_judged_) add(dialect_.take_printed);
    return finished(name, dialect_.nothing);
  }

  Wrapper giving(const std::string& name, const std::string& type, const std::string& value) {
    add("return " + value);
    return finished(name, type);
  }

  Wrapper finished(const std::string& name, const std::string& type) const {
    Function function{"", name, Function::Kind::free};
    Strings parameters(takes_self_, "self");
    for (size_t i = 0; i < strings_.size(); ++i) {
      function.parameters.push_back({{held_}, shape_.task->strings[i]});
      parameters.push_back(said(dialect_.parameter, held_, strings_[i]));
    }
    if (!is_judged_ && shape_.find(Role::count)) parameters.emplace_back("int* count");
    return {function,
            said(dialect_.function, type, name, join(parameters, ", "), join(lines_, "\n"))};
  }

  const StudentFile& file_;
  const Shape& shape_;
  const Dialect& dialect_;
  const bool is_judged_;
  const std::string scope_;
  std::string held_;  // the type of the wrapper's own strings
  std::optional<StringStruct> held_struct_;
  Strings strings_, lines_;
  bool takes_self_ = false;
};

}  // namespace

Wrapper wrapper_to_judge(const StudentFile& file, const Shape& shape, const std::string& name,
                         const std::string& scope) {
  return Writer(file, shape, scope).calling(name);
}

std::optional<Wrapper> wrapper_to_measure(const StudentFile& file, const Shape& shape,
                                          const std::string& name, const std::string& scope) {
  const std::optional<StringStruct> own = file.struct_of(string_types(file, shape)[0]);
  if (!own || !own->has_array || !own->fill.empty() ||
      !file.declared.structs.contains(split(own->name).back()))
    return {};
  return Writer(file, shape, scope).measuring(name, *own);
}

std::string wrapper_to_paste(const StudentFile& file, const Shape& shape) {
  if (shape.gives == Gives::truth || shape.task->wrapper.empty())
    return wrapper_to_fill(file, *shape.task);
  return Writer(file, shape, {}).calling(shape.task->wrapper).code;
}

std::string wrapper_to_fill(const StudentFile& file, const Task& task) {
  if (task.wrapper.empty()) return "";
  const Dialect& dialect = dialect_of(file);
  Strings parameters;
  for (const std::string& name : task.strings)
    parameters.push_back(said(dialect.parameter, dialect.string, name));
  if (file.is_c && task.result == Task::Result::list) parameters.emplace_back("int* count");
  return said(dialect.function,
              task.is_table()                     ? dialect.table
              : task.result == Task::Result::list ? dialect.list
                                                  : "int",
              task.wrapper, join(parameters, ", "),
              fmt::format("{}return ...{}", dialect.indent, dialect.end));
}

}  // namespace judge::study
