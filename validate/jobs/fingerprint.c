#include "validate/jobs/fingerprint.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/random.h"
#include "model/potential.h"

fingerprint with_word(fingerprint f, uint64_t word)
{
    return mix_bits((f + 0x9e3779b97f4a7c15U) ^ word);
}

fingerprint with_text(fingerprint f, const char *text)
{
    do
        f = with_word(f, (unsigned char)*text);
    while (*text++);
    return f;
}

static fingerprint with_bytes(fingerprint f, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size; done += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, (const char *)bytes + done,
               size - done < sizeof word ? size - done : sizeof word);
        f = with_word(f, word);
    }
    return with_word(f, size);
}

static bool add_file(fingerprint *f, const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    char block[1 << 14];
    while (!feof(file) && !ferror(file))
        *f = with_bytes(*f, block, fread(block, 1, sizeof block, file));
    bool whole = !ferror(file);
    fclose(file);
    return whole;
}

fingerprint with_inputs(fingerprint f, const shsd_options *options)
{
    const monotone_spline *table = options->tabulated ? options->tabulated->table : NULL;
    if (table)
        f = with_bytes(f, table->pieces, (table->count + 1) * sizeof *table->pieces);
    add_file(&f, options->start); /* a lattice's name adds nothing */
    return f;
}

/* This opens the file that is running, even if another has since taken its name. */
bool add_program(fingerprint *f)
{
    return add_file(f, "/proc/self/exe");
}

/* The file in a line of /proc/self/maps, if it is the code of a numerical library; or NULL. */
static const char *library_in(char *line)
{
    static const char *const names[] = {"/libm.", "/libm-", "/libgsl", "/libfftw3"};
    line[strcspn(line, "\n")] = '\0';
    const char *path = strchr(line, '/');
    if (!path || !strstr(line, " r-xp "))
        return NULL;
    for (size_t k = 0; k < sizeof names / sizeof *names; k++)
        if (strncmp(strrchr(path, '/'), names[k], strlen(names[k])) == 0)
            return path;
    return NULL;
}

bool add_libraries(fingerprint *f)
{
    FILE *maps = fopen("/proc/self/maps", "r");
    if (!maps)
        return false;
    fingerprint sum = 0; /* since they lie in another order from run to run */
    bool known = true;
    char *line = NULL;
    for (size_t room = 0; known && getline(&line, &room, maps) > 0;) {
        const char *path = library_in(line);
        fingerprint library = 0;
        known = !path || add_file(&library, path);
        sum += library;
    }
    free(line);
    fclose(maps);
    *f = with_word(*f, sum);
    return known;
}
