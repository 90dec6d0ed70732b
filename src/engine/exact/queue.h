/* The earliest of N times, kept by a knock-out tournament: changing one costs O(log N) at worst.
 * Node k holds the winner of nodes 2k and 2k + 1; the entrants are nodes N ... 2N - 1. */
#ifndef ENGINE_EXACT_QUEUE_H
#define ENGINE_EXACT_QUEUE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    double time;
    size_t entrant;
} queue_node;

typedef struct {
    size_t count;
    queue_node *nodes; /* 2 count of them */
} event_queue;

static inline queue_node queue_first(const event_queue *q)
{
    return q->nodes[1];
}

static inline void queue_play(event_queue *q, size_t node)
{
    const queue_node *pair = &q->nodes[2 * node];
    q->nodes[node] = pair[pair[1].time < pair[0].time];
}

/* Enter every time, then call queue_start(). */
static inline void queue_enter(event_queue *q, size_t entrant, double time)
{
    q->nodes[q->count + entrant] = (queue_node){time, entrant};
}

static inline void queue_start(event_queue *q)
{
    for (size_t node = q->count - 1; node > 0; node--)
        queue_play(q, node);
}

static inline void queue_change(event_queue *q, size_t entrant, double time)
{
    /* The winner is carried up in registers. Ties go to the left, as in queue_play(). */
    queue_enter(q, entrant, time);
    for (size_t node = q->count + entrant; node > 1; node /= 2) {
        queue_node rival = q->nodes[node ^ 1];
        size_t beaten = (rival.time < time) | ((rival.time == time) & node);
        entrant ^= (entrant ^ rival.entrant) & -beaten;
        time = rival.time < time ? rival.time : time;
        q->nodes[node / 2] = (queue_node){time, entrant};
    }
}

#endif
