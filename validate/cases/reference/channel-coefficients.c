/* The observer of a channel is shown frames and collisions that follow a known law of transport,
 * with what a real channel adds: slip, layers at the walls, and heating. Nothing is random. */
#include "config/observers.h"
#include "validate/cases/case.h"
#include "validate/samplers/layout.h"
#include "validate/samplers/program.h"

enum { SLABS = 40, SUBSTEPS = 64, MOST_PER_SLAB = 6 * 80 };
static const double WIDTH = 20, SIDE = 16, SLAB = 0.5, LAYERS = 2.5, SLIP = 0.3;

/* The coefficient is 0.8 n^a kT^b. With a or b alone, it tests the reported n or kT alone. */
typedef struct {
    double a, b;
} power_law;

static const power_law laws[] = {{0, 0}, {1, 0}, {0, 1}, {1, 0.5}};

typedef struct {
    const char *name, *key;
    shsd_options drive;
    double flux, flux_slope; /* at the centre, along x or of heat; half as much goes along z */
} flow_kind;

static const flow_kind flows[] = {
    {"Poiseuille flow", "shear_viscosity", {.force = {.x = 0.02, .z = 0.01}}, 0, 0.02},
    {"Couette flow", "shear_viscosity", {.upper_wall_velocity = {.x = 2, .z = 1}}, -0.08, 0},
    {"flow under a specular wall",
     "shear_viscosity",
     {.upper_wall = SURFACE_SPECULAR, .force = {.x = 0.01, .z = 0.005}},
     -0.1,
     0.01},
    {"conduction", "thermal_conductivity", {.lower_wall_temperature = 1.3}, 0.012, 0},
};

FIGURE(PROFILES, "profiles",
       "The profiles that the observer is shown, for the law 0.8 n √kT. "
       "They bend where the layers at the walls begin.",
       "y / D", "u_x, or kT in conduction");

static bool conducts(const flow_kind *f)
{
    return f->drive.lower_wall_temperature > 0;
}

static double coefficient_at(power_law law, double n, double kt)
{
    return 0.8 * pow(n, law.a) * pow(kt, law.b);
}

static bool in_layers(double y)
{
    return fabs(y - WIDTH / 2) > WIDTH / 2 - LAYERS;
}

/* A slab holds a multiple of six particles. The middle is thinner than the mean, and uneven. */
static int sextets_in(int slab)
{
    double y = SLAB * (slab + 0.5);
    return in_layers(y) ? 40 + 30 * (slab % 2) : 38 + (int)round(4 * pow(y / WIDTH, 2));
}

static double density_in(int slab)
{
    return 6 * sextets_in(slab) / (SIDE * SIDE * SLAB);
}

static double heated_kt(double y)
{
    return 1.5 - 0.4 * pow(2 * y / WIDTH - 1, 4);
}

static double flux_at(const flow_kind *f, double y)
{
    return f->flux + f->flux_slope * (y - WIDTH / 2);
}

/* The velocity or kT at the centre of each slab. In the layers the law is wrong by half. */
static void integrate(const flow_kind *f, power_law law, double field[SLABS])
{
    double value = conducts(f) ? 1.2 : SLIP, step = SLAB / SUBSTEPS;
    for (int k = 0; k < SLABS * SUBSTEPS; k++) {
        double y = step * (k + 0.5), kt = conducts(f) ? value : heated_kt(y);
        if (k % SUBSTEPS == SUBSTEPS / 2)
            field[k / SUBSTEPS] = value;
        value -= step * flux_at(f, y) * (in_layers(y) ? 1.5 : 1) /
                 coefficient_at(law, density_in(k / SUBSTEPS), kt);
    }
}

/* Six particles that move along the axes have a velocity and a kT, but no stress or heat flux. One
 * collision across the slab carries the whole flux of a unit of time. */
static void fill_slab(const flow_kind *f, int slab, double field, world *w, collision *event)
{
    double y = SLAB * (slab + 0.5), kt = conducts(f) ? field : heated_kt(y);
    vec direction = vec_of(!conducts(f), 0, 0.5 * !conducts(f));
    for (int k = 0; k < 6 * sextets_in(slab); k++) {
        particle *p = &w->particles[w->held++];
        *p = (particle){.position.y = y, .velocity = vec_scale(field, direction)};
        p->velocity.at[k % 3] += (k % 2 ? 1 : -1) * sqrt(3 * kt);
    }
    double carried = flux_at(f, y) * SIDE * SIDE;
    *event = (collision){.position.y = y + SLAB / 2,
                         .separation.y = SLAB,
                         .impulse = vec_scale(carried, direction),
                         .energy = conducts(f) * carried};
}

static shsd_status show(const flow_kind *f, power_law law, world *w, shsd_results *results,
                        shsd_error *error)
{
    double field[SLABS];
    collision events[SLABS];
    integrate(f, law, field);
    for (int slab = 0; slab < SLABS; slab++)
        fill_slab(f, slab, field[slab], w, &events[slab]);
    observer o;
    observer_plan plan = {&profiles_observer, {.dt = 1}, .sample_time = 1, .values = {SLABS}};
    shsd_status status = observer_open(&o, &plan, w, error);
    if (status == SHSD_OK) {
        plan.type->collisions(&o, events, SLABS);
        status = observer_after_step(&o, w, error);
    }
    if (status == SHSD_OK)
        observer_report(&o, results);
    observer_close(&o);
    return status;
}

static void draw_profile(vcase *c, pen p, const flow_kind *f, power_law law)
{
    double field[SLABS];
    integrate(f, law, field);
    for (int slab = 0; slab < SLABS; slab++)
        draw_value(c, &PROFILES, p, SLAB * (slab + 0.5), field[slab]);
}

static double reported(const shsd_results *results, const char *name)
{
    const result_number *number = results_find_number(results, name);
    return number ? number->estimate.value : NAN;
}

static void judge(vcase *c, const flow_kind *f, power_law law)
{
    shsd_options options = f->drive;
    options.phi = options.chi = 1;
    options.box = vec_of(SIDE, WIDTH, SIDE);
    options.walls = SURFACE_THERMAL;
    world w = *planned_world(c, &options);
    w.particles = scratch(c, (size_t)SLABS * MOST_PER_SLAB, sizeof *w.particles);
    shsd_results *results = scratch(c, 1, sizeof *results);
    keep_results(c, results);
    require(c, show(f, law, &w, results, &c->error));

    double known = coefficient_at(law, reported(results, text(c, "%s_density", f->key)),
                                  reported(results, text(c, "%s_kt", f->key)));
    bool uniform = law.a == 0 && law.b == 0;
    const char *tested = law.a > 0 && law.b == 0   ? "_density"
                         : law.a == 0 && law.b > 0 ? "_kt"
                                                   : "";
    const char *label = text(c, "off the law 0.8 n^%g kT^%g, in %s", law.a, law.b, f->name);
    expect_negligible(
        c, key_check(c, "run", text(c, "%s%s", f->key, tested), label),
        reported(results, f->key) / known - 1, uniform ? 1e-6 : 0.005,
        uniform ? "rounding"
                : "half the variance of the coefficient's logarithm, which spreads by under 0.1");
}

CASE(reference_channel_coefficients, "reference/channel-coefficients",
     "A driven channel reports the viscosity or the conductivity of a known law, and the density "
     "and kT at which it holds, in spite of slip, layers and heating.")
{
    note(c,
         "The profiles are worked out from the law, and shown to the observer as particles and "
         "collisions. Within %g D of a wall the density alternates and the law is wrong by half. "
         "The middle is thinner than the mean, and friction has heated it to kT = 1.5.",
         LAYERS);
    for (int f = 0; f < COUNT(flows); f++) {
        for (int k = 0; k < COUNT(laws); k++)
            judge(c, &flows[f], laws[k]);
        draw_profile(c, LINE(flows[f].name, f + 1), &flows[f], laws[COUNT(laws) - 1]);
    }
}
