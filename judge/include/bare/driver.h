// Reads the strings of each call of a bare function in C or C++, and writes its result. The judge
// adds the main. A line of the input has the strings of one call, and a tab after each.
// judge/src/adapter/calls.hpp describes what is written.
#ifndef __cplusplus
int dup(int);  // its header would also take names such as `link` and `read`
int dup2(int, int);
#endif

static FILE* bare_results;
static char* bare_strings[2];
static int bare_sizes[2];

// From now on, what the function prints is shown and not judged.
static void bare_start(void) {
  bare_results = fdopen(dup(1), "w");
  dup2(2, 1);
}

// Each string gets exactly its own memory, so that the sanitizers see a read past its end.
static int bare_next_call(int strings) {
  for (int i = 0; i < strings; ++i) {
    char* field = NULL;
    size_t capacity = 0;
    bare_sizes[i] = (int)getdelim(&field, &capacity, '\t', stdin) - 1;
    if (bare_sizes[i] < 0) return 0;
    bare_strings[i] = strndup(field, bare_sizes[i]);
    free(field);
  }
  return getchar() == '\n';
}

static void bare_write(const char* text) { fputs(text, bare_results); }

static void bare_write_number(long long number, int place) {
  fprintf(bare_results, place > 0 ? ",%lld" : "%lld", number);
}

static void bare_begin_result(void) { bare_write("{\"calls\":[[null],["); }

static void bare_end_result(void) {
  bare_write("]],\"seconds\":0}\n");
  fflush(bare_results);
}
