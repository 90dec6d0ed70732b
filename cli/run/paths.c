#include "cli/run/paths.h"

#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/status.h"
#include "io/checkpoint/archive.h"

const char *folder_of(arena *a, const char *path)
{
    return arena_format(a, "%s", dirname(arena_format(a, "%s", path)));
}

const char *full_path(arena *a, const char *path)
{
    const char *rest = ""; /* the part that does not exist yet */
    char *found = NULL;
    while (!(found = realpath(path, NULL)) && strcmp(path, ".") != 0 && strcmp(path, "/") != 0) {
        rest = arena_format(a, "/%s%s", basename(arena_format(a, "%s", path)), rest);
        path = folder_of(a, path);
    }
    const char *start = found ? found : path;
    const char *full = arena_format(a, "%s%s", *rest && !strcmp(start, "/") ? "" : start, rest);
    free(found);
    return full;
}

bool same_path(arena *a, const char *one, const char *other)
{
    return *one && *other && strcmp(full_path(a, one), full_path(a, other)) == 0;
}

const char *path_seen_from(arena *a, const char *origin, const char *path)
{
    if (!*path)
        return "";
    const char *from = full_path(a, origin), *to = full_path(a, path);
    size_t shared = 0;
    for (size_t k = 0; from[k] && from[k] == to[k]; k++)
        if (from[k] == '/')
            shared = k + 1;
    if (shared <= 1) /* another tree altogether, which will not move with this one */
        return to;
    to += shared;
    for (const char *slash = from + shared; (slash = strchr(slash, '/')); slash++)
        to = arena_format(a, "../%s", to);
    return to;
}

const char *path_seen_here(arena *a, const char *origin, const char *path)
{
    if (!*path || *path == '/')
        return path;
    return full_path(a, arena_format(a, "%s/%s", folder_of(a, full_path(a, origin)), path));
}

shsd_status set_path(char field[OPTION_TEXT], const char *path, shsd_error *error)
{
    if (snprintf(field, OPTION_TEXT, "%s", path) < OPTION_TEXT)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT, "the path '%.200s...' is over the limit of %d bytes", path,
                OPTION_TEXT - 1);
}

bool has_contents(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0;
}

uint64_t file_digest(const char *path, FILE *copy)
{
    FILE *file = has_contents(path) ? fopen(path, "rb") : NULL;
    if (!file)
        return 0;
    uint64_t digest = 0, word = 0, bytes = 0;
    for (int c = 0; (c = getc_unlocked(file)) != EOF;) {
        word = word << 8 | (uint64_t)c;
        if (++bytes % WORD_BYTES == 0)
            digest = checksum_add(digest, word);
        if (copy)
            putc_unlocked(c, copy);
    }
    digest = ferror(file) ? 0 : checksum_add(checksum_add(digest, word), bytes);
    fclose(file);
    return digest;
}
