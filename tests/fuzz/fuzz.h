/* A fuzz target gives arbitrary bytes to a parser, and aborts if the answer breaks a promise.
 * libFuzzer drives it under tests/fuzz/run; in `make check`, replay.c gives it its seeds. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "shsd_base.h"

/* Returns whether the input was accepted. */
bool fuzz(const uint8_t *data, size_t size);

/* The folder of seeds/ that belongs to the target. */
extern const char fuzz_name[];

#define REQUIRE(condition)                                                                         \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fprintf(stderr, "%s:%d: not true: %s\n", __FILE__, __LINE__, #condition);              \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

/* The only way in which input may fail is a refusal that says why. */
static inline bool accepted(shsd_status status, const shsd_error *error)
{
    REQUIRE(status == SHSD_OK || (status == SHSD_BAD_INPUT && *error->message));
    return status == SHSD_OK;
}

/* The name of a file that holds the bytes, until the next call. It leaves nothing behind. */
static inline const char *as_file(const void *data, size_t size)
{
    static FILE *file;
    static char name[32];
    if (!file)
        file = tmpfile();
    REQUIRE(file);
    REQUIRE(pwrite(fileno(file), data, size, 0) == (ssize_t)size);
    REQUIRE(ftruncate(fileno(file), (off_t)size) == 0);
    snprintf(name, sizeof name, "/dev/fd/%d", fileno(file));
    return name;
}

#endif
