#pragma once
#include "support/sandbox.hpp"

// The body of main, with the C library alone, which compiles quickest.
inline std::string program(const std::string& body) {
  return "#include <signal.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include "
         "<string.h>\n#include <unistd.h>\n"
         "int main(int argc, char** argv) {\n" +
         body + "\n}\n";
}

inline const std::string kEcho = program("for (int c; (c = getchar()) != EOF;) putchar(c);");

using Files = std::vector<std::pair<std::string, std::string>>;  // names and contents

class Judging : public Sandbox {
 protected:
  struct Entry {
    std::string solution, name, verdict, reason;
    double cpu_ms, wall_ms;
    long memory_kib;
  };

  // Adds cases/NAME.in and cases/NAME.out.
  void add_case(const std::string& name, const std::string& input,
                const std::string& answer) const {
    put("cases/" + name + ".in", input);
    put("cases/" + name + ".out", answer);
  }
  void put_all(const Files& files, const std::string& folder = "") const {
    for (const auto& [name, bytes] : files) put(folder + name, bytes);
  }
  // Writes my.zip. Contents that start with -> make a link.
  void zip(const Files& files) const;
  // Judges `source` on cases/.
  Result judge(const std::string& source, const std::string& options = "") const {
    put("my.cpp", source);
    return sh("kmp-judge run cases --solution my.cpp " + options);
  }
  static std::vector<Entry> entries(const Result& with_json);
  // Such as "AC WA"; or the exit code and the error, if there is no JSON.
  static std::string verdicts(const Result& with_json);
  std::string verdicts(const std::string& source, const std::string& options = "") const {
    return verdicts(judge(source, "--json " + options));
  }
};

class WithOneCase : public Judging {
 protected:
  WithOneCase() { add_case("1", "7\n", "7\n"); }
};
