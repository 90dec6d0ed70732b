#include "io/checkpoint/table.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "io/checkpoint/sections.h"

table_points table_points_of(const potential *u)
{
    const monotone_spline *s = u->table;
    return (table_points){s->pieces + s->continued, s->count + 1 - s->continued};
}

uint64_t table_digest(const potential *u)
{
    table_points points = table_points_of(u);
    uint64_t digest = 0;
    for (size_t k = 0; k < points.count; k++) {
        uint64_t bits[2];
        memcpy(bits, (double[]){points.at[k].start + 0.0, points.at[k].value + 0.0}, sizeof bits);
        digest = checksum_add(checksum_add(digest, bits[0]), bits[1]);
    }
    return digest;
}

uint64_t tables_digest(const world *w)
{
    if (w->species.count == 0)
        return w->law.potential.table ? table_digest(&w->law.potential) : 0;
    uint64_t digest = 0;
    for (size_t k = 0; k < w->species.count * w->species.count; k++)
        if (w->species.laws[k].potential.table)
            digest += checksum_add(k, table_digest(&w->species.laws[k].potential));
    return digest;
}

shsd_status table_copy(const potential *u, potential *copy, shsd_error *error)
{
    table_points points = table_points_of(u);
    double *r = calloc(2 * points.count, sizeof *r);
    if (!r)
        return OUT_OF_MEMORY(error);
    for (size_t k = 0; k < points.count; k++) {
        r[k] = points.at[k].start;
        r[points.count + k] = points.at[k].value;
    }
    shsd_status status = potential_tabulate(r, r + points.count, points.count, copy, error);
    free(r);
    return status;
}

void put_points(archive_writer *out, const potential *u)
{
    table_points points = u->table ? table_points_of(u) : (table_points){0};
    put_word(out, points.count);
    for (size_t k = 0; k < points.count; k++)
        put_real(out, points.at[k].start);
    for (size_t k = 0; k < points.count; k++)
        put_real(out, points.at[k].value);
}

shsd_status take_points(archive_reader *in, potential *u, shsd_error *error)
{
    uint64_t count = take_word(in);
    TRY(archive_check(in, count <= in->left / 2, error));
    if (count == 0)
        return SHSD_OK;
    double *r = calloc(2 * count, sizeof *r);
    if (!r)
        return OUT_OF_MEMORY(error);
    take_words(in, r, 2 * count);
    shsd_status status = potential_tabulate(r, r + count, count, u, error);
    free(r);
    return status;
}

void put_table(archive_writer *out, const potential *u)
{
    if (u->shape != POTENTIAL_TABLE)
        return;
    archive_section(out, "potential");
    put_points(out, u);
}

shsd_status take_table(archive_reader *in, potential *u, shsd_error *error)
{
    return archive_find(in, "potential") ? take_points(in, u, error) : SHSD_OK;
}
