/* A file is written in place. One that a kill or a power cut leaves unfinished fails its checksum,
 * and is replaced when its job has run again; a temporary file would be left for ever. */
#include "validate/jobs/cache.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/random.h"
#include "validate/jobs/digest.h"

static const uint64_t MAGIC = 0x6b726f7764736873U; /* "shsdwork" */
static const uint64_t FORMAT = 1;

/* Words of eight bytes, the lowest first, and their running checksum. */
typedef struct {
    FILE *file;
    uint64_t sum;
} word_file;

typedef union {
    double number;
    uint64_t word;
} bits;

/* The step of the format's names and checksums. A change in any one word changes the result. */
static uint64_t mix_in(uint64_t sum, uint64_t word)
{
    return mix_bits((sum + 0x9e3779b97f4a7c15U) ^ word);
}

static void put(word_file *p, uint64_t word)
{
    unsigned char bytes[8];
    for (int k = 0; k < 8; k++)
        bytes[k] = (unsigned char)(word >> 8 * k);
    fwrite(bytes, 1, sizeof bytes, p->file);
    p->sum = mix_in(p->sum, word);
}

static uint64_t get(word_file *p)
{
    unsigned char bytes[8];
    uint64_t word = 0;
    if (feof(p->file) || ferror(p->file) || fread(bytes, sizeof bytes, 1, p->file) != 1)
        return 0;
    for (int k = 0; k < 8; k++)
        word |= (uint64_t)bytes[k] << 8 * k;
    p->sum = mix_in(p->sum, word);
    return word;
}

static void warn_once(cache *c, const char *why)
{
    if (c->warn)
        c->warn("warning: %s; if this run is interrupted, its work will be lost", why);
    c->warn = NULL;
}

/* The seed is part of every job's name. */
cache cache_open(workload *w, const char *folder)
{
    cache c = {.run = mix_in(digest_inputs(&w->settings), w->settings.tier),
               .warn = w->settings.tell};
    if (!digest_program(&c.run, w->settings.commit) || !digest_libraries(&c.run))
        warn_once(&c, "this build cannot be identified through /proc/self");
    else if (folder)
        c.folder = arena_format(&w->memory, "%s", folder);
    return c;
}

static uint64_t name_of(const cache *c, const job *j)
{
    uint64_t name = c->run;
    const char *key = j->dataset->experiment.key;
    do
        name = mix_in(name, (unsigned char)*key);
    while (*key++);
    return mix_in(name, j->seed);
}

static const char *path_of(arena *a, const cache *c, const job *j)
{
    return arena_format(a, "%s/%016" PRIx64 ".chain", c->folder, name_of(c, j));
}

static bool write_job(word_file *p, uint64_t name, const job *j)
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

static bool read_job(word_file *p, uint64_t name, job *j)
{
    if (get(p) != MAGIC || get(p) != FORMAT || get(p) != name || get(p) != j->value_count)
        return false;
    j->seconds = (bits){.word = get(p)}.number;
    for (size_t k = 0; k < j->value_count; k++)
        j->values[k] = (bits){.word = get(p)}.number;
    uint64_t sum = p->sum;
    return get(p) == sum && !feof(p->file) && !ferror(p->file) && getc(p->file) == EOF;
}

void cache_write(cache *c, const job *j)
{
    if (!c->folder)
        return;
    arena a = {0};
    const char *path = path_of(&a, c, j);
    mkdir(c->folder, 0777); /* each time, since another run may have ended and removed it */
    unlink(path);
    word_file p = {.file = fopen(path, "wb")};
    bool whole = p.file && write_job(&p, name_of(c, j), j);
    if (p.file && fclose(p.file) != 0)
        whole = false;
    if (!whole) {
        warn_once(c, arena_format(&a, "cannot write in '%s': %s", c->folder, strerror(errno)));
        unlink(path);
    }
    arena_release(&a);
}

bool cache_read(const cache *c, job *j)
{
    arena a = {0};
    word_file p = {.file = c->folder ? fopen(path_of(&a, c, j), "rb") : NULL};
    arena_release(&a);
    if (!p.file)
        return false;
    bool whole = read_job(&p, name_of(c, j), j);
    fclose(p.file);
    return whole;
}

bool cache_erase(const cache *c, const job *jobs, size_t count)
{
    if (!c->folder)
        return false;
    arena a = {0};
    for (size_t k = 0; k < count; k++)
        unlink(path_of(&a, c, &jobs[k]));
    arena_release(&a);
    return rmdir(c->folder) != 0 && (errno == ENOTEMPTY || errno == EEXIST);
}
