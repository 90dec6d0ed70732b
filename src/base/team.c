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

static bool make_room(byte_buffer *p, size_t size)
{
    if (size <= p->room && p->bytes)
        return true;
    size_t room = size + size / 4 + 64;
    char *bytes = realloc(p->bytes, room);
    if (bytes)
        *p = (byte_buffer){bytes, p->size, room, p->failed};
    return bytes != NULL;
}

void buffer_append(byte_buffer *p, const void *bytes, size_t size)
{
    if (!make_room(p, p->size + size)) {
        p->failed = true;
    } else if (size) {
        memcpy(p->bytes + p->size, bytes, size);
        p->size += size;
    }
}

void buffer_close(byte_buffer *p)
{
    free(p->bytes);
    *p = (byte_buffer){0};
}

shsd_status buffers_create(const team *t, byte_buffer **buffers, shsd_error *error)
{
    *buffers = calloc((size_t)team_size(t), sizeof **buffers);
    return team_agree(t, *buffers ? SHSD_OK : OUT_OF_MEMORY(error), error);
}

void buffers_free(const team *t, byte_buffer *buffers)
{
    for (int r = 0; buffers && r < team_size(t); r++)
        buffer_close(&buffers[r]);
    free(buffers);
}

/* The words are kept on the stack, so that no rank can fail before it has told the others. */
enum { MOST_RANKS = 1 << 14 };

static shsd_status exchange(const team *t, const byte_buffer *out, byte_buffer *in,
                            shsd_error *error)
{
    uint64_t sizes[MOST_RANKS];
    if (t->size > MOST_RANKS)
        return FAIL(error, SHSD_BAD_INPUT, "there can be at most %d ranks", MOST_RANKS);
    bool whole = true;
    for (int r = 0; r < t->size; r++) {
        sizes[r] = out[r].size;
        whole &= !out[r].failed;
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

static shsd_status keep(const void *bytes, size_t size, byte_buffer *in, shsd_error *error)
{
    in->size = 0;
    buffer_append(in, bytes, size);
    return in->failed ? OUT_OF_MEMORY(error) : SHSD_OK;
}

shsd_status team_exchange(const team *t, byte_buffer *out, byte_buffer *in, shsd_error *error)
{
    shsd_status status = t             ? exchange(t, out, in, error)
                         : out->failed ? OUT_OF_MEMORY(error)
                                       : keep(out->bytes, out->size, in, error);
    for (int r = 0; r < team_size(t); r++)
        out[r].size = 0;
    return status;
}

shsd_status team_gather(const team *t, const void *mine, size_t size, byte_buffer *all,
                        shsd_error *error)
{
    if (!t)
        return keep(mine, size, all, error);
    byte_buffer *out = NULL;
    shsd_status status = buffers_create(t, &out, error);
    for (int r = 0; out && r < t->size; r++)
        out[r] = (byte_buffer){.bytes = (char *)mine, .size = size};
    if (status == SHSD_OK && out)
        status = exchange(t, out, all, error);
    free(out); /* but not the bytes, which were borrowed */
    return status;
}
