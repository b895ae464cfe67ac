/* The file of plans that `wick tune` writes and the library reads; doc/c-api.md has its format. */
#ifndef WICK_INTERNAL_TUNING_H
#define WICK_INTERNAL_TUNING_H

#include <wick/derived.h>

#include <stdio.h>

enum { WICK_TUNED_LEVELS = 4, WICK_TUNED_NAME = 256 };

typedef struct {
    char operation[WICK_TUNED_NAME], fingerprint[WICK_TUNED_NAME];
    wick_type type;
    int threads;
    int64_t size;
    int level_count;
    char variants[WICK_TUNED_LEVELS][WICK_TUNED_NAME];
    int64_t blocks[WICK_TUNED_LEVELS];
    wick_plan levels[WICK_TUNED_LEVELS]; /* the same, linked by wick_tuning_read() */
} wick_tuned;

typedef struct {
    size_t count;
    wick_tuned *entries; /* the caller frees them */
} wick_tuning;

/* Returns false if the environment names no place for the file. */
bool wick_tuning_path(char *path, size_t capacity);
/* The number of threads that the environment asks for; each number has plans of its own. */
int wick_tuning_threads(void);
/* No entries if the file is missing, damaged, of another version or from another machine. */
wick_tuning wick_tuning_read(const char *path);
/* Returns false if the stream has an error. */
bool wick_tuning_write(wick_tuning tuning, FILE *stream);

/* The plan tuned for the nearest size within a factor of two, or NULL. */
const wick_plan *wick_tuning_find(wick_tuning tuning, const wick_operation *operation,
                                  wick_type type, int64_t size);
/* The same for the longest dimension, from the user's file, which is read once. */
const wick_plan *wick_tuned_plan(const wick_operation *operation, wick_type type,
                                 const int64_t *size);

#endif
