// Calls a tutorial's function in C, with the headers that a tutorial takes for granted. The judge
// adds the main. judge/src/adapter/calls.hpp describes what is read and written. A function that is
// called takes one or two strings, and writes its result with one of the lc_write functions.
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
#include <sys/resource.h>
#include <sys/time.h>

int dup(int);  // their header would also take names such as `link` and `read`
int dup2(int, int);

static FILE *lc_results, *lc_printed;
static char *lc_line, *lc_rest, *lc_name, *lc_strings[2];
static long long lc_started;

// In microseconds of processor time.
static long long lc_now(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  timeradd(&usage.ru_utime, &usage.ru_stime, &usage.ru_utime);
  return usage.ru_utime.tv_sec * 1000000LL + usage.ru_utime.tv_usec;
}

// From now on, what the function prints is shown and not judged.
static void lc_start(void) {
  lc_results = fdopen(dup(1), "w");
  dup2(2, 1);
}

static void lc_write(const char* text) { fputs(text, lc_results); }

static void lc_write_number(long long number) { fprintf(lc_results, "%lld", number); }

// NOLINTBEGIN(bugprone-macro-parentheses)
#define lc_write_list(items, size)             \
  lc_write("[");                               \
  for (long lc_i = 0; lc_i < (size); ++lc_i) { \
    lc_write(lc_i > 0 ? "," : "");             \
    lc_write_number(items[lc_i]);              \
  }                                            \
  lc_write("]")
// NOLINTEND(bugprone-macro-parentheses)

static void lc_keep_printed(void) {
  if (!lc_printed) dup2(fileno(lc_printed = tmpfile()), 1);
  rewind(stdout);
}

// The whole numbers that were printed since lc_keep_printed, as a string.
static void lc_write_printed(void) {
  fflush(stdout);
  long size = ftell(stdout);
  // Without a buffer, it cannot give the bytes of an earlier call.
  setvbuf(lc_printed, NULL, _IONBF, 0);
  rewind(lc_printed);
  lc_write("\"");
  char block[4096];
  for (bool in_number = false; size > 0; size -= sizeof block) {
    const size_t count = fread(block, 1, size < 4096 ? size : 4096, lc_printed);
    for (size_t i = 0; i < count; ++i) {
      const bool belongs = (block[i] >= '0' && block[i] <= '9') || block[i] == '-';
      if (belongs || in_number) putc(belongs ? block[i] : ' ', lc_results);
      in_number = belongs;
    }
  }
  lc_write("\"");
}

// It gets exactly its own memory, so that the sanitizers see a read past its end.
static char* lc_read_string(void) {
  char* start = strchr(lc_rest, '"');
  if (!start) return NULL;
  char* stop = lc_rest = ++start;
  for (; *lc_rest != '"'; *stop++ = *lc_rest++) lc_rest += *lc_rest == '\\';
  ++lc_rest;
  return strndup(start, stop - start);
}

static bool lc_next_call(void) {
  static size_t capacity;
  if (getdelim(&lc_line, &capacity, '\n', stdin) < 0) return false;
  lc_rest = lc_line;
  for (int i = 0; i < 2; ++i) free(lc_read_string());  // the call that makes no object
  free(lc_name);
  lc_name = lc_read_string();
  free(lc_read_string());  // the signs
  for (int i = 0; i < 2; ++i) lc_strings[i] = lc_read_string();
  lc_write("{\"calls\":[[null],[");
  lc_started = lc_now();
  return true;
}

static bool lc_calls(const char* name) { return strcmp(name, lc_name) == 0; }

static void lc_end_call(void) {
  const long microseconds = (long)(lc_now() - lc_started);
  fprintf(lc_results, "]],\"seconds\":%ld.%06ld}\n", microseconds / 1000000,
          microseconds % 1000000);
  fflush(lc_results);
}
