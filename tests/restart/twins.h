/* What the tests of checkpoints share: small simulations, and files as words in memory. */
#ifndef TESTS_RESTART_TWINS_H
#define TESTS_RESTART_TWINS_H

#include "api/checkpoint.h"
#include "tests/report/scratch.h"

/* From "phi=1 chi=1 ...". */
static inline shsd_simulation *simulation_of(const char *settings)
{
    shsd_options options = options_unset();
    char *rest = NULL;
    for (char *name = strtok_r(arena_format(&memory, "%s", settings), "=", &rest); name;
         name = strtok_r(NULL, "=", &rest))
        assert_ok(shsd_options_set(&options, name, strtok_r(NULL, " ", &rest), &error));
    shsd_simulation *s = NULL;
    assert_ok(shsd_create(&options, &s, &error));
    return s;
}

typedef struct {
    unsigned char *bytes;
    size_t size;
} image;

static inline image image_of(const char *path)
{
    enum { MOST = 1 << 23 };
    FILE *in = fopen(path, "rb");
    ck_assert_msg(in, "no file %s", path);
    image file = {arena_allocate(&memory, MOST, 1), 0};
    file.size = fread(file.bytes, 1, MOST, in);
    ck_assert(file.size < MOST && fclose(in) == 0);
    return file;
}

static inline void put_image(const char *path, image file)
{
    remove(path); /* some file systems flush a file that is emptied and written again */
    FILE *out = fopen(path, "wb");
    ck_assert(out && fwrite(file.bytes, 1, file.size, out) == file.size && fclose(out) == 0);
}

static inline bool same_image(image one, image other)
{
    return one.size == other.size && memcmp(one.bytes, other.bytes, one.size) == 0;
}

#endif
