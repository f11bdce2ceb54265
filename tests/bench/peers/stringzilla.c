// Counts overlapping matches with StringZilla. It is built once for each instruction set, as COUNT.
#include <stringzilla/find.h>

size_t COUNT(const char* text, size_t text_size, const char* pattern, size_t pattern_size) {
  const char* const end = text + text_size;
  size_t count = 0;
  for (; (text = sz_find(text, end - text, pattern, pattern_size)); ++text) ++count;
  return count;
}
