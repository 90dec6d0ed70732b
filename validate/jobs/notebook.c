/* A file is written in place. One that a kill or a power cut leaves unfinished fails its checksum,
 * and is replaced when its job has run again; a temporary file would be left for ever. */
#include "validate/jobs/notebook.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/status.h"

static const uint64_t MAGIC = 0x6b726f7764736873U; /* "shsdwork" */
static const uint64_t FORMAT = 1;

/* Words of eight bytes, the lowest first, and their running checksum. */
typedef struct {
    FILE *file;
    fingerprint sum;
} page;

typedef union {
    double number;
    uint64_t word;
} bits;

static void put(page *p, uint64_t word)
{
    unsigned char bytes[8];
    for (int k = 0; k < 8; k++)
        bytes[k] = (unsigned char)(word >> 8 * k);
    fwrite(bytes, 1, sizeof bytes, p->file);
    p->sum = with_word(p->sum, word);
}

static uint64_t get(page *p)
{
    unsigned char bytes[8];
    uint64_t word = 0;
    if (feof(p->file) || ferror(p->file) || fread(bytes, sizeof bytes, 1, p->file) != 1)
        return 0;
    for (int k = 0; k < 8; k++)
        word |= (uint64_t)bytes[k] << 8 * k;
    p->sum = with_word(p->sum, word);
    return word;
}

/* The seed is part of every job's name. */
notebook notebook_open(laboratory *lab, const char *folder)
{
    fingerprint run = with_inputs(with_word(0, lab->settings.tier), &lab->state);
    if (add_program(&run) && add_libraries(&run))
        return (notebook){arena_format(&lab->memory, "%s", folder), run};
    warn_of_lost_work(&lab->settings, "this build cannot be identified through /proc/self");
    return (notebook){0};
}

static fingerprint name_of(const notebook *n, const job *j)
{
    return with_word(with_text(n->run, j->booking->experiment.key), j->seed);
}

static const char *path_of(arena *a, const notebook *n, const job *j)
{
    return arena_format(a, "%s/%016" PRIx64 ".chain", n->folder, name_of(n, j));
}

static bool write_page(page *p, fingerprint name, const job *j)
{
    put(p, MAGIC);
    put(p, FORMAT);
    put(p, name);
    put(p, j->value_count);
    put(p, (bits){j->seconds}.word);
    for (size_t k = 0; k < j->value_count; k++)
        put(p, (bits){j->values[k]}.word);
    put(p, p->sum);
    return !ferror(p->file);
}

static bool read_page(page *p, fingerprint name, job *j)
{
    if (get(p) != MAGIC || get(p) != FORMAT || get(p) != name || get(p) != j->value_count)
        return false;
    j->seconds = (bits){.word = get(p)}.number;
    for (size_t k = 0; k < j->value_count; k++)
        j->values[k] = (bits){.word = get(p)}.number;
    fingerprint sum = p->sum;
    return get(p) == sum && !feof(p->file) && !ferror(p->file) && getc(p->file) == EOF;
}

shsd_status notebook_write(const notebook *n, const job *j, shsd_error *error)
{
    if (!n->folder)
        return SHSD_OK;
    arena a = {0};
    const char *path = path_of(&a, n, j);
    mkdir(n->folder, 0777); /* each time, since another run may have ended and removed it */
    unlink(path);
    page p = {.file = fopen(path, "wb")};
    bool whole = p.file && write_page(&p, name_of(n, j), j);
    if (p.file && fclose(p.file) != 0)
        whole = false;
    if (!whole) {
        explain(error, "cannot write in '%.300s': %s", n->folder, strerror(errno));
        unlink(path);
    }
    arena_release(&a);
    return whole ? SHSD_OK : SHSD_IO_ERROR;
}

bool notebook_read(const notebook *n, job *j)
{
    arena a = {0};
    page p = {.file = n->folder ? fopen(path_of(&a, n, j), "rb") : NULL};
    arena_release(&a);
    if (!p.file)
        return false;
    bool whole = read_page(&p, name_of(n, j), j);
    fclose(p.file);
    return whole;
}

bool notebook_erase(const notebook *n, const job *jobs, size_t count)
{
    if (!n->folder)
        return false;
    arena a = {0};
    for (size_t k = 0; k < count; k++)
        unlink(path_of(&a, n, &jobs[k]));
    arena_release(&a);
    return rmdir(n->folder) != 0 && (errno == ENOTEMPTY || errno == EEXIST);
}
