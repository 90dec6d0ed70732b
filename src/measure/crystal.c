/* How well the sites are ordered, and how many particles share one. */

#include "measure/bond_order.h"
#include "measure/observers.h"
#include "measure/sites.h"

enum { SITE_RADIUS }; /* settings */
/* Clusters of the linear core lie about D apart, and single particles seldom come this close. */
static const double USUAL_SITE_RADIUS = 0.6;

enum { MOST_SHARED = 1000000 };

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    double radius = observer_setting(o, SITE_RADIUS, USUAL_SITE_RADIUS);
    double half = box_shortest_side(&w->box) / 2;
    if (radius > half)
        return REFUSE_SETTING(o, SITE_RADIUS, error,
                              "%g is beyond half the box: it can be at most %g", radius, half);
    if (w->team && w->count > MOST_SHARED)
        return FAIL(error, SHSD_BAD_INPUT,
                    "it gives every rank a copy of all the particles, so on several ranks it takes "
                    "at most %d",
                    MOST_SHARED);

    double in_reach = world_density(w) * 4 * M_PI / 3 * radius * radius * radius;
    o->width = COLUMN_OCCUPANCY_SHARES + (size_t)fmin(ceil(2 * in_reach) + 4, (double)w->count);
    observer_pace(o, w, 0.5);
    return SHSD_OK;
}

static void count_occupancies(observer *o, const site_list *sites, size_t particles)
{
    double count = (double)sites->centres.count, mean = (double)particles / count;
    size_t fullest = o->width - COLUMN_OCCUPANCY_SHARES;
    o->row[COLUMN_OCCUPANCY] = mean;
    for (size_t s = 0; s < sites->centres.count; s++) {
        size_t held = sites->occupancy[s];
        o->row[COLUMN_OCCUPANCY_VARIANCE] += ((double)held - mean) * ((double)held - mean);
        o->row[COLUMN_OCCUPANCY_SHARES + (held < fullest ? held : fullest) - 1]++;
    }
    for (size_t column = COLUMN_OCCUPANCY_VARIANCE; column < o->width; column++)
        o->row[column] /= count;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    site_list sites;
    bond_order order = {0};
    shsd_status status = sites_find(w, o->plan.values[SITE_RADIUS], &sites, error);
    if (status == SHSD_OK) {
        count_occupancies(o, &sites, w->count);
        status = bond_order_of(&sites, &order, error);
    }
    o->row[COLUMN_Q6] = order.q6;
    o->row[COLUMN_SOLID_FRACTION] = order.solid_fraction;
    sites_close(&sites);
    return team_agree(w->team, status, error);
}

static void report(const observer *o, shsd_results *results)
{
    static const char *const names[COLUMN_OCCUPANCY_SHARES] = {
        [COLUMN_Q6] = "q6",
        [COLUMN_SOLID_FRACTION] = "solid_fraction",
        [COLUMN_OCCUPANCY] = "site_occupancy",
        [COLUMN_OCCUPANCY_VARIANCE] = "site_occupancy_variance"};
    for (size_t column = 0; column < COLUMN_OCCUPANCY_SHARES; column++)
        results_number(results, mean_of(o, column), "%s", names[column]);

    results_curve(results, "occupancy", "share", "occupancy_distribution");
    for (size_t column = COLUMN_OCCUPANCY_SHARES; column < o->width; column++) {
        double occupancy = (double)(column - COLUMN_OCCUPANCY_SHARES) + 1;
        shsd_estimate *share = results_point(results, occupancy, mean_of(o, column));
        share->reliable &= share->value != 0; /* to have seen none says nothing of the scatter */
    }
}

const observer_type crystal_observer = {.name = "crystal",
                                        .needs = NEEDS_EQUILIBRIUM,
                                        .settings = {"site_radius"},
                                        .create = create,
                                        .sample = sample,
                                        .report = report};
