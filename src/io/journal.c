#include "io/journal.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "base/status.h"

enum { BUFFERED = 1 << 16 };
enum { GZIP_WINDOW = MAX_WBITS + 16, MEMORY_LEVEL = 8 }; /* zlib's defaults, with a gzip header */

struct journal {
    int descriptor;
    int failure;    /* errno, if the present entry has met one */
    bool overtaken; /* another process has changed the file, so it is left alone from then on */
    bool compressed;
    z_stream packer; /* if it is compressed */
    journal_mark committed, written;
    size_t waiting;
    char buffer[BUFFERED];
    char path[];
};

/* FNV-1a, but begun at zero so that an empty file's mark is all zeros. Checkpoints keep it, so it
 * must never change. */
static void extend(journal_mark *mark, const char *text, size_t length)
{
    uint64_t sum = mark->checksum;
    for (size_t k = 0; k < length; k++)
        sum = (sum ^ (unsigned char)text[k]) * UINT64_C(0x100000001b3);
    *mark = (journal_mark){mark->bytes + length, sum};
}

static shsd_status failed_to(const char *verb, const char *path, int number, shsd_error *error)
{
    char reason[128] = "";
    strerror_r(number, reason, sizeof reason);
    return FAIL(error, SHSD_IO_ERROR, "cannot %s %.300s: %s", verb, path, reason);
}

/* Two runs that write one file would corrupt it. Where the file system has no locks, put() finds
 * out. */
static bool is_taken(int descriptor)
{
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    return fcntl(descriptor, F_SETLK, &lock) != 0 && (errno == EAGAIN || errno == EACCES);
}

static shsd_status claim(const journal *j, bool emptied, shsd_error *error)
{
    struct stat found;
    if (j->descriptor < 0 || fstat(j->descriptor, &found) != 0)
        return failed_to("write", j->path, errno, error);
    if (!S_ISREG(found.st_mode))
        return SHSD_OK;
    if (is_taken(j->descriptor))
        return FAIL(error, SHSD_BAD_INPUT, "another run is writing %.300s: stop that one first",
                    j->path);
    return emptied && ftruncate(j->descriptor, 0) ? failed_to("write", j->path, errno, error)
                                                  : SHSD_OK;
}

static shsd_status open_with(const char *path, bool compressed, int flags, journal **opened,
                             shsd_error *error)
{
    size_t size = strlen(path) + 1;
    journal *j = calloc(1, sizeof *j + size);
    *opened = NULL;
    if (!j)
        return OUT_OF_MEMORY(error);
    memcpy(j->path, path, size);
    j->compressed = compressed;
    if (compressed && deflateInit2(&j->packer, Z_BEST_SPEED, Z_DEFLATED, GZIP_WINDOW, MEMORY_LEVEL,
                                   Z_DEFAULT_STRATEGY) != Z_OK) {
        free(j);
        return OUT_OF_MEMORY(error);
    }
    j->descriptor = open(path, (flags & ~O_TRUNC) | O_APPEND | O_CLOEXEC, 0666);
    shsd_status status = claim(j, flags & O_TRUNC, error);
    if (status == SHSD_OK)
        *opened = j;
    else
        journal_close(j, NULL);
    return status;
}

shsd_status journal_create(const char *path, bool compressed, journal **j, shsd_error *error)
{
    return open_with(path, compressed, O_WRONLY | O_CREAT | O_TRUNC, j, error);
}

static shsd_status cut_back(journal *j, journal_mark mark, shsd_error *error)
{
    while (j->written.bytes < mark.bytes) {
        uint64_t left = mark.bytes - j->written.bytes;
        ssize_t got = read(j->descriptor, j->buffer, left < BUFFERED ? left : BUFFERED);
        if (got > 0)
            extend(&j->written, j->buffer, (size_t)got);
        else if (got == 0 || errno != EINTR)
            return failed_to("read", j->path, got ? errno : EIO, error);
    }
    if (j->written.checksum != mark.checksum)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s is not the file that this run wrote, or has been altered since: put "
                    "that one back",
                    j->path);
    j->committed = mark;
    return ftruncate(j->descriptor, (off_t)mark.bytes) ? failed_to("write", j->path, errno, error)
                                                       : SHSD_OK;
}

shsd_status journal_resume(const char *path, bool compressed, journal_mark mark, journal **j,
                           shsd_error *error)
{
    struct stat found;
    uint64_t bytes = stat(path, &found) == 0 ? (uint64_t)found.st_size : 0;
    *j = NULL;
    if (bytes < mark.bytes)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s is missing or cut short: this run wrote %ju bytes to it, and there are "
                    "%ju. Put it back as it was",
                    path, (uintmax_t)mark.bytes, (uintmax_t)bytes);
    TRY(open_with(path, compressed, O_RDWR | O_CREAT, j, error));
    shsd_status status = cut_back(*j, mark, error);
    if (status != SHSD_OK) {
        journal_close(*j, NULL);
        *j = NULL;
    }
    return status;
}

static bool is_overtaken(journal *j)
{
    struct stat found;
    j->overtaken |= fstat(j->descriptor, &found) == 0 && S_ISREG(found.st_mode) &&
                    (uint64_t)found.st_size != j->written.bytes;
    return j->overtaken;
}

static shsd_status refuse_overtaken(const journal *j, shsd_error *error)
{
    return FAIL(error, SHSD_IO_ERROR, "another run has changed %.300s", j->path);
}

static void put(journal *j, const char *bytes, size_t length)
{
    while (length > 0 && !j->failure && !is_overtaken(j)) {
        ssize_t done = write(j->descriptor, bytes, length);
        if (done > 0) {
            extend(&j->written, bytes, (size_t)done);
            bytes += done;
            length -= (size_t)done;
        } else if (done == 0 || errno != EINTR) {
            j->failure = done ? errno : EIO;
        }
    }
}

/* Each entry is a gzip member of its own, so the file is whole at every mark. */
static void put_compressed(journal *j, bool ends_entry)
{
    char packed[BUFFERED / 4];
    j->packer.next_in = (Bytef *)j->buffer;
    j->packer.avail_in = (uInt)j->waiting;
    do {
        j->packer.next_out = (Bytef *)packed;
        j->packer.avail_out = sizeof packed;
        deflate(&j->packer, ends_entry ? Z_FINISH : Z_NO_FLUSH);
        put(j, packed, sizeof packed - j->packer.avail_out);
    } while (j->packer.avail_out == 0);
    if (ends_entry)
        deflateReset(&j->packer);
}

static void flush(journal *j, bool ends_entry)
{
    if (j->compressed)
        put_compressed(j, ends_entry);
    else
        put(j, j->buffer, j->waiting);
    j->waiting = 0;
}

void journal_add(journal *j, const char *text, size_t length)
{
    while (length > 0) {
        size_t part = length < BUFFERED - j->waiting ? length : BUFFERED - j->waiting;
        memcpy(j->buffer + j->waiting, text, part);
        j->waiting += part;
        text += part;
        length -= part;
        if (j->waiting == BUFFERED)
            flush(j, false);
    }
}

/* If the file cannot even be cut, the failure stays, and nothing more is added to it. */
void journal_abandon(journal *j)
{
    j->waiting = 0;
    if (j->compressed)
        deflateReset(&j->packer);
    if (is_overtaken(j))
        return;
    j->written = j->committed;
    j->failure = ftruncate(j->descriptor, (off_t)j->committed.bytes) ? errno : 0;
}

shsd_status journal_commit(journal *j, shsd_error *error)
{
    flush(j, true);
    if (j->overtaken)
        return refuse_overtaken(j, error);
    int failure = j->failure;
    if (failure) {
        journal_abandon(j);
        return failed_to("write", j->path, failure, error);
    }
    j->committed = j->written;
    return SHSD_OK;
}

shsd_status journal_sync(journal *j, journal_mark *mark, shsd_error *error)
{
    *mark = j->committed;
    if (is_overtaken(j))
        return refuse_overtaken(j, error);
    bool synced = fsync(j->descriptor) == 0 || errno == EINVAL; /* a pipe has no disk */
    return synced ? SHSD_OK : failed_to("write", j->path, errno, error);
}

shsd_status journal_close(journal *j, shsd_error *error)
{
    if (!j)
        return SHSD_OK;
    bool closed = j->descriptor < 0 || close(j->descriptor) == 0;
    shsd_status status = closed ? SHSD_OK : failed_to("write", j->path, errno, error);
    if (j->compressed)
        deflateEnd(&j->packer);
    free(j);
    return status;
}
