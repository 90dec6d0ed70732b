#include "engine/exact/trials/bonds.h"

#include <stdlib.h>

#include "base/portable.h"
#include "engine/exact/trials/interval.h"

bool bond_events_open(bond_events *b, const world *w)
{
    size_t count = w->bonds.count;
    b->queue = (event_queue){count, calloc(2 * count, sizeof *b->queue.nodes)};
    b->each = calloc(count, sizeof *b->each);
    return b->queue.nodes && b->each;
}

void bond_events_close(bond_events *b)
{
    free(b->queue.nodes);
    free(b->each);
}

/* Thinning, under a ceiling that rises with time. The stretch |r - length| grows no faster than the
 * ends move, so once they have gone a distance d the rate is at most stiffness (stretch + d) speed.
 * That takes a few trials for each collision, however stiff the bond is. */
double bond_first_collision(const bond_type *type, vec r, vec v, vec acceleration, double horizon,
                            random_stream *stream)
{
    double speed = vec_norm(v), stretch = fabs(vec_norm(r) - type->length);
    if (!vec_is_zero(acceleration))
        speed += horizon * vec_norm(acceleration);
    for (double time = 0;;) {
        double way = speed * (horizon - time), uniform = random_uniform(stream);
        if (uniform >= type->stiffness * way * (stretch + way / 2))
            return INFINITY; /* since -ln(1 - uniform) is larger still */
        double twice = -2 * portable_log_of_normal(1 - uniform) / type->stiffness;
        double gone = twice / (stretch + sqrt(stretch * stretch + twice));
        time += gone / speed;
        if (!(time < horizon))
            return INFINITY;
        particle then = flown_for((particle){.position = r, .velocity = v}, acceleration, time);
        double ceiling = type->stiffness * (stretch + gone) * speed;
        if (ceiling * random_uniform(stream) < bond_rate(type, then.position, then.velocity))
            return time;
        stretch = fabs(vec_norm(then.position) - type->length);
    }
}

static double predict(interval *t, size_t k)
{
    const bond_set *bonds = &t->world->bonds;
    const listed_bond *b = &t->bonds.each[k];
    uint32_t i = first_of(b->ends), j = second_of(b->ends);
    particle one = partner_now(t, i), other = partner_now(t, j);
    vec apart = vec_of(0, 0, 0);
    if (t->own_accelerations)
        apart = vec_sub(acceleration_of(t, i), acceleration_of(t, j));
    return t->now + bond_first_collision(&bonds->types[bonds->each[k].type],
                                         vec_sub(vec_sub(one.position, other.position), b->offset),
                                         vec_sub(one.velocity, other.velocity), apart,
                                         t->half - t->now, &t->stream);
}

void bonds_predict_all(interval *t)
{
    const world *w = t->world;
    for (size_t k = 0; k < w->bonds.count; k++) {
        const bond *b = &w->bonds.each[k];
        uint32_t i = rows_number_of(&t->list.grid, b->ends[0]),
                 j = rows_number_of(&t->list.grid, b->ends[1]);
        t->bonds.each[k] = (listed_bond){
            pair_of(i, j), bond_image(b, &w->box, &t->bodies[i], &t->bodies[j]).offset};
        queue_set(&t->bonds.queue, k, predict(t, k));
    }
    queue_build(&t->bonds.queue);
}

void bonds_predict(interval *t, uint32_t number)
{
    const index_lists *at = &t->world->bonds.at;
    uint32_t id = t->bodies[number].id;
    for (uint32_t n = 0; n < list_length(at, id); n++) {
        uint32_t k = at->items[at->first[id] + n];
        double time = predict(t, k);
        if (time != queue_time(&t->bonds.queue, k))
            queue_change(&t->bonds.queue, k, time);
    }
}
