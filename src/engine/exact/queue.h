/* The earliest of N times, kept in a tournament tree: changing one costs O(log N) at worst.
 * Node k holds the earlier of nodes 2k and 2k + 1; the leaves are nodes N ... 2N - 1. */
#ifndef ENGINE_EXACT_QUEUE_H
#define ENGINE_EXACT_QUEUE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    double time;
    size_t index;
} queue_node;

typedef struct {
    size_t count;
    queue_node *nodes; /* 2 count of them */
} event_queue;

static inline queue_node queue_first(const event_queue *q)
{
    return q->nodes[1];
}

static inline double queue_time(const event_queue *q, size_t index)
{
    return q->nodes[q->count + index].time;
}

static inline void queue_update_node(event_queue *q, size_t node)
{
    const queue_node *two = &q->nodes[2 * node];
    q->nodes[node] = two[two[1].time < two[0].time];
}

/* Set every time, then call queue_build(). */
static inline void queue_set(event_queue *q, size_t index, double time)
{
    q->nodes[q->count + index] = (queue_node){time, index};
}

static inline void queue_build(event_queue *q)
{
    for (size_t node = q->count - 1; node > 0; node--)
        queue_update_node(q, node);
}

static inline void queue_change(event_queue *q, size_t index, double time)
{
    /* The earliest is carried up in registers. Ties go to the left, as in queue_update_node(). */
    queue_set(q, index, time);
    for (size_t node = q->count + index; node > 1; node /= 2) {
        queue_node sibling = q->nodes[node ^ 1];
        size_t later = (sibling.time < time) | ((sibling.time == time) & node);
        index ^= (index ^ sibling.index) & -later;
        time = sibling.time < time ? sibling.time : time;
        q->nodes[node / 2] = (queue_node){time, index};
    }
}

#endif
