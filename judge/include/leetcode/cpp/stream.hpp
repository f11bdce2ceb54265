// The part of the C++ driver that needs no templates. The judge compiles stream.cpp once and links
// it to every solution. judge/src/adapter/calls.hpp describes what is read and written.
#pragma once
#include <string>

namespace leetcode {

struct Stream {
  // From now on, what the solution prints is shown and not judged, as on LeetCode.
  static bool take_standard_output();
  // For a function whose result is the whole numbers that it prints between these two.
  static void keep_printed();
  static std::string take_printed();

  // while (next_case()) while (next_call()) if (calls(...)) ... else refuse_call();
  static bool next_case();
  static bool next_call();
  static bool calls(const char* name, size_t arguments);
  static void refuse_call();
  static void end_case();
  static void start_clock();
  static void stop_clock();

  static void next_argument();
  static bool shows(size_t argument);
  static void read_open();
  // These two consume a closing bracket, or a null, only if it is next.
  static bool read_close();
  static bool read_null();
  static void read(std::string& text);
  static void read(char& letter);
  static void read(bool& truth);
  static long long read_signed(size_t bytes);
  static unsigned long long read_unsigned(size_t bytes);
  static double read_fraction();

  // Writes the start of an item, after a comma if one is needed.
  static void write_item(const char* text);
  static void write_close(const char* brackets);
  static void write_string(const std::string& text);
  static void write_signed(long long number);
  static void write_unsigned(unsigned long long number);
  static void write_fraction(double number);
  // Each node is returned by next_node() once, after open_nodes() or write_link() has met it.
  static void open_nodes(const char* tag, const void* root);
  static const void* next_node();
  static void write_link(const void* node);
};

}  // namespace leetcode
