/* The profiles along y, as central moments of the particles in each slab, and with each collision
 * shared among the slabs that its line crosses. */
#include "validate/cases/common/twins.h"

/* A slab's columns, per volume: sums of 1, m, m v, m v^2, m v v_y and m v^2 v_y, what is handed
 * over, and the number of each species. */
enum { ONE, MASS, V, VV = V + 3, V_VY, VV_VY = V_VY + 3, MOMENTUM, ENERGY = MOMENTUM + 3, SPECIES };

enum { DENSITY, VELOCITY, TEMPERATURE = VELOCITY + 3, FLUX, QUANTITIES = FLUX + 4 };
static const char *const KEYS[QUANTITIES] = {"density",     "velocity_x",  "velocity_y",
                                             "velocity_z",  "temperature", "pressure_xy",
                                             "pressure_yy", "pressure_zy", "heat_flux"};

enum { WHOLE, KINETIC, COLLISIONAL, PARTS };
static const char *const ENDINGS[PARTS] = {"", "_kinetic", "_collisional"};

TWIN_FIGURE(CHANNEL, "channel",
            "Profiles between sliding walls of two temperatures, under a force.", "y / D", "value");

typedef struct {
    int quantity, part;
} field;

static int parts_of(int quantity)
{
    return quantity < FLUX ? 1 : PARTS;
}

static double field_of(const double *m, const void *context)
{
    const field *f = context;
    double n = m[ONE];
    vec u = vec_scale(1 / m[MASS], vec_of(m[V], m[V + 1], m[V + 2]));
    if (f->quantity < FLUX)
        return (const double[]){n, u.x, u.y, u.z,
                                (m[VV] - m[MASS] * vec_square(u)) / (3 * n)}[f->quantity];
    int a = f->quantity - FLUX;
    double carried = 0, handed = m[MOMENTUM + a];
    if (a < 3) {
        carried = m[V_VY + a] - m[V + a] * u.y;
    } else { /* the sum of (v - u)^2 (v - u)_y / 2, and the energy as the flow sees it */
        carried = (m[VV_VY] - u.y * m[VV]) / 2 + m[MASS] * vec_square(u) * u.y;
        for (int b = 0; b < 3; b++) {
            carried -= u.at[b] * m[V_VY + b];
            handed -= u.at[b] * m[MOMENTUM + b];
        }
    }
    return (f->part != COLLISIONAL) * carried + (f->part != KINETIC) * handed;
}

static void add_particle(const recording *r, size_t id, double *row, vec v, double volume)
{
    double weight = r->mass[id] / volume;
    row[ONE] += 1 / volume;
    row[SPECIES + recorded_species(r, id)] += 1 / volume;
    row[MASS] += weight;
    for (int a = 0; a < 3; a++) {
        row[V + a] += weight * v.at[a];
        row[V_VY + a] += weight * v.at[a] * v.y;
    }
    row[VV] += weight * vec_square(v);
    row[VV_VY] += weight * vec_square(v) * v.y;
}

static double clamped(double y, double low, double high)
{
    return fmin(high, fmax(low, y));
}

static void add_collision(const recording *r, double *row, const collision *e, double low,
                          double high, double weight)
{
    double crossed = 0;
    for (int image = -2; image <= 2; image++) {
        double y = e->position.y + image * r->side.y;
        crossed += clamped(y, low, high) - clamped(y - e->separation.y, low, high);
    }
    double mass = colliding_mass(r, e, 0);
    vec before = vec_sub(e->velocities[0], vec_scale(1 / mass, e->impulse));
    for (int a = 0; a < 3; a++)
        row[MOMENTUM + a] += weight * crossed * e->impulse.at[a];
    row[ENERGY] +=
        weight * crossed * mass * (vec_square(e->velocities[0]) - vec_square(before)) / 2;
}

/* Where the fast engine freezes its collisions, between walls, a particle is seen at a random
 * moment of the next of its four flights. These runs' walls are specular, and their force is along
 * them. */
static double moment_seen(const recording *r, const snapshot *frame)
{
    if (r->options->engine != ENGINE_FAST || !r->options->walls)
        return 0;
    random_stream stream = random_open(r->seed, RANDOM_PROFILES, frame - r->from_start, 0);
    return r->dt / 4 * random_uniform(&stream);
}

static void add_particles(const recording *r, const snapshot *frame, double low, double high,
                          double *row)
{
    double moment = moment_seen(r, frame), volume = r->side.x * r->side.z * (high - low);
    for (size_t i = 0; i < r->count; i++) {
        vec v = vec_add(frame->velocity[i], vec_scale(moment, r->options->force));
        double y = frame->position[i].y + moment * v.y, wall = clamped(y, 0, r->side.y);
        if (y != wall) {
            y = 2 * wall - y;
            v.y = -v.y;
        }
        if (y >= low && y < high)
            add_particle(r, i, row, v, volume);
    }
}

static batched sample_slab(const recording *r, double low, double high)
{
    size_t stride = steps_between_samples(r, 0.1);
    double volume = r->side.x * r->side.z * (high - low), time = (double)stride * r->dt;
    batched rows = batched_open(r, r->steps / stride, SPECIES + MOST_SPECIES);
    for (size_t n = 0; n < rows.rows; n++) {
        const snapshot *end = &r->frames[(n + 1) * stride];
        double *row = batched_row(&rows, n);
        add_particles(r, end, low, high, row);
        for (const snapshot *step = end + 1 - stride; step <= end; step++)
            for (size_t e = 0; e < step->collision_count; e++)
                add_collision(r, row, &step->collisions[e], low, high, 1 / (volume * time));
    }
    return rows;
}

static void work_out(const recording *r)
{
    int slabs = r->options->slabs ? (int)r->options->slabs : (int)lround(2 * r->side.y);
    double width = r->side.y / slabs;
    for (int slab = 0; slab < slabs; slab++) {
        batched rows = sample_slab(r, slab * width, (slab + 1) * width);
        for (int quantity = 0; quantity < QUANTITIES; quantity++)
            for (int part = 0; part < parts_of(quantity); part++)
                put_point(r, arena_format(r->memory, "%s%s", KEYS[quantity], ENDINGS[part]),
                          (slab + 0.5) * width,
                          batched_function(&rows, field_of, &(field){quantity, part}));
        for (size_t a = 0; a < r->species.count; a++)
            put_point(r, arena_format(r->memory, "density_%s", r->species.name[a]),
                      (slab + 0.5) * width, batched_mean(&rows, SPECIES + a));
    }
}

static printout judge(vcase *c, const char *label, twin_run run)
{
    also_measure(&run.options, "profiles");
    run.work_out = work_out;
    printout p = run_twin(c, label, run);
    const char *keys = *run.options.species ? "density_A density_B density_C" : "";
    for (int quantity = 0; quantity < QUANTITIES; quantity++)
        for (int part = 0; part < parts_of(quantity); part++)
            keys = text(c, "%s %s%s", keys, KEYS[quantity], ENDINGS[part]);
    expect_twin_curves(c, &p, keys, ROUNDING);
    return p;
}

CASE(reference_run_profiles, "reference/run-profiles",
     "The profiles that a run prints follow from its particles and collisions by their "
     "definitions, in a channel and in a moving periodic box.")
{
    printout channel = judge(c, "channel",
                             (twin_run){{.phi = 0.6,
                                         .chi = 1.3,
                                         .box = vec_of(3.2, 5.3, 4.1),
                                         .temperature = 1.5,
                                         .walls = SURFACE_THERMAL,
                                         .lower_wall_velocity = vec_of(-0.7, 0, 0.3),
                                         .upper_wall_velocity = vec_of(1.1, 0, -0.5),
                                         .lower_wall_temperature = 0.8,
                                         .upper_wall_temperature = 1.9,
                                         .force = vec_of(0.1, -0.05, 0.07),
                                         .engine = ENGINE_EXACT,
                                         .dt = 0.04},
                                        .warmup = 100,
                                        .steps = 700});
    judge(c, "periodic box, resumed",
          (twin_run){{.phi = 0.6,
                      .chi = 1.3,
                      .box = vec_of(4.1, 4.6, 3.2),
                      .temperature = 0.7,
                      .boost = vec_of(0.6, -0.9, 0.4),
                      .dt = 0.05,
                      .slabs = 7,
                      .sample_every = 0.16},
                     .warmup = 20,
                     .steps = 300,
                     .resumed_at = 100});
    judge(c, "mixture with long bonds",
          (twin_run){{TWIN_MIXTURE, .phi = 0.6, .chi = 1.3, .box = vec_of(4.1, 3.8, 4.6),
                      .temperature = 0.7, .boost = vec_of(0.6, -0.9, 0.4), .dt = 0.04, .slabs = 7},
                     .warmup = 20,
                     .steps = 300,
                     .resumed_at = 100});
    judge(c, "frozen flights",
          (twin_run){{.phi = 0.6,
                      .chi = 1.3,
                      .box = vec_of(4.1, 4.6, 3.2),
                      .temperature = 1.3,
                      .walls = SURFACE_SPECULAR,
                      .force = vec_of(0.3, 0, -0.2),
                      .dt = 0.08,
                      .slabs = 5},
                     .warmup = 10,
                     .steps = 100});

    static const char *const shown[] = {"density", "velocity_x", "temperature", "pressure_xy"};
    static const char *const symbols[] = {"n", "u_x", "kT", "P_xy"};
    for (int k = 0; k < COUNT(shown); k++)
        draw_twins(c, &CHANNEL, POINTS(symbols[k], k + 1), &channel, shown[k]);
}
