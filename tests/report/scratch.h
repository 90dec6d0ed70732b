/* For tests that write files: a fresh working folder for each, removed afterwards. */
#ifndef TESTS_REPORT_SCRATCH_H
#define TESTS_REPORT_SCRATCH_H

#include <dirent.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/test.h"
#include "validate/verify/memory.h"

/* It would be markup, a command or a broken character, in one format or another. */
#define AWKWARD "a\"1'`echo ran`@x\\n#\n<script>|&#x;*[b](c)%s\xff\xc0\xaf\x01φ"

static arena memory;
static char *origin, *scratch_folder;

static inline void enter_scratch(void)
{
    const char *parent = getenv("TMPDIR");
    origin = realpath(".", NULL);
    scratch_folder =
        arena_format(&memory, "%s/shsd-test-XXXXXX", parent && *parent ? parent : "/tmp");
    ck_assert(origin && mkdtemp(scratch_folder) && chdir(scratch_folder) == 0);
}

static inline int remove_entry(const char *path, const struct stat *status, int kind,
                               struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static inline void leave_scratch(void)
{
    ck_assert(chdir(origin) == 0 &&
              nftw(scratch_folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS) == 0);
    free(origin);
    arena_release(&memory);
}

static inline const char *contents(const char *path)
{
    enum { MOST = 1 << 20 };
    FILE *in = fopen(path, "r");
    ck_assert_msg(in, "no file %s", path);
    char *text = arena_allocate(&memory, MOST, 1);
    ck_assert_uint_lt(fread(text, 1, MOST - 1, in), MOST - 1);
    fclose(in);
    return text;
}

static inline void put_file(const char *path, const char *text)
{
    FILE *out = fopen(path, "w");
    ck_assert(out && fputs(text, out) >= 0 && fclose(out) == 0);
}

static inline int entry_count(const char *folder)
{
    DIR *entries = opendir(folder);
    ck_assert_ptr_nonnull(entries);
    int count = -2; /* . and .. */
    while (readdir(entries))
        count++;
    closedir(entries);
    return count;
}

#define assert_holds(path, words)                                                                  \
    ck_assert_msg(strstr(contents(path), (words)), "no '%s' in %s", (words), (path))
#define assert_lacks(path, words)                                                                  \
    ck_assert_msg(!strstr(contents(path), (words)), "'%s' in %s", (words), (path))

#endif
