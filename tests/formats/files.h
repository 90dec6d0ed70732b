/* Scratch files, and simulations that start from them. */
#ifndef TESTS_FORMATS_FILES_H
#define TESTS_FORMATS_FILES_H

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "api/simulation.h"
#include "tests/test.h"

typedef struct {
    char text[64];
} file_name;

static inline file_name scratch_name(const char *ending)
{
    file_name name;
    snprintf(name.text, sizeof name.text, "frames-%ld%s", (long)getpid(), ending);
    return name;
}

static inline void write_file(const char *path, const char *mode, const char *text)
{
    FILE *file = fopen(path, mode);
    ck_assert(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

/* Free it. */
static inline char *read_file(const char *path)
{
    enum { ROOM = 1 << 20 };
    char *text = calloc(ROOM, 1);
    FILE *file = fopen(path, "rb");
    ck_assert(text && file && fread(text, 1, ROOM, file) < ROOM && fclose(file) == 0);
    return text;
}

static inline shsd_status start_from_text(const char *text, shsd_options options,
                                          shsd_simulation **s, shsd_error *error)
{
    snprintf(options.start, sizeof options.start, "%s", scratch_name(".start").text);
    write_file(options.start, "wb", text);
    options.threads = 1;
    shsd_status status = shsd_create(&options, s, error);
    unlink(options.start);
    return status;
}

static inline particle particle_numbered(const shsd_simulation *s, size_t id)
{
    particle p;
    assert_ok(world_fetch(&s->world, id, 1, &p, &error));
    return p;
}

static inline bool same_vec(vec a, vec b)
{
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

#endif
