/* The parts of a checkpoint. Each writer stands beside its reader, in the file of that name. */
#ifndef IO_CHECKPOINT_SECTIONS_H
#define IO_CHECKPOINT_SECTIONS_H

#include "io/checkpoint/archive.h"
#include "measure/observer.h"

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

/* table.c. A built-in shape has no points, and taking none leaves *u alone. */
void put_points(archive_writer *out, const potential *u);
shsd_status take_points(archive_reader *in, potential *u, shsd_error *error);
void put_table(archive_writer *out, const potential *u);
shsd_status take_table(archive_reader *in, potential *u, shsd_error *error);

/* world.c. take_world() gives a world with only what its start decided: the size, the temperature,
 * and the beads' mass and displaced volume; and the step. take_state() fills in one that has been
 * set up. */
void put_world(archive_writer *out, const world *w, double dt, const balance *first);
shsd_status take_world(archive_reader *in, world *w, double *dt, shsd_error *error);
shsd_status take_state(archive_reader *in, world *w, balance *first, shsd_error *error);
void put_notes(archive_writer *out, const note_list *notes);
shsd_status take_notes(archive_reader *in, note_list *notes, shsd_error *error);

/* mixture.c. take_mixture() adds to the world of take_world(): the species, with only the tables
 * in their laws, and the bonds, with no index. */
void put_mixture(archive_writer *out, const world *w);
shsd_status take_mixture(archive_reader *in, world *w, shsd_error *error);

/* particles.c */
enum { PARTICLE_WORDS = 8 };
shsd_status put_particles(archive_writer *out, const world *w, shsd_error *error);
shsd_status take_particles(archive_reader *in, world *w, shsd_error *error);

/* observers.c. The stored settings replace those of the plan, which needs its type and name. */
void put_observer(archive_writer *out, observer *o, const world *w);
const char *stored_observer_name(const archive_entry *section); /* NULL if it holds none */
shsd_status take_observer_plan(archive_reader *in, observer_plan *plan, shsd_error *error);
shsd_status take_observer(archive_reader *in, observer *o, const world *w, shsd_error *error);

/* Moves to the section "KIND NAME". */
bool find_observer_section(archive_reader *in, const char *kind, const observer_plan *plan);

/* format_1.c: the same from a file of format 1 */
shsd_status take_plan_of_format_1(archive_reader *in, observer_plan *plan, shsd_error *error);
shsd_status take_fields_of_format_1(archive_reader *in, observer *o, shsd_error *error);

#endif
