/* A greedy search: each pair that is still missing begins a combination, whose other factors are
 * then changed one at a time for as long as that covers more. */
#include "validate/cases/common/covering.h"

#include "base/random.h"

enum { ATTEMPTS = 2 };

typedef struct {
    const covering_problem *problem;
    random_stream stream;
    bool covered[MOST_FACTORS][MOST_LEVELS][MOST_FACTORS][MOST_LEVELS];
    int pinned[2]; /* the factors of the pair that is to be covered */
} search;

static bool allows(const search *s, const combination *k)
{
    return s->problem->allows(k, s->problem->context);
}

static bool is_pinned(const search *s, int factor)
{
    return factor == s->pinned[0] || factor == s->pinned[1];
}

/* How many more pairs it would cover; and if `take` is set, it does. */
static size_t gain_of(search *s, const combination *k, bool take)
{
    size_t gain = 0;
    for (int a = 0; a < (k->level[0] ? 1 : s->problem->factors); a++)
        for (int b = a + 1; b < s->problem->factors; b++) {
            bool *covered = &s->covered[a][k->level[a]][b][k->level[b]];
            gain += !*covered;
            *covered |= take;
        }
    return gain;
}

/* Makes it allowed, by moving at most `changes` factors, from `first` on, off their defaults. */
/* NOLINTNEXTLINE(misc-no-recursion): it goes COMPANIONS deep at most */
static bool complete(const search *s, combination *k, int first, int changes)
{
    if (allows(s, k))
        return true;
    for (int f = first; changes > 0 && f < s->problem->factors; f++) {
        if (is_pinned(s, f))
            continue;
        for (k->level[f] = 1; k->level[f] < s->problem->levels[f]; k->level[f]++)
            if (complete(s, k, f + 1, changes - 1))
                return true;
        k->level[f] = 0;
    }
    return false;
}

/* Changes that gain nothing are kept too, since they can open the way to one that does. */
static combination improved(search *s, combination k)
{
    const covering_problem *p = s->problem;
    size_t gain = gain_of(s, &k, false);
    for (int move = 0; move < p->factors * MOST_LEVELS; move++) {
        int f = 1 + (int)random_below(&s->stream, (uint32_t)p->factors - 1);
        combination other = k;
        other.level[f] = (int)random_below(&s->stream, (uint32_t)p->levels[f]);
        if (is_pinned(s, f) || other.level[f] == k.level[f])
            continue;
        size_t other_gain = gain_of(s, &other, false);
        if (other_gain >= gain && allows(s, &other)) {
            k = other;
            gain = other_gain;
        }
    }
    return k;
}

static combination best_from(search *s, combination start)
{
    combination best = start;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        combination k = improved(s, start);
        if (gain_of(s, &k, false) > gain_of(s, &best, false))
            best = k;
    }
    return best;
}

static void cover_factors(search *s, int a, int b, arena *memory, covering *all)
{
    s->pinned[0] = a;
    s->pinned[1] = b;
    for (int i = 0; i < s->problem->levels[a]; i++)
        for (int j = 0; j < s->problem->levels[b]; j++) {
            combination k = {0};
            k.level[a] = i;
            k.level[b] = j;
            if (s->covered[a][i][b][j] || !complete(s, &k, 1, COMPANIONS))
                continue;
            k = *APPEND(memory, all->each, all->count) = best_from(s, k);
            all->pairs += gain_of(s, &k, true);
        }
}

/* Factors with many levels should come early, since their pairs set the number of combinations. */
covering cover_pairs(arena *memory, const covering_problem *problem)
{
    search s = {problem, .stream = random_open(problem->seed, RANDOM_TEST, 0, 0)};
    covering all = {0};
    for (int a = 1; a <= problem->factors; a++) {
        int first = a % problem->factors; /* the kind of test comes last */
        for (int b = first + 1; b < problem->factors; b++)
            cover_factors(&s, first, b, memory, &all);
    }
    return all;
}
