/* The results of one section of the benchmark, for a person and as JSON. */
#ifndef CLI_BENCH_TABLE_H
#define CLI_BENCH_TABLE_H

#include <jansson.h>
#include <stdio.h>

#include "cli/bench/rounds.h"
#include "validate/verify/memory.h"

typedef struct {
    const char *name;
    size_t particles; /* 0 if it has none */
    double dt;        /* 0 if it takes no time steps */
    shsd_estimate cost;
    const char *against; /* NULL, or the row whose cost divides this one's in `ratio` */
    shsd_estimate ratio;
} bench_row;

typedef struct {
    const char *name;
    shsd_estimate measured;
    bound_kind kind;
    double bound;
} bench_target;

typedef struct {
    arena *memory; /* holds all that follows */
    const char *name, *title;
    const char *unit; /* of the costs */
    bench_row *rows;
    bench_target *targets;
    const char **notes;
    size_t row_count, target_count, note_count;
} bench_table;

void table_add_row(bench_table *t, bench_row row);
void table_add_target(bench_table *t, bench_target target);
void table_add_note(bench_table *t, const char *note);

void table_print(const bench_table *t, FILE *out);

/* A new reference; NULL if memory ran out. */
json_t *table_json(const bench_table *t);

#endif
