/* Sites and their bond order as docs/potentials.md defines them, from all pairs and with GSL's
 * spherical harmonics, in a box that is part crystal and part fluid. */
#include <complex.h>
#include <gsl/gsl_sf_legendre.h>

#include "validate/cases/common/twins.h"

enum { Q6, SOLID, OCCUPANCY, VARIANCE, SHARES };
enum { DEGREE = 6 };

TWIN_FIGURE(OCCUPANCIES, "occupancy", "The shares of the sites that hold 1, 2, … particles.",
            "occupancy", "share");

typedef struct {
    vec centre;
    double members;
    double complex q[DEGREE + 1]; /* summed over its bonds; the negative orders follow from these */
} site;

static double distance_between(const recording *r, vec a, vec b)
{
    return vec_norm(nearest_image(r, a, b));
}

/* The most crowded particle within the radius of each. */
static size_t *leaders_of(const recording *r, const vec *position, double radius)
{
    double *crowding = arena_allocate(r->memory, r->count, sizeof *crowding);
    size_t *leader = arena_allocate(r->memory, r->count, sizeof *leader);
    for (size_t i = 0; i < r->count; i++)
        for (size_t j = 0; j < r->count; j++)
            if (j != i)
                crowding[i] += fmax(0, radius * radius -
                                           pow(distance_between(r, position[i], position[j]), 2));
    for (size_t i = 0; i < r->count; i++) {
        double most = -1;
        for (size_t j = 0; j < r->count; j++)
            if (crowding[j] > most && distance_between(r, position[i], position[j]) < radius) {
                most = crowding[j];
                leader[i] = j;
            }
    }
    return leader;
}

static site *find_sites(const recording *r, const vec *position, size_t *count)
{
    size_t *leader = leaders_of(r, position, r->options->site_radius);
    for (size_t i = 0; i < r->count; i++)
        while (leader[i] != leader[leader[i]])
            leader[i] = leader[leader[i]];
    site *sites = NULL;
    for (size_t head = 0; head < r->count; head++) {
        if (leader[head] != head)
            continue;
        site *s = APPEND(r->memory, sites, *count);
        for (size_t i = 0; i < r->count; i++)
            if (leader[i] == head) {
                s->centre = vec_add(s->centre, nearest_image(r, position[i], position[head]));
                s->members++;
            }
        s->centre = vec_add(position[head], vec_scale(1 / s->members, s->centre));
    }
    return sites;
}

static void add_bond(site *s, vec direction)
{
    for (int m = 0; m <= DEGREE; m++)
        s->q[m] += gsl_sf_legendre_sphPlm(DEGREE, m, direction.z / vec_norm(direction)) *
                   cexp(I * m * atan2(direction.y, direction.x));
}

static double product(const site *a, const site *b)
{
    double sum = 0;
    for (int m = 0; m <= DEGREE; m++)
        sum += (m ? 2 : 1) * creal(a->q[m] * conj(b->q[m]));
    return sum;
}

static bool is_solid(const recording *r, const site *sites, size_t count, const site *s,
                     double reach)
{
    int alike = 0;
    for (const site *other = sites; other < sites + count; other++)
        alike += other != s && distance_between(r, s->centre, other->centre) < reach &&
                 product(s, other) > 0.7 * sqrt(product(s, s) * product(other, other));
    return alike >= 6;
}

static void add_order(const recording *r, site *sites, size_t count, double *row)
{
    double reach = 1.42 * cbrt(r->volume / (double)count), bonds = 0;
    site all = {0};
    for (site *s = sites; s < sites + count; s++) {
        for (const site *other = sites; other < sites + count; other++)
            if (other != s && distance_between(r, s->centre, other->centre) < reach) {
                add_bond(s, nearest_image(r, other->centre, s->centre));
                bonds++;
            }
        for (int m = 0; m <= DEGREE; m++)
            all.q[m] += s->q[m];
    }
    row[Q6] += sqrt(4 * M_PI / (2 * DEGREE + 1) * product(&all, &all)) / bonds;
    for (const site *s = sites; s < sites + count; s++)
        row[SOLID] += is_solid(r, sites, count, s, reach) * s->members / (double)r->count;
}

static void work_out(const recording *r)
{
    double within = (double)r->count / r->volume * 4 * M_PI / 3 * pow(r->options->site_radius, 3);
    size_t stride = steps_between_samples(r, 0), fullest = (size_t)ceil(2 * within) + 4;
    batched rows = batched_open(r, r->steps / stride, SHARES + fullest);
    for (size_t n = 0; n < rows.rows; n++) {
        size_t count = 0;
        site *sites = find_sites(r, r->frames[(n + 1) * stride].position, &count);
        double *row = batched_row(&rows, n), mean = (double)r->count / (double)count;
        row[OCCUPANCY] += mean;
        row[VARIANCE] -= mean * mean;
        for (const site *s = sites; s < sites + count; s++) {
            row[VARIANCE] += s->members * s->members / (double)count;
            row[SHARES - 1 + (size_t)fmin(s->members, (double)fullest)] += 1 / (double)count;
        }
        add_order(r, sites, count, row);
    }
    put_number(r, "q6", batched_mean(&rows, Q6));
    put_number(r, "solid_fraction", batched_mean(&rows, SOLID));
    put_number(r, "site_occupancy", batched_mean(&rows, OCCUPANCY));
    put_number(r, "site_occupancy_variance", batched_mean(&rows, VARIANCE));
    for (size_t k = 0; k < fullest; k++)
        put_point(r, "occupancy_distribution", (double)k + 1, batched_mean(&rows, SHARES + k));
}

CASE(reference_run_crystal, "reference/run-crystal",
     "The bond order and the occupancies that a run prints follow from their definitions, in a "
     "cluster crystal beside its fluid.")
{
    twin_run run = {{.density = 12 / (1.5 * 1.5 * 1.5),
                     .chi = 5,
                     .box = vec_of(4.5, 4.5, 7.5),
                     .start = "fcc",
                     .per_site = 3,
                     .crystal_fraction = 0.6,
                     .temperature = 1.4,
                     .dt = 0.01,
                     .measure = "crystal",
                     .site_radius = 0.55,
                     .sample_every = 0.04},
                    .warmup = 10,
                    .steps = 48,
                    .work_out = work_out};
    printout p = run_twin(c, "slab of crystal", run);
    twin_tolerance allowed = {
        0.01, "single precision can move a particle to another site, or a site across a threshold",
        true};
    expect_twin_numbers(c, &p, "q6 solid_fraction site_occupancy site_occupancy_variance", allowed);
    expect_twin_curves(c, &p, "occupancy_distribution", allowed);
    draw_twins(c, &OCCUPANCIES, POINTS(NULL, 1), &p, "occupancy_distribution");
}
