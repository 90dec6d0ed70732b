#include "io/checkpoint/solids.h"

#include "base/status.h"
#include "io/checkpoint/sections.h"

void put_solids(archive_writer *out, const solids *s)
{
    if (!s)
        return;
    archive_section(out, "obstacles");
    put_word(out, s->count);
    for (const account *a = s->received; a < s->received + s->count; a++) {
        put_sums(out, a->momentum, 3);
        put_sums(out, &a->energy, 1);
    }
    archive_section(out, "shapes");
    for (const solid *one = s->each; one < s->each + s->count; one++) {
        if (!one->sampled)
            continue;
        put_vec(out, sampled_shape_cells(one->sampled, &s->box));
        put_words(out, one->sampled->coefficients, sampled_shape_count(one->sampled));
    }
}

static shsd_status take_shape(archive_reader *in, const box *b, sampled_shape **shape,
                              shsd_error *error)
{
    vec cells = take_vec(in);
    bool sound = true;
    for (int axis = 0; axis < 3; axis++)
        sound &= cells.at[axis] >= FEWEST_SHAPE_CELLS && cells.at[axis] == floor(cells.at[axis]);
    TRY(archive_check(
        in, sound && samples_needed(b, cells) <= fmin(MOST_SHAPE_SAMPLES, (double)in->left),
        error));
    sampled_shape *s = *shape = sampled_shape_create(b, cells);
    if (!s)
        return OUT_OF_MEMORY(error);
    take_words(in, s->coefficients, sampled_shape_count(s));
    for (size_t n = 0; n < sampled_shape_count(s); n++)
        sound &= is_within(s->coefficients[n], -1e31, 1e31);
    sampled_shape_bound(s, b);
    return archive_check(in, sound && s->slope < 10, error); /* a distance has a slope of 1 */
}

shsd_status take_shapes(archive_reader *in, const box *b, sampled_shape **shapes, size_t count,
                        shsd_error *error)
{
    archive_find(in, "shapes");
    for (size_t k = 0; k < count; k++)
        TRY(take_shape(in, b, &shapes[k], error));
    return SHSD_OK;
}

shsd_status take_solid_accounts(archive_reader *in, solids *s, shsd_error *error)
{
    if (!s)
        return SHSD_OK;
    archive_find(in, "obstacles");
    TRY(archive_check(in, take_word(in) == s->count, error));
    for (account *a = s->received; a < s->received + s->count; a++) {
        take_sums(in, a->momentum, 3);
        take_sums(in, &a->energy, 1);
    }
    return archive_check(in, true, error);
}
