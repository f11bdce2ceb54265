// Calls a tutorial's function in C, with the headers that a tutorial takes for granted. The judge
// adds the main. judge/src/adapter/calls.hpp describes what is read and written.
#include <assert.h>
#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

int dup(int);  // their header would also take names such as `link` and `read`
int dup2(int, int);

static FILE* lc_results;
static char *lc_line, *lc_rest;
static struct timeval lc_started;

// From now on, what the function prints is shown and not judged, unless it is its result.
static void lc_start(bool prints_result) {
  lc_results = fdopen(dup(1), "w");
  dup2(prints_result ? fileno(tmpfile()) : 2, 1);
}

static void lc_write(const char* text) { fputs(text, lc_results); }

static void lc_write_number(long long number, long place) {
  fprintf(lc_results, place > 0 ? ",%lld" : "%lld", number);
}

// As a string, with a space for all that cannot be a part of a number.
static void lc_write_printed(void) {
  fflush(stdout);
  long size = ftell(stdout);
  rewind(stdout);
  lc_write("\"");
  FILE* file = fdopen(dup(1), "r");
  while (size-- > 0) {
    const int byte = getc(file);
    putc(isdigit(byte) || byte == '-' ? byte : ' ', lc_results);
  }
  fclose(file);
  rewind(stdout);
  lc_write("\"");
}

// It gets exactly its own memory, so that the sanitizers see a read past its end.
static char* lc_read_string(void) {
  char *start = strchr(lc_rest, '"') + 1, *stop = start;
  for (lc_rest = start; *lc_rest != '"'; *stop++ = *lc_rest++) lc_rest += *lc_rest == '\\';
  ++lc_rest;
  return strndup(start, stop - start);
}

// Moves past the sign before the number.
static long lc_read_number(void) { return strtol(lc_rest + 1, &lc_rest, 10); }

// Moves to its opening bracket, and counts its numbers.
static long lc_open_list(void) {
  long size = 1;
  for (const char* at = ++lc_rest; *at != ']'; ++at) size += *at == ',';
  return size;
}

static bool lc_next_call(void) {
  static size_t capacity;
  if (getdelim(&lc_line, &capacity, '\n', stdin) < 0) return false;
  lc_rest = lc_line;
  for (int i = 0; i < 4; ++i) free(lc_read_string());  // the names and the signs
  lc_write("{\"calls\":[[null],[");
  gettimeofday(&lc_started, NULL);
  return true;
}

static void lc_end_call(void) {
  struct timeval now;
  gettimeofday(&now, NULL);
  timersub(&now, &lc_started, &now);
  fprintf(lc_results, "]],\"seconds\":%ld.%06ld}\n", (long)now.tv_sec, (long)now.tv_usec);
  fflush(lc_results);
}

// NOLINTBEGIN(bugprone-macro-parentheses)
#define LC_READ_STRING(type, name) type name = lc_read_string()
#define LC_READ_NUMBER(type, name) type name = lc_read_number()
#define LC_READ_LIST(type, name)                                                 \
  const long name##_size = lc_open_list();                                       \
  type* name = malloc(name##_size * sizeof(type));                               \
  for (long lc_i = 0; lc_i < name##_size; ++lc_i) name[lc_i] = lc_read_number(); \
  ++lc_rest
#define LC_WRITE_LIST(items, size)                                               \
  lc_write("[");                                                                 \
  for (long lc_i = 0; lc_i < (size); ++lc_i) lc_write_number(items[lc_i], lc_i); \
  lc_write("]")
// NOLINTEND(bugprone-macro-parentheses)
