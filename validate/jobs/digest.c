#include "validate/jobs/digest.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <xxhash.h>

#ifdef __linux__
#include <link.h>
#include <sys/auxv.h>
#endif

#include "validate/verify/memory.h"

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

/* The linker's notes hold its own digest of the file, which changes with the stamp. */
static void blank_notes(char *bytes, size_t size)
{
#ifdef __linux__
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the system gives the address as an integer */
    const ElfW(Phdr) *segments = (const void *)getauxval(AT_PHDR);
    for (const ElfW(Phdr) *s = segments; s < segments + getauxval(AT_PHNUM); s++)
        if (s->p_type == PT_NOTE && s->p_offset + s->p_filesz <= size)
            memset(bytes + s->p_offset, 0, s->p_filesz);
#else
    (void)bytes, (void)size;
#endif
}

static void blank_stamp(char *bytes, size_t size, const commit_stamp *stamp)
{
    for (size_t at = 0; at + sizeof *stamp <= size; at++)
        if (bytes[at] == *stamp->mark && memcmp(bytes + at, stamp, sizeof *stamp) == 0)
            memset(bytes + at, 0, sizeof *stamp);
}

/* This opens the file that is running, even if another has since taken its name. */
bool digest_program(uint64_t *digest, const commit_stamp *stamp)
{
    FILE *file = fopen("/proc/self/exe", "rb");
    if (!file)
        return false;
    struct stat found;
    size_t size = fstat(fileno(file), &found) == 0 ? (size_t)found.st_size : 0;
    char *bytes = allocate(size, 1);
    bool whole = size > 0 && fread(bytes, 1, size, file) == size;
    fclose(file);
    blank_notes(bytes, size);
    if (stamp)
        blank_stamp(bytes, size, stamp);
    *digest = XXH3_64bits_withSeed(bytes, size, *digest);
    free(bytes);
    return whole;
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
