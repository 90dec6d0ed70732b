/* Few combinations of some factors' levels, among which every pair of levels occurs. */
#ifndef CASES_COVERING_H
#define CASES_COVERING_H

#include <stdbool.h>
#include <stdint.h>

#include "validate/verify/memory.h"

enum { MOST_FACTORS = 20, MOST_LEVELS = 8 };

typedef struct {
    int level[MOST_FACTORS];
} combination;

/* Level 0 of each factor is its default. The first factor chooses the kind of test: a combination
 * in which it is not 0 covers only the pairs that it is in. */
typedef struct {
    int factors, levels[MOST_FACTORS];
    bool (*allows)(const combination *k, void *context);
    void *context;
    uint64_t seed;
} covering_problem;

typedef struct {
    combination *each;
    size_t count, pairs;
} covering;

/* A pair is left out only if no combination that has it is allowed, of those with at most
 * COMPANIONS other factors off their defaults. */
enum { COMPANIONS = 2 };
covering cover_pairs(arena *memory, const covering_problem *problem);

#endif
