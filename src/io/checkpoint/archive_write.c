#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/status.h"
#include "io/checkpoint/archive.h"
#include "io/lock.h"

static shsd_status unwritable(const char *path, int cause, shsd_error *error)
{
    char reason[128] = "another run has written to it, and that is left as it is";
    if (cause != EEXIST)
        strerror_r(cause, reason, sizeof reason);
    return FAIL(error, SHSD_IO_ERROR, "cannot write the checkpoint '%.300s': %s", path, reason);
}

static void note_failure(archive_writer *out, bool failed)
{
    if (failed && !out->failure)
        out->failure = errno ? errno : EIO;
}

static void write_word(archive_writer *out, uint64_t word)
{
    for (int byte = 0; byte < WORD_BYTES; byte++)
        note_failure(out, putc_unlocked((int)(word >> 8 * byte & 0xff), out->file) == EOF);
}

/* A mistaken name must not replace a file of another kind, or a device. */
static bool may_replace(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || (S_ISREG(status.st_mode) && status.st_size == 0))
        return true;
    char magic[WORD_BYTES];
    FILE *file = S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    bool ours = file && fread(magic, sizeof magic, 1, file) == 1 &&
                memcmp(magic, ARCHIVE_MAGIC, sizeof magic) == 0;
    if (file)
        fclose(file);
    return ours;
}

/* The name is always the same, so that killed runs leave one file at most. The file is always a new
 * one, so that two runs never write into the same, even on a file system without locks. */
static shsd_status open_partial(archive_writer *out, shsd_error *error)
{
    unlink(out->partial);
    int descriptor = open(out->partial, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    out->file = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
    if (out->file)
        return SHSD_OK;
    int cause = errno;
    if (descriptor >= 0)
        close(descriptor);
    return unwritable(out->path, cause, error);
}

shsd_status archive_create(archive_writer *out, const char *path, shsd_error *error)
{
    *out = (archive_writer){.checksum = ARCHIVE_FORMAT};
    if (!*path || !may_replace(path))
        return FAIL(error, SHSD_BAD_INPUT,
                    "'%.300s' is not a checkpoint, so it is not replaced by one", path);
    out->path = realpath(path, NULL); /* a link stays a link */
    if (!out->path)
        out->path = strdup(path);
    size_t size = out->path ? strlen(out->path) + sizeof ".partial" : 0;
    out->partial = size ? malloc(size) : NULL;
    if (!out->partial)
        return OUT_OF_MEMORY(error);
    snprintf(out->partial, size, "%s.partial", out->path);
    TRY(open_partial(out, error));
    note_failure(out, fputs(ARCHIVE_MAGIC, out->file) == EOF);
    write_word(out, ARCHIVE_FORMAT);
    return SHSD_OK;
}

void put_word(archive_writer *out, uint64_t word)
{
    if (!out->file || out->failure)
        return;
    write_word(out, word);
    out->checksum = checksum_add(out->checksum, word);
    out->words++;
}

void put_words(archive_writer *out, const void *words, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        uint64_t word = 0;
        memcpy(&word, (const char *)words + k * WORD_BYTES, WORD_BYTES);
        put_word(out, word);
    }
}

void put_text(archive_writer *out, const char *text)
{
    size_t length = strlen(text);
    put_word(out, length);
    for (size_t start = 0; start < length; start += WORD_BYTES) {
        uint64_t word = 0;
        for (size_t byte = 0; byte < WORD_BYTES && start + byte < length; byte++)
            word |= (uint64_t)(unsigned char)text[start + byte] << 8 * byte;
        put_word(out, word);
    }
}

/* The length is known only now, so it enters the checksum last. */
static void end_section(archive_writer *out)
{
    note_failure(out, fseeko(out->file, out->section_start, SEEK_SET) != 0);
    write_word(out, out->words);
    note_failure(out, fseeko(out->file, 0, SEEK_END) != 0);
    out->checksum = checksum_add(out->checksum, out->words);
    write_word(out, out->checksum);
}

void archive_section(archive_writer *out, const char *name)
{
    if (!out->file || out->failure)
        return;
    if (out->section_start > 0)
        end_section(out);
    out->section_start = ftello(out->file);
    note_failure(out, out->section_start < 0);
    out->words = 0;
    write_word(out, 0);
    put_text(out, name);
}

/* Makes the new name outlast a loss of power. Not every file system can. */
static void sync_folder_of(char *path)
{
    int folder = open(dirname(path), O_RDONLY | O_CLOEXEC);
    if (folder < 0)
        return;
    fsync(folder);
    close(folder);
}

static void release(archive_writer *out)
{
    if (out->file)
        fclose(out->file);
    free(out->path);
    free(out->partial);
    *out = (archive_writer){0};
}

uint64_t archive_checksum(const char *path)
{
    unsigned char bytes[WORD_BYTES];
    uint64_t word = 0;
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return 0;
    if (lseek(descriptor, -WORD_BYTES, SEEK_END) >= 0 &&
        read(descriptor, bytes, WORD_BYTES) == WORD_BYTES)
        for (int byte = 0; byte < WORD_BYTES; byte++)
            word |= (uint64_t)bytes[byte] << 8 * byte;
    close(descriptor);
    return word;
}

static bool another_has_written(const archive_writer *out, uint64_t checksum)
{
    uint64_t found = archive_checksum(out->path);
    return (found && found != checksum) || !names_descriptor(out->partial, fileno(out->file));
}

shsd_status archive_commit(archive_writer *out, uint64_t *checksum, shsd_error *error)
{
    if (!out->file) {
        release(out);
        return SHSD_OK;
    }
    archive_section(out, "end");
    end_section(out);
    note_failure(out, fflush(out->file) != 0 || (fsync(fileno(out->file)) != 0 && errno != EINVAL));
    if (!out->failure && another_has_written(out, *checksum))
        out->failure = EEXIST;
    note_failure(out, !out->failure && rename(out->partial, out->path) != 0);
    if (out->failure) {
        shsd_status status = unwritable(out->path, out->failure, error);
        archive_discard(out);
        return status;
    }
    *checksum = out->checksum;
    sync_folder_of(out->partial);
    release(out);
    return SHSD_OK;
}

void archive_discard(archive_writer *out)
{
    if (out->file && names_descriptor(out->partial, fileno(out->file)))
        unlink(out->partial);
    release(out);
}
