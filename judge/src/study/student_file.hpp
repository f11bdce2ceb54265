// One source with a tutorial's functions, and what it declares.
#pragma once
#include "adapter/declarations.hpp"
#include "study/task.hpp"

namespace judge::study {

using adapter::Function;
using adapter::Parameter;
using adapter::Type;
using Places = std::vector<size_t>;  // in the list of the file's functions

// A struct with one array or pointer of chars, and one integer.
struct StringStruct {
  std::string name, letters, length;  // the last two are members
  bool has_array = false;
  size_t first_index = 0;
  std::string fill{};  // as in StringType
};

class StudentFile {
 public:
  // Nothing unless it is one source, in a language that has a driver.
  static std::optional<StudentFile> read(Sources sources, const StringType& type, Builder& builder);

  const Function& function(size_t place) const { return declared.functions[place]; }
  // As the source would write it, with a point after its class or its namespace.
  std::string name_of(size_t place) const;
  Strings names_of(const Places& places) const;
  // Those that need no object, or one that is made without arguments.
  Places callable() const;
  std::optional<StringStruct> struct_of(const Type& type) const;
  // The definition that the source needs and lacks, or nothing.
  std::string supplied_type() const;

  // For each function, whether it is one of these, or a call of one may lead to it.
  std::vector<bool> reached_from(const Places& places) const;
  bool calls(size_t caller, size_t callee) const { return reached_from({caller})[callee]; }
  // Without those that another of them calls, and that do not call it back.
  Places outermost(const Places& places) const;

  Sources sources;
  std::string edit;  // that was made to them
  adapter::Declarations declared;
  bool is_c = false;

 private:
  StringType type_;
};

}  // namespace judge::study
