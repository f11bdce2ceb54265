// It is compiled alone, so that the tests can link all the rest of the judge.
#include "cli/commands.hpp"

int main(int argc, char** argv) { return judge::run_command(argc, argv); }
