/* The processes that share a piece of work. The libraries know nothing of MPI: the program hands
 * them a table of the few operations that they need. NULL is a team of one.
 *
 * All but team_ticket() are collective: every rank must make the same calls in the same order,
 * from one thread at a time. Those that can fail do so on every rank alike. */
#ifndef BASE_TEAM_H
#define BASE_TEAM_H

#include <stddef.h>

#include "base/exact_sum.h"
#include "shsd_base.h"

typedef enum { ADD_EXACT_SUMS, ADD_WORDS, ADD_DOUBLES, LARGEST_DOUBLES } reduction;

/* Bytes that grow as they are written. One starts zeroed. */
typedef struct {
    char *bytes;
    size_t size, room;
    bool failed; /* there was no memory for something that was written */
} byte_buffer;

typedef struct team {
    int rank, size;
    void (*reduce)(void *values, size_t count, reduction kind);
    void (*broadcast)(void *bytes, size_t size, int from);

    /* Word r goes to rank r, and is replaced by the word that rank r sent. */
    void (*transpose)(uint64_t *words);

    /* out[r] goes to rank r; the sizes[r] bytes from each rank r arrive in `in`, end to end. */
    void (*deliver)(const byte_buffer *out, const uint64_t *sizes, char *in);

    uint64_t (*ticket)(void); /* NULL if the ranks cannot share a counter */
} team;

static inline int team_rank(const team *t)
{
    return t ? t->rank : 0;
}

static inline int team_size(const team *t)
{
    return t ? t->size : 1;
}

/* The leader alone prints and writes files. */
static inline bool team_leads(const team *t)
{
    return team_rank(t) == 0;
}

/* Each gives every rank the result over all. Words wrap. Doubles have no fixed order, so they must
 * be such as add exactly: whole numbers, multiples of one power of two, or all zero but one. */
void team_merge(const team *t, exact_sum *sums, size_t count);
void team_add_words(const team *t, uint64_t *words, size_t count);
void team_add(const team *t, double *terms, size_t count);
double team_largest(const team *t, double value);

/* From the leader. */
void team_broadcast(const team *t, void *bytes, size_t size);

/* The status and message of the first rank that failed, if any did. */
shsd_status team_agree(const team *t, shsd_status status, shsd_error *error);

/* Sends out[r] to rank r and empties it. `in` becomes what was received, in the order of ranks. */
shsd_status team_exchange(const team *t, byte_buffer *out, byte_buffer *in, shsd_error *error);

/* `all` becomes the bytes of every rank, in their order. */
shsd_status team_gather(const team *t, const void *mine, size_t size, byte_buffer *all,
                        shsd_error *error);

static inline bool team_has_tickets(const team *t)
{
    return t && t->ticket;
}

/* 0, 1, 2, ... in the order of asking, whoever asks. It needs a team that has tickets. */
static inline uint64_t team_ticket(const team *t)
{
    return t->ticket();
}

/* Collective: an empty buffer for each rank. Free them whether or not it succeeds. */
shsd_status buffers_create(const team *t, byte_buffer **buffers, shsd_error *error);
void buffers_free(const team *t, byte_buffer *buffers);

void buffer_append(byte_buffer *p, const void *bytes, size_t size);
void buffer_close(byte_buffer *p);

#endif
