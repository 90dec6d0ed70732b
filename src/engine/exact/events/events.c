/* The event-driven method, for a periodic box with no force. See docs/engines.md.
 *
 * Budgets have no memory, so each step draws them afresh from (seed, step) and keeps nothing from
 * the step before. The particles, in any order, are then all that a restart needs. */
#include <stdlib.h>

#include "base/status.h"
#include "engine/exact/events/schedule.h"
#include "engine/exact/methods.h"
#include "model/hard_start.h"

typedef struct {
    schedule schedule;
    uint32_t *place_of_id;
    step_draws draws;
    collision_log log;
} event_driven;

static void destroy(void *self)
{
    event_driven *e = self;
    free(e->schedule.flights);
    free(e->schedule.events);
    free(e->schedule.images);
    free(e->schedule.species);
    free(e->schedule.flight_of_id);
    free(e->schedule.queue.nodes);
    cells_close(&e->schedule.cells);
    free(e->place_of_id);
    free(e);
}

static shsd_status create(const world *w, const engine_settings *settings, void **self,
                          shsd_error *error)
{
    (void)settings;
    if (has_hard_core(w))
        TRY(check_no_overlaps(w, error));

    event_driven *e = *self = calloc(1, sizeof *e);
    if (!e)
        return OUT_OF_MEMORY(error);
    schedule *s = &e->schedule;
    s->flights = aligned_alloc(sizeof *s->flights, w->count * sizeof *s->flights);
    s->events = calloc(w->count, sizeof *s->events);
    s->images = calloc(w->count, sizeof *s->images);
    s->species = calloc(w->count, sizeof *s->species);
    s->flight_of_id = calloc(w->count, sizeof *s->flight_of_id);
    s->queue = (event_queue){w->count, calloc(2 * w->count, sizeof *s->queue.nodes)};
    e->place_of_id = calloc(w->count, sizeof *e->place_of_id);
    if (!s->flights || !s->events || !s->images || !s->species || !s->flight_of_id ||
        !s->queue.nodes || !e->place_of_id ||
        !cells_open(&s->cells, &w->box, w->law.range, w->count))
        return OUT_OF_MEMORY(error);
    return SHSD_OK;
}

/* Orders the flights by cell, to keep neighbours together in memory, and by id within a cell. */
static void order_flights(event_driven *e, const world *w)
{
    linked_cells *cells = &e->schedule.cells;
    for (uint32_t k = 0; k < w->count; k++)
        e->place_of_id[w->particles[k].id] = k;
    cells_empty(cells);
    for (size_t id = 0; id < w->count; id++) {
        uint32_t k = e->place_of_id[id];
        cells_insert(cells, cells_locate(cells, w->particles[k].position), k);
    }
    next_event *p = e->schedule.events;
    for (size_t cell = 0; cell < cells->count; cell++)
        for (uint32_t k = cells->head[cell]; k != NOBODY; k = cells->next[k])
            p++->particle = k;
}

static void begin_flights(event_driven *e, const world *w)
{
    schedule *s = &e->schedule;
    order_flights(e, w);
    cells_empty(&s->cells);
    for (uint32_t i = 0; i < w->count; i++) {
        const particle *p = &w->particles[s->events[i].particle];
        s->flights[i] = flight_begin(w, p, &e->draws);
        s->images[i] = 0;
        s->species[i] = (uint8_t)species_of(w, p);
        s->flight_of_id[p->id] = i;
        s->events[i].cell = cells_locate(&s->cells, p->position);
        cells_insert(&s->cells, s->events[i].cell, i);
    }
}

static void process_event(event_driven *e, world *w, uint32_t i)
{
    schedule *s = &e->schedule;
    const next_event p = s->events[i];
    if (p.crossing_time < p.collision.time) {
        w->particles[p.particle].image[p.crossing_axis] += (uint32_t)cross_into_next_cell(s, i);
        return;
    }
    if (s->flights[p.partner].label == p.partner_label) {
        encounter two = encounter_of(s, i);
        *log_slot(&e->log) = collide_flights(w, s->dt, &two, p.collision, &e->draws);
        log_commit(&e->log);
        predict_again(s, p.partner, p.collision.time);
    }
    predict_again(s, i, p.collision.time);
}

static shsd_status step(void *self, world *w, double dt, const collision_sink *sink,
                        shsd_error *error)
{
    (void)error;
    event_driven *e = self;
    schedule *s = &e->schedule;
    s->world = w;
    s->dt = dt;
    e->log.sink = sink;
    e->draws = draws_for_step(w);

    begin_flights(e, w);
    predict_all(s);
    while (queue_first(&s->queue).time < dt)
        process_event(e, w, (uint32_t)queue_first(&s->queue).index);
    for (size_t i = 0; i < w->count; i++)
        flight_end(w, dt, &s->flights[i], &w->particles[s->events[i].particle]);
    log_flush(&e->log);
    return SHSD_OK;
}

const engine_type exact_by_events = {create, step, destroy, .takes = WITH_SPECIES | WITH_BONDS};
