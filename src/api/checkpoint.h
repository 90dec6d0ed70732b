/* A whole simulation in a file. See docs/storage.md, which lists the sections.
 * All of these are collective. The leader writes, and every rank reads. */
#ifndef API_CHECKPOINT_H
#define API_CHECKPOINT_H

#include "api/simulation.h"
#include "io/checkpoint/archive.h"

/* What a caller keeps beside the simulation: the fields of `owner` that `table` describes. */
typedef struct {
    const char *section;
    const option *table;
    void *owner;
} checkpoint_record;

/* `record` may be NULL. A failure leaves an older file as it was. The leader holds the lock of
 * `path`, and its *checksum is that of archive_commit(). */
shsd_status checkpoint_save(shsd_simulation *s, const checkpoint_record *record, const char *path,
                            uint64_t *checksum, shsd_error *error);

/* All that can be known without the particles. It must not be moved. */
typedef struct {
    archive_reader archive;
    shsd_options options; /* as they were given, but for threads and simd */
    potential table;      /* options.tabulated points here, if there is one */
    struct sampled_shape *shapes[MOST_USER_SHAPES]; /* and options.user_shapes here */
    world outline;                                  /* see take_world() */
    double dt;
} checkpoint;

/* Checks the whole file. `path` is borrowed. Call checkpoint_close() in either case. */
shsd_status checkpoint_open(checkpoint *c, const char *path, const team *t, shsd_error *error);
void checkpoint_close(checkpoint *c);

/* Leaves the owner as it is if the file has no such section. */
shsd_status checkpoint_read_record(checkpoint *c, const checkpoint_record *record,
                                   shsd_error *error);

/* Once only. Of c->options, the caller may first set threads and simd. */
shsd_status checkpoint_load(checkpoint *c, shsd_simulation **simulation, shsd_error *error);

#endif
