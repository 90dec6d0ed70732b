#include "validate/jobs/digest.h"

#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

static bool digest_file(uint64_t *digest, const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    char block[1 << 14];
    while (!feof(file) && !ferror(file))
        *digest = XXH3_64bits_withSeed(block, fread(block, 1, sizeof block, file), *digest);
    bool whole = !ferror(file);
    fclose(file);
    return whole;
}

uint64_t digest_inputs(const suite_settings *settings)
{
    uint64_t digest = XXH3_64bits(settings->input, settings->input_size);
    if (settings->input_file)
        digest_file(&digest, settings->input_file);
    return digest;
}

/* This opens the file that is running, even if another has since taken its name. */
bool digest_program(uint64_t *digest)
{
    return digest_file(digest, "/proc/self/exe");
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

bool digest_libraries(uint64_t *digest)
{
    FILE *maps = fopen("/proc/self/maps", "r");
    if (!maps)
        return false;
    bool known = true;
    char *line = NULL;
    for (size_t room = 0; known && getline(&line, &room, maps) > 0;) {
        const char *path = library_in(line);
        uint64_t library = 0;
        known = !path || digest_file(&library, path);
        *digest += library; /* since they lie in another order from run to run */
    }
    free(line);
    fclose(maps);
    return known;
}
