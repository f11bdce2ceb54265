#include <sys/ioctl.h>
#include <unistd.h>

#include <CLI/CLI.hpp>
#include <cstring>
#include <fstream>

#include "views.hpp"

namespace {

using namespace explain;

Screen screen(bool full) {
  const auto setting = [](const char* name) {
    return std::string(std::getenv(name) ? std::getenv(name) : "");
  };
  winsize size{};
  const bool terminal = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0;
  return {size.ws_col > 0 ? size.ws_col : 80,
          terminal && setting("NO_COLOR").empty() && setting("TERM") != "dumb", full};
}

int run(int argc, char** argv) {
  std::map<std::string, Method> methods;
  for (const Method& method : kMethods)
    methods.emplace(CLI::detail::find_and_replace(method.key, "_", "-"), method);
  std::string pattern, text, convention = "prefix", html;
  bool json = false, full = false;
  Lesson lesson;
  CLI::App app("Shows KMP's tables in every convention, and the search step by step.",
               "kmp-explain");
  app.add_option("--pattern", pattern,
                 "UTF-8, up to " + std::to_string(kLongestPattern) + " characters")
      ->required();
  const auto* has_text = app.add_option(
      "--text", text, "UTF-8, up to " + std::to_string(kLongestText) + " characters");
  app.add_option("--convention", convention, "How to search; prefix by default")
      ->check(CLI::IsMember(methods));
  app.add_flag("--all", lesson.all, "Find every match, not only the first");
  app.add_flag("--build", lesson.build, "Show how the table is built");
  app.add_flag("--full", full, "Leave out no alignment of a long search");
  app.add_flag("--json", json, "Print JSON");
  app.add_option("--html", html, "Write a page that plays the search")->type_name("FILE");
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp& help) {
    return app.exit(help);
  } catch (const CLI::ParseError& error) {
    throw std::runtime_error(std::string(error.what()) + "; see kmp-explain --help");
  }
  lesson.pattern = decode(pattern, "pattern", kLongestPattern);
  if (*has_text) lesson.text = decode(text, "text", kLongestText);
  lesson.method = methods.at(convention);

  if (!html.empty() && !(std::ofstream(html) << as_html(lesson) << std::flush)) {
    throw std::runtime_error("cannot write " + html + ": " + std::strerror(errno) +
                             "; check the folder");
  }
  std::cout << (json           ? as_json(lesson)
                : html.empty() ? as_text(lesson, screen(full))
                               : "Wrote the page; open it in a browser.\n");
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << "kmp-explain: " << error.what() << '\n';
    return 2;
  }
}
