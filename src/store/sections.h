/* The parts of a checkpoint. Each writer stands beside its reader, in the file of that name. */
#ifndef STORE_SECTIONS_H
#define STORE_SECTIONS_H

#include "store/checkpoint.h"

static inline void put_real(archive_writer *out, double x)
{
    put_words(out, &x, 1);
}

static inline double take_real(archive_reader *in)
{
    double x = 0;
    take_words(in, &x, 1);
    return x;
}

static inline void put_vec(archive_writer *out, vec v)
{
    put_words(out, v.at, 3);
}

static inline vec take_vec(archive_reader *in)
{
    vec v;
    take_words(in, v.at, 3);
    return v;
}

/* In two's complement, the low word first. */
__extension__ static inline void put_sums(archive_writer *out, const exact_sum *sums, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        put_word(out, (uint64_t)sums[k].units);
        put_word(out, (uint64_t)((unsigned __int128)sums[k].units >> 64));
    }
}

/* A sum so near the limit that adding to it could overflow is nonsense. */
__extension__ static inline void take_sums(archive_reader *in, exact_sum *sums, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        unsigned __int128 low = take_word(in), high = take_word(in);
        sums[k].units = (__int128)(high << 64 | low);
        in->malformed |= fabs(exact_value(sums[k])) > 0x1p63;
    }
}

/* These two are false for NaN. */
static inline bool is_within(double x, double least, double most)
{
    return x >= least && x <= most;
}

/* The square of a speed must fit in an exact sum. */
static inline bool can_move(const world *w, vec position, vec velocity)
{
    return box_holds(&w->box, position) && vec_norm(velocity) < 1e9;
}

/* settings.c: the fields of `owner` that differ from those of `unset`, by name and as text */
void put_settings(archive_writer *out, const option *table, const void *owner, const void *unset);
shsd_status take_settings(archive_reader *in, const option *table, void *owner, shsd_error *error);

/* table.c */
void put_table(archive_writer *out, const potential *u);
shsd_status take_table(archive_reader *in, potential *u, shsd_error *error);

/* particles.c */
enum { PARTICLE_WORDS = 8 };
shsd_status put_particles(archive_writer *out, const world *w, shsd_error *error);
shsd_status take_particles(archive_reader *in, world *w, shsd_error *error);

/* beads.c */
void put_beads(archive_writer *out, const world *w);
shsd_status take_beads(archive_reader *in, world *w, shsd_error *error);

/* observers.c */
void put_observers(archive_writer *out, shsd_simulation *s);
shsd_status take_observers(archive_reader *in, shsd_simulation *s, shsd_error *error);

#endif
