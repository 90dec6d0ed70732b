#include "base/team.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

void team_merge(const team *t, exact_sum *sums, size_t count)
{
    if (t && count)
        t->reduce(sums, count, ADD_EXACT_SUMS);
}

void team_add_words(const team *t, uint64_t *words, size_t count)
{
    if (t && count)
        t->reduce(words, count, ADD_WORDS);
}

void team_add(const team *t, double *terms, size_t count)
{
    if (t && count)
        t->reduce(terms, count, ADD_DOUBLES);
}

double team_largest(const team *t, double value)
{
    if (t)
        t->reduce(&value, 1, LARGEST_DOUBLES);
    return value;
}

void team_broadcast(const team *t, void *bytes, size_t size)
{
    if (t && size)
        t->broadcast(bytes, size, 0);
}

shsd_status team_agree(const team *t, shsd_status status, shsd_error *error)
{
    if (!t)
        return status;
    int first = t->size - (int)team_largest(t, status == SHSD_OK ? 0 : t->size - t->rank);
    if (first == t->size)
        return status;
    shsd_error reason = first == t->rank && error ? *error : (shsd_error){""};
    shsd_status common = status;
    t->broadcast(&common, sizeof common, first);
    t->broadcast(&reason, sizeof reason, first);
    return FAIL(error, common, "%s", reason.message);
}

static bool make_room(parcel *p, size_t size)
{
    if (size <= p->room && p->bytes)
        return true;
    size_t room = size + size / 4 + 64;
    char *bytes = realloc(p->bytes, room);
    if (bytes)
        *p = (parcel){bytes, p->size, room, p->spoilt};
    return bytes != NULL;
}

void parcel_append(parcel *p, const void *bytes, size_t size)
{
    if (!make_room(p, p->size + size)) {
        p->spoilt = true;
    } else if (size) {
        memcpy(p->bytes + p->size, bytes, size);
        p->size += size;
    }
}

void parcel_close(parcel *p)
{
    free(p->bytes);
    *p = (parcel){0};
}

shsd_status parcels_create(const team *t, parcel **parcels, shsd_error *error)
{
    *parcels = calloc((size_t)team_size(t), sizeof **parcels);
    return team_agree(t, *parcels ? SHSD_OK : OUT_OF_MEMORY(error), error);
}

void parcels_free(const team *t, parcel *parcels)
{
    for (int r = 0; parcels && r < team_size(t); r++)
        parcel_close(&parcels[r]);
    free(parcels);
}

/* The words are kept on the stack, so that no rank can fail before it has told the others. */
enum { MOST_RANKS = 1 << 14 };

static shsd_status exchange(const team *t, const parcel *out, parcel *in, shsd_error *error)
{
    uint64_t sizes[MOST_RANKS];
    if (t->size > MOST_RANKS)
        return FAIL(error, SHSD_BAD_INPUT, "there can be at most %d ranks", MOST_RANKS);
    bool whole = true;
    for (int r = 0; r < t->size; r++) {
        sizes[r] = out[r].size;
        whole &= !out[r].spoilt;
    }
    t->transpose(sizes);
    size_t total = 0;
    for (int r = 0; r < t->size; r++)
        total += sizes[r];
    TRY(team_agree(t, whole && make_room(in, total) ? SHSD_OK : OUT_OF_MEMORY(error), error));
    t->deliver(out, sizes, in->bytes);
    in->size = total;
    return SHSD_OK;
}

static shsd_status keep(const void *bytes, size_t size, parcel *in, shsd_error *error)
{
    in->size = 0;
    parcel_append(in, bytes, size);
    return in->spoilt ? OUT_OF_MEMORY(error) : SHSD_OK;
}

shsd_status team_exchange(const team *t, parcel *out, parcel *in, shsd_error *error)
{
    shsd_status status = t             ? exchange(t, out, in, error)
                         : out->spoilt ? OUT_OF_MEMORY(error)
                                       : keep(out->bytes, out->size, in, error);
    for (int r = 0; r < team_size(t); r++)
        out[r].size = 0;
    return status;
}

shsd_status team_gather(const team *t, const void *mine, size_t size, parcel *all,
                        shsd_error *error)
{
    if (!t)
        return keep(mine, size, all, error);
    parcel *out = NULL;
    shsd_status status = parcels_create(t, &out, error);
    for (int r = 0; out && r < t->size; r++)
        out[r] = (parcel){.bytes = (char *)mine, .size = size};
    if (status == SHSD_OK && out)
        status = exchange(t, out, all, error);
    free(out); /* but not the bytes, which were borrowed */
    return status;
}
