#pragma once
#include "report/report.hpp"

namespace judge {

struct Options {
  enum class Action { help, run, study, stress, expand, create, listen } action = Action::help;
  std::string help;  // or the version
  Settings settings;
  BatchRequest batch;
  StressRequest stress;
  Invocation invocation;
  std::string target;  // the one operand of stress, expand, new and listen
  std::string junit, solution_template;
  std::string language;  // of study's lines; empty if the locale decides
  std::string debugger;  // empty if none is wanted
  int port = 27121;
  bool json = false, watch = false, save = false, leetcode = false;
};

Options parse_options(int argc, char** argv);

}  // namespace judge
