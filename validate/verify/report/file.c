#include "validate/verify/report/file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/status.h"

/* Unlike mkstemp(), this gives the usual permissions. On failure errno says why. */
static bool open_temporary(output_file *file)
{
    const char *slash = strrchr(file->path, '/');
    int folder_length = slash ? (int)(slash + 1 - file->path) : 0;
    for (int attempt = 0; attempt < 1000; attempt++) {
        file->temporary = arena_format(&file->memory, "%.*s.shsd-%ld-%d.tmp", folder_length,
                                       file->path, (long)getpid(), attempt);
        file->stream = fopen(file->temporary, "wx");
        if (file->stream || errno != EEXIST)
            break;
    }
    return file->stream != NULL;
}

static shsd_status give_up(output_file *file, int cause, shsd_error *error)
{
    explain(error, "cannot write '%s': %s", file->path, strerror(cause));
    arena_release(&file->memory);
    return SHSD_IO_ERROR;
}

shsd_status output_open(output_file *file, const char *folder, const char *name, shsd_error *error)
{
    *file = (output_file){0};
    file->path = folder ? arena_format(&file->memory, "%s/%s", folder, name)
                        : arena_format(&file->memory, "%s", name);
    return open_temporary(file) ? SHSD_OK : give_up(file, errno, error);
}

/* Zero, or the errno of the failure. Some file systems report a full disk only at fsync(). */
static int close_stream(FILE *stream)
{
    int cause = 0;
    if (fflush(stream) != 0 || ferror(stream) || (fsync(fileno(stream)) != 0 && errno != EINVAL))
        cause = errno ? errno : EIO;
    if (fclose(stream) != 0 && !cause)
        cause = errno;
    return cause;
}

shsd_status output_commit(output_file *file, shsd_error *error)
{
    int cause = close_stream(file->stream);
    if (!cause && rename(file->temporary, file->path) != 0)
        cause = errno;
    if (cause) {
        unlink(file->temporary);
        return give_up(file, cause, error);
    }
    arena_release(&file->memory);
    return SHSD_OK;
}

void output_discard(output_file *file)
{
    fclose(file->stream);
    unlink(file->temporary);
    arena_release(&file->memory);
}

shsd_status output_finish(output_file *file, shsd_status written, shsd_error *error)
{
    if (written == SHSD_OK)
        return output_commit(file, error);
    output_discard(file);
    return written;
}

/* `path` ends in a slash. Zero, or the errno of the failure. */
static int make_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        int cause = mkdir(path, 0777) == 0 || errno == EEXIST ? 0 : errno;
        *slash = '/';
        if (cause)
            return cause;
    }
    return 0;
}

shsd_status folder_create(const char *folder, shsd_error *error)
{
    if (!*folder)
        return FAIL(error, SHSD_BAD_INPUT, "the output folder needs a name, such as 'results'");
    output_file trial = {0};
    char *path = arena_format(&trial.memory, "%s/", folder);
    trial.path = path;
    int cause = make_folders(path);
    if (!cause && open_temporary(&trial)) {
        output_discard(&trial);
        return SHSD_OK;
    }
    cause = cause ? cause : errno;
    arena_release(&trial.memory);
    bool disk = cause == ENOSPC || cause == EDQUOT || cause == EIO;
    return FAIL(error, disk ? SHSD_IO_ERROR : SHSD_BAD_INPUT,
                "cannot use '%.380s' for output: %s; name a folder that you can write to", folder,
                strerror(cause));
}
