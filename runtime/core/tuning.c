/* Reads, writes and searches the file of tuned plans. Anything wrong in it discards all of it. */
#include "internal/tuning.h"

#include "core/level.h"
#include "internal/blis.h"
#include "internal/entries.h"
#include "kernels/threads.h"

#include <ctype.h>
#include <inttypes.h>
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_LINE = 8192, MAX_ENTRIES = 10000, MAX_PATH = 4096 };

static const char type_letters[] = TYPE_LETTERS;

bool wick_tuning_path(char *path, size_t capacity)
{
    const char *own = getenv("WICK_TUNING"), *config = getenv("XDG_CONFIG_HOME");
    const char *home = getenv("HOME");
    int length = 0;
    if (own)
        length = snprintf(path, capacity, "%s", own);
    else if (config && config[0] == '/')
        length = snprintf(path, capacity, "%s/wick/tuning", config);
    else if (home && home[0])
        length = snprintf(path, capacity, "%s/.config/wick/tuning", home);
    return length > 0 && (size_t)length < capacity;
}

int wick_tuning_threads(void)
{
    return wick_threads_asked();
}

static void format_heading(char line[MAX_LINE])
{
    (void)snprintf(line, MAX_LINE, "wick-tuning 1 %s %s\n", wick_blis_kernels_intended(),
                   wick_small_kernels());
}

/* A word, in which %XX stands for a byte. */
static bool read_word(char **rest, char word[WICK_TUNED_NAME])
{
    const char *text = strtok_r(NULL, " \n", rest);
    size_t length = 0;
    for (; text && *text && length + 1 < WICK_TUNED_NAME; text++) {
        if (*text != '%') {
            word[length++] = *text;
            continue;
        }
        if (!isxdigit((unsigned char)text[1]) || !isxdigit((unsigned char)text[2]))
            return false;
        word[length++] = (char)strtol((const char[]){text[1], text[2], 0}, NULL, 16);
        text += 2;
    }
    word[length] = 0;
    return text && !*text;
}

static bool read_positive(char **rest, int64_t *number)
{
    char word[WICK_TUNED_NAME], *end = NULL;
    if (!read_word(rest, word))
        return false;
    *number = strtoll(word, &end, 10);
    return *end == 0 && *number > 0 && *number <= INT_MAX;
}

static bool read_entry(char *line, wick_tuned *entry)
{
    char *rest = NULL, type[WICK_TUNED_NAME];
    const char *keyword = strtok_r(line, " \n", &rest);
    int64_t threads = 0, levels = 0;
    if (!keyword || strcmp(keyword, "plan") != 0 || !read_word(&rest, entry->operation) ||
        !read_word(&rest, entry->fingerprint) || !read_word(&rest, type) || strlen(type) != 1 ||
        !strchr(type_letters, type[0]) || !read_positive(&rest, &threads) ||
        !read_positive(&rest, &entry->size) || !read_positive(&rest, &levels) ||
        levels > WICK_TUNED_LEVELS)
        return false;
    entry->type = (wick_type)(strchr(type_letters, type[0]) - type_letters);
    entry->threads = (int)threads;
    entry->level_count = (int)levels;
    for (int level = 0; level < entry->level_count; level++)
        if (!read_word(&rest, entry->variants[level]) ||
            !read_positive(&rest, &entry->blocks[level]))
            return false;
    return strtok_r(NULL, " \n", &rest) == NULL;
}

static bool read_entries(FILE *file, wick_tuning *tuning)
{
    char line[MAX_LINE], heading[MAX_LINE];
    format_heading(heading);
    if (!fgets(line, sizeof line, file) || strcmp(line, heading) != 0)
        return false;
    while (fgets(line, sizeof line, file) && tuning->count < MAX_ENTRIES) {
        if (strcmp(line, "end\n") == 0)
            return true;
        wick_tuned *entries = realloc(tuning->entries, (tuning->count + 1) * sizeof *entries);
        if (!entries)
            return false;
        tuning->entries = entries;
        if (!read_entry(line, &entries[tuning->count++]))
            return false;
    }
    return false;
}

static void link_levels(wick_tuned *entry)
{
    for (int level = 0; level < entry->level_count; level++) {
        const wick_plan *next = level + 1 < entry->level_count ? &entry->levels[level + 1] : NULL;
        entry->levels[level] = (wick_plan){entry->variants[level], entry->blocks[level], next};
    }
}

wick_tuning wick_tuning_read(const char *path)
{
    wick_tuning tuning = {0, NULL};
    FILE *file = fopen(path, "re");
    if (!file)
        return tuning;
    if (!read_entries(file, &tuning)) {
        free(tuning.entries);
        tuning = (wick_tuning){0, NULL};
    }
    (void)fclose(file);
    for (size_t e = 0; e < tuning.count; e++)
        link_levels(&tuning.entries[e]);
    return tuning;
}

static void write_word(const char *word, FILE *stream)
{
    (void)fputc(' ', stream);
    for (const unsigned char *c = (const unsigned char *)word; *c; c++)
        (void)fprintf(stream, *c <= ' ' || *c > '~' || *c == '%' ? "%%%02X" : "%c", *c);
}

bool wick_tuning_write(wick_tuning tuning, FILE *stream)
{
    char heading[MAX_LINE];
    format_heading(heading);
    (void)fputs(heading, stream);
    for (size_t e = 0; e < tuning.count; e++) {
        const wick_tuned *entry = &tuning.entries[e];
        (void)fputs("plan", stream);
        write_word(entry->operation, stream);
        write_word(entry->fingerprint, stream);
        (void)fprintf(stream, " %c %d %" PRId64 " %d", type_letters[entry->type], entry->threads,
                      entry->size, entry->level_count);
        for (int level = 0; level < entry->level_count; level++) {
            write_word(entry->variants[level], stream);
            (void)fprintf(stream, " %" PRId64, entry->blocks[level]);
        }
        (void)fputc('\n', stream);
    }
    (void)fputs("end\n", stream);
    return !ferror(stream);
}

const wick_plan *wick_tuning_find(wick_tuning tuning, const wick_operation *operation,
                                  wick_type type, int64_t size)
{
    const wick_plan *best = NULL;
    double nearest = 2;
    for (size_t e = 0; e < tuning.count && size > 0; e++) {
        const wick_tuned *entry = &tuning.entries[e];
        const double ratio = (double)size / (double)entry->size;
        const double distance = ratio < 1 ? 1 / ratio : ratio;
        if (distance <= nearest && entry->type == type &&
            strcmp(entry->fingerprint, operation->fingerprint) == 0 &&
            strcmp(entry->operation, operation->name) == 0 &&
            entry->threads == wick_tuning_threads() &&
            wick_plan_is_valid(operation, entry->levels)) {
            best = entry->levels;
            nearest = distance;
        }
    }
    return best;
}

static wick_tuning users_tuning;

static void read_users_tuning(void)
{
    char path[MAX_PATH];
    if (wick_tuning_path(path, sizeof path))
        users_tuning = wick_tuning_read(path);
}

const wick_plan *wick_tuned_plan(const wick_operation *operation, wick_type type,
                                 const int64_t *size)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, read_users_tuning);
    int64_t longest = 0;
    for (int d = 0; d < operation->dimension_count; d++)
        longest = size[d] > longest ? size[d] : longest;
    return wick_tuning_find(users_tuning, operation, type, longest);
}
