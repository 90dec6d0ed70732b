#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "base/status.h"
#include "io/checkpoint/archive.h"

static uint64_t read_word(archive_reader *in)
{
    uint64_t word = 0;
    for (int byte = 0; byte < WORD_BYTES; byte++) {
        int c = getc_unlocked(in->file);
        in->malformed |= c == EOF;
        word |= (uint64_t)(c & 0xff) << 8 * byte;
    }
    return word;
}

uint64_t take_word(archive_reader *in)
{
    in->malformed |= in->left == 0;
    if (in->malformed)
        return 0;
    uint64_t word = read_word(in);
    in->checksum = checksum_add(in->checksum, word);
    in->left--;
    return word;
}

void take_words(archive_reader *in, void *words, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        uint64_t word = take_word(in);
        memcpy((char *)words + k * WORD_BYTES, &word, WORD_BYTES);
    }
}

void take_text(archive_reader *in, char *text, size_t size)
{
    uint64_t length = take_word(in), word = 0;
    in->malformed |= length >= size;
    size_t k = 0;
    for (; k < length && !in->malformed; k++) {
        word = k % WORD_BYTES ? word >> 8 : take_word(in);
        text[k] = (char)(word & 0xff);
    }
    text[k] = 0;
}

static shsd_status refuse(const archive_reader *in, const char *fault, shsd_error *error)
{
    return FAIL(error, SHSD_BAD_INPUT, "the checkpoint '%.300s' %s; use another copy of it",
                in->path, fault);
}

static shsd_status read_heading(archive_reader *in, shsd_error *error)
{
    char magic[WORD_BYTES];
    size_t found = fread(magic, 1, sizeof magic, in->file);
    if (memcmp(magic, ARCHIVE_MAGIC, found) != 0)
        return FAIL(error, SHSD_BAD_INPUT, "'%.300s' is not a checkpoint", in->path);
    uint64_t format = in->format = in->checksum = read_word(in);
    if (in->malformed)
        return refuse(in, "is cut short", error);
    if (format > ARCHIVE_FORMAT)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the checkpoint '%.300s' has format %" PRIu64
                    ", and this version reads up to %d: use a newer shsd",
                    in->path, format, ARCHIVE_FORMAT);
    return SHSD_OK;
}

static shsd_status scan_section(archive_reader *in, off_t size, archive_entry *entry,
                                shsd_error *error)
{
    uint64_t words = in->left = read_word(in);
    if (in->malformed || words >= (uint64_t)(size - ftello(in->file)) / WORD_BYTES)
        return refuse(in, "is cut short", error);
    take_text(in, entry->name, sizeof entry->name);
    entry->start = ftello(in->file);
    entry->words = in->left;
    while (in->left > 0 && !in->malformed)
        take_word(in);
    in->checksum = checksum_add(in->checksum, words);
    if (read_word(in) != in->checksum || in->malformed)
        return refuse(in, "has been altered: its checksum is wrong", error);
    return SHSD_OK;
}

shsd_status archive_open(archive_reader *in, const char *path, shsd_error *error)
{
    *in = (archive_reader){.path = path};
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return FAIL(error, SHSD_BAD_INPUT, "'%.300s' is not a checkpoint, nor any file", path);
    in->file = fopen(path, "rb");
    if (!in->file || fstat(fileno(in->file), &status) != 0) {
        char reason[128] = "";
        strerror_r(errno, reason, sizeof reason);
        return FAIL(error, SHSD_BAD_INPUT, "cannot read the checkpoint '%.300s': %s", path, reason);
    }
    TRY(read_heading(in, error));
    do {
        if (in->count == MOST_SECTIONS)
            return refuse(in, "has too many sections", error);
        TRY(scan_section(in, status.st_size, &in->entries[in->count], error));
    } while (strcmp(in->entries[in->count++].name, "end") != 0);
    return getc(in->file) == EOF ? SHSD_OK : refuse(in, "has been altered: it is too long", error);
}

void archive_close(archive_reader *in)
{
    if (in->file)
        fclose(in->file);
    in->file = NULL;
}

bool archive_find(archive_reader *in, const char *name)
{
    snprintf(in->section, sizeof in->section, "%s", name);
    in->left = 0;
    for (const archive_entry *e = in->entries; e < in->entries + in->count; e++)
        if (strcmp(e->name, name) == 0) {
            in->malformed |= fseeko(in->file, e->start, SEEK_SET) != 0;
            in->left = e->words;
            return true;
        }
    return false;
}
