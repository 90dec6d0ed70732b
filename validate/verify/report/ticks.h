/* Where an axis has its tick marks, and how they read. */
#ifndef REPORT_TICKS_H
#define REPORT_TICKS_H

#include "validate/verify/memory.h"
#include "validate/verify/report/layout.h"

typedef struct {
    double position;
    const char *label; /* NULL for a minor tick */
} tick;

typedef struct {
    tick *at;
    size_t count;
    int widest; /* label, in characters */
} ticks;

/* About `wanted` labelled ticks, at round numbers. */
ticks choose_ticks(arena *a, const axis_layout *axis, double wanted);

/* Of UTF-8 text. */
int character_count(const char *text);

#endif
