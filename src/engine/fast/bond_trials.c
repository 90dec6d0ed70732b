#include "engine/fast/bond_trials.h"

#include "base/portable.h"
#include "model/trial.h"

static double positive_part(double x)
{
    return x > 0 ? x : 0;
}

/* The distance falls until the ends pass each other, and then grows. u rises while it falls below
 * the bond's length, and while it grows beyond. */
double bond_time_to_rise(const bond_type *type, vec separation, vec relative, double energy)
{
    double speed_squared = vec_square(relative);
    if (!(speed_squared > 0 && type->stiffness > 0))
        return INFINITY;
    double passing = -vec_dot(separation, relative) / speed_squared;
    double closest_squared = vec_square(vec_add(separation, vec_scale(passing, relative)));
    double distance = vec_norm(separation), strain_squared = 2 * energy / type->stiffness;
    if (passing > 0) {
        double now = positive_part(type->length - distance);
        distance = sqrt(closest_squared);
        double deepest = positive_part(type->length - distance);
        strain_squared += now * now;
        if (strain_squared < deepest * deepest) {
            double r = type->length - sqrt(strain_squared);
            return positive_part(passing -
                                 sqrt(positive_part(r * r - closest_squared) / speed_squared));
        }
        strain_squared -= deepest * deepest;
    }
    double stretch = positive_part(distance - type->length);
    double r = type->length + sqrt(stretch * stretch + strain_squared);
    return positive_part(passing + sqrt(positive_part(r * r - closest_squared) / speed_squared));
}

typedef struct {
    vec separation; /* at the end of the pass */
    vec relative, image_velocity;
} bond_motion;

static inline bond_motion motion_of(const sweep *s, const bond *b, const particle *first,
                                    const particle *second)
{
    box_image image = bond_image(b, &s->world->box, first, second);
    vec separation = vec_sub(vec_sub(first->position, second->position), image.offset);
    vec relative = vec_sub(first->velocity, vec_add(second->velocity, image.velocity));
    return (bond_motion){vec_sub(separation, vec_scale(s->look_back, relative)), relative,
                         image.velocity};
}

/* How long before the end of the pass the ends collide, if they do in its last `time`; or else a
 * negative number. */
static double next_collision(const sweep *s, const bond_type *type, const bond_motion *m,
                             double time, double uniform)
{
    if (uniform >= bond_most_rise(type, m->separation, m->relative, time))
        return -1;
    double energy = -portable_log_of_normal(1 - uniform);
    if (s->frozen)
        return energy < time * bond_rate(type, m->separation, m->relative) ? 0 : -1;
    vec start = vec_sub(m->separation, vec_scale(time, m->relative));
    return time - bond_time_to_rise(type, start, m->relative, energy);
}

/* At frozen positions a collision leaves du/dt negative, so there is no second one. */
bool collide_bond(const bond_pass *pass, uint32_t number, particle *first, particle *second,
                  collision_log *log)
{
    const sweep *s = &pass->sweep;
    const bond *b = &s->world->bonds.each[number];
    double time = s->duration;
    for (uint64_t done = 0;; done++) {
        bond_motion m = motion_of(s, b, first, second);
        time = next_collision(s, &s->world->bonds.types[b->type], &m, time,
                              bond_uniform(pass->key, number, done));
        if (!(time >= 0))
            return done > 0;
        double ago = s->look_back + time;
        particle one = {position_after(first, -ago), first->velocity, .id = 0};
        particle other = {.velocity = vec_add(second->velocity, m.image_velocity)};
        *log_slot(log) =
            collide(RULE_HARD_SPHERE, &law_between(s->world, first, second)->masses, &one, &other,
                    vec_sub(m.separation, vec_scale(time, m.relative)), NULL);
        carry_out(s, log_slot(log), ago, first, second, m.image_velocity);
        log_commit(log);
    }
}

size_t bond_candidates_plainly(const bond_pass *pass, const local_bond *bonds, size_t count,
                               const local_bond **candidates)
{
    const sweep *s = &pass->sweep;
    const particle *particles = s->world->particles;
    size_t found = 0;
    for (const local_bond *b = bonds; b < bonds + count; b++) {
        const bond_type *type = &s->world->bonds.types[b->bond.type];
        bond_motion m = motion_of(s, &b->bond, particles + b->index[0], particles + b->index[1]);
        candidates[found] = b;
        found += bond_uniform(pass->key, b->number, 0) <
                 bond_most_rise(type, m.separation, m.relative, s->duration);
    }
    return found;
}

void collide_local_bonds(const bond_pass *pass, const local_bond *bonds, size_t count,
                         const block_kernels *kernels, collision_log *log)
{
    enum { BATCH = 128 };
    const sweep *s = &pass->sweep;
    for (size_t from = 0; from < count; from += BATCH) {
        const local_bond *candidates[BATCH];
        size_t found = kernels->bond_candidates(
            pass, bonds + from, count - from < BATCH ? count - from : BATCH, candidates);
        for (size_t k = 0; k < found; k++) {
            const uint32_t *index = candidates[k]->index;
            particle *ends[2] = {s->world->particles + index[0], s->world->particles + index[1]};
            if (collide_bond(pass, candidates[k]->number, ends[0], ends[1], log))
                for (int end = 0; end < 2; end++)
                    s->paths[index[end]] = path_of(s->code, ends[end]);
        }
    }
}
