/* A step dt biases a result by a share c dt^2. Each c below is one way in which that happens, and
 * its coefficient is the largest that the runs of docs/choosing.md showed. */
#include "config/time_step.h"

#include "base/portable.h"
#include "config/chains.h"
#include "engine/beads/flight.h"
#include "io/number.h"
#include "model/time_scales.h"

/* A pair that should collide in mid-flight goes on into the potential, and so holds more energy. In
 * a crystal it does so against all its neighbours. A feature of the potential that is thinner than
 * the flight loses its collisions. */
static const double OVERSHOOT = 0.4, CRYSTAL_OVERSHOOT = 0.75, THIN_FEATURE = 0.3;
static const double FREEZING_PACKING = 0.494; /* of hard spheres */

/* The pair then collides from too close. A crowded fluid magnifies that. And collisions that share
 * a particle are taken one cell after another. */
static const double TOO_CLOSE = 1.1, CROWDED = 0.1, OUT_OF_TURN = 0.021;

/* The displacements of the Consistent Boltzmann Algorithm leave an error of first order. */
static const double DISPLACED = 0.4;

/* The fast engine misses a pair that has left the skin of its list, and its blocks go back in time
 * at their faces. Both were fitted from phi = 0.1 to 50, and have a margin of 30%. A block is at
 * least two ranges wide, and holds at least so many particles. */
static const double LEFT_SKIN = 0.023, FACE_CROSSED = 0.037, FACE_OUT_OF_TURN = 0.0019;
static const double FEWEST_IN_BLOCK = 1000;

/* Flights, in ranges at the thermal speed: at frozen positions, and with timed trials, beyond which
 * the fast engine is no faster. */
static const double LONGEST_FLIGHT = 0.1, LONGEST_TIMED_FLIGHT = 0.2;
static const double LONGEST_UNCUT_FLIGHT = 0.25;

/* With timed trials, a step of so many frozen flights has no larger error at the faces of the
 * blocks, and leaves no larger marks on S(k), than one flight. */
static const double FLIGHTS_IN_TIMED_STEP = 5;

/* A bond overshoots as a pair does, by this times the square of the radians in a frozen flight.
 * With timed trials its collisions are out of turn with those of the next bonds, and with those of
 * pairs. They were fitted to ideal chains and to melts, with stiffnesses from 4 to 1000. */
static const double BOND_OVERSHOOT = 0.7, BOND_AMONG_BONDS = 0.01, BOND_AMONG_PAIRS = 0.013;
static const double BOND_AMONG_OTHER_KERNELS = 0.024;

/* What a fluid's collisions are like. A pair collides at force times closing speed. */
typedef struct {
    force_moments moments;
    double speed, rate, force, distance;
    double weight; /* a share lost from the virial, times this, is the share lost from p */
} collision_scales;

/* Bonds take `tension` away from p. */
static collision_scales scales_of(const world *w, double tension)
{
    force_moments m = moments_of(&w->law.potential);
    collision_scales s = {m, sqrt(w->temperature), rough_collision_rate(w), 0, w->law.range, 0};
    if (w->law.kernel == KERNEL_APPROACHING) {
        s.force = w->law.coefficient / s.speed;
        s.weight = 1;
    }
    if (m.dilute_squared > 0) {
        s.force = m.dilute_squared / m.dilute_force;
        s.distance = m.leverage / m.dilute_squared;

        /* With attraction, p is what is left between two larger terms, and may be as low as 1. */
        double virial = sqrt(M_PI) / 6 * rate_from_potential(w, m) * s.distance;
        double excess = virial * fmax(0, 1 - 3 * m.dilute_pull / m.dilute_force);
        s.weight = virial / (1 + fmax(0, excess - tension));
    }
    return s;
}

static double longest_frozen_flight(const world *w, const collision_scales *s)
{
    const force_moments *m = &s->moments;
    double pair_rate = s->force * s->speed, out_of_turn = OUT_OF_TURN * s->rate * s->rate;
    double in_virial = pair_rate * (TOO_CLOSE * s->speed / s->distance + CROWDED * s->rate);
    double c = fmax(out_of_turn, s->weight * (in_virial + out_of_turn));
    if (m->dilute_squared > 0) {
        double overshoot = crowding(w, *m) < FREEZING_PACKING ? OVERSHOOT : CRYSTAL_OVERSHOOT;
        c = fmax(c, w->temperature * overshoot * m->dilute_squared / m->dilute_energy);
        c = fmax(c, w->temperature * THIN_FEATURE * m->dilute_cubed / m->dilute_force);
    }
    return fmin(sqrt(PROMISED_BIAS / c), LONGEST_FLIGHT * w->law.range / s->speed);
}

static uint32_t frozen_flights_of(const engine_settings *method, const world *w)
{
    return method->type->frozen_flights ? method->type->frozen_flights(w) : 1;
}

static double longest_pure_step(const world *w, const engine_settings *method, uint32_t flights,
                                double tension)
{
    collision_scales s = scales_of(w, tension);
    double flight = longest_frozen_flight(w, &s);
    if (method->displacement > 0) {
        double d = method->displacement, virial = 2 * M_PI / 3 * world_density(w) * d * d * d;
        return fmin(flight, PROMISED_BIAS * (1 + 1 / virial) / (DISPLACED * s.rate));
    }
    if (flights == 1)
        return flight;
    double crossings = s.speed / w->law.range;
    double width = fmax(2, portable_cbrt(FEWEST_IN_BLOCK / world_density(w)) / w->law.range);
    double faces = flights ? 0 : (FACE_CROSSED * crossings + FACE_OUT_OF_TURN * s.rate) / width;
    double c = (LEFT_SKIN * crossings + faces) * s.rate * s.weight;
    double step = flights ? flights * flight
                          : fmin(FLIGHTS_IN_TIMED_STEP * flight, LONGEST_TIMED_FLIGHT / crossings);
    return fmin(step, sqrt(PROMISED_BIAS / c));
}

/* How much the pairs disturb a bond, for a particle of the species that they disturb most. */
static double disturbance_by_pairs(const world *w)
{
    double highest = 0;
    for (unsigned a = 0; a < species_kinds(&w->species); a++) {
        double sum = 0;
        for (unsigned b = 0; b < species_kinds(&w->species); b++) {
            world pure = fluid_of_pair(w, a, b);
            double other = rate_from_other_kernels(&pure);
            sum += species_share(w, b) * (BOND_AMONG_PAIRS * (rough_collision_rate(&pure) - other) +
                                          BOND_AMONG_OTHER_KERNELS * other);
        }
        highest = fmax(highest, sum);
    }
    return highest;
}

/* How much the bonds at one particle disturb each other, over what they do in a chain of equal
 * masses. The lighter end takes the greater part of a collision's change in velocity. */
static double bond_coupling(const world *w)
{
    double most_bonds = 2, share = 0.5;
    for (size_t id = 0; id < w->bonds.at.count; id++)
        most_bonds = fmax(most_bonds, list_length(&w->bonds.at, id));
    const uint8_t *of = w->species.of;
    for (const bond *b = w->bonds.each; of && b < w->bonds.each + w->bonds.count; b++) {
        const pair_masses *masses = &species_law(w, of[b->ends[0]], of[b->ends[1]])->masses;
        share = fmax(share, fmax(masses->share[0], masses->share[1]));
    }
    return most_bonds * share;
}

static double longest_bond_step(const world *w, uint32_t flights)
{
    double frequency = fastest_bond_frequency(w), coupled = frequency * bond_coupling(w);
    double c = flights ? BOND_OVERSHOOT * coupled / (flights * flights)
                       : BOND_AMONG_BONDS * coupled + disturbance_by_pairs(w);
    return sqrt(PROMISED_BIAS / (c * frequency));
}

/* Each pair of species gets the step of a fluid of such pairs alone, so that the partial results of
 * a rare species keep the promise too. */
static double longest_step(const world *w, const engine_settings *method)
{
    uint32_t flights = frozen_flights_of(method, w);
    double step = w->bonds.count ? longest_bond_step(w, flights) : INFINITY;
    double tension = (double)w->bonds.count / (double)w->count;
    for (unsigned a = 0; a < species_kinds(&w->species); a++)
        for (unsigned b = a; b < species_kinds(&w->species); b++) {
            world pure = fluid_of_pair(w, a, b);
            if (species_share(w, a) > 0 && species_share(w, b) > 0)
                step = fmin(step, longest_pure_step(&pure, method, flights, tension));
        }
    return step;
}

/* Walls turn the fluid's motion past them into heat. Sliding at a relative speed U, two thermal
 * walls heat a free-molecular gas by U^2 / 12, and a denser fluid by less; one alone does twice
 * that. */
static double expected_temperature(const world *w)
{
    double temperature = fmax(w->temperature, flow_hottest_wall(&w->flow));
    if (!flow_has_walls(&w->flow))
        return temperature;
    const surface *lower = &w->flow.walls[LOWER_WALL], *upper = &w->flow.walls[UPPER_WALL];
    vec middle = vec_scale(0.5, vec_add(lower->velocity, upper->velocity));
    double sliding = vec_square(vec_sub(lower->velocity, upper->velocity));
    bool both = lower->kind == SURFACE_THERMAL && upper->kind == SURFACE_THERMAL;
    double mass = species_mean_mass(&w->species);
    return temperature + mass * vec_square(vec_sub(w->boost, middle)) / 3 +
           mass * sliding / (both ? 12 : 6);
}

/* Two digits are easier to read and to repeat. */
static double rounded_down(double x)
{
    double scale = 1;
    for (int digits = 0; digits < 40 && x * scale < 10; digits++)
        scale *= 10;
    return floor(x * scale * (1 + 1e-12)) / scale;
}

static double step_at(const world *w, const engine_settings *method, double temperature)
{
    world heated = *w;
    heated.temperature = temperature;
    double step = longest_step(&heated, method);
    return rounded_down(w->beads.count ? fmin(step, 0.999 * bead_safe_step(w)) : step);
}

double default_time_step(const world *w, const engine_settings *method)
{
    return step_at(w, method, expected_temperature(w));
}

double default_step_within(const world *w, const engine_settings *method, double time)
{
    double usual = default_time_step(w, method);
    uint32_t flights = frozen_flights_of(method, w);
    if (time >= usual || flights == 1)
        return usual;
    return fmax(time, rounded_down(usual / (flights ? flights : FLIGHTS_IN_TIMED_STEP)));
}

shsd_status count_steps_in(const char *name, double time, double dt, uint64_t *steps,
                           shsd_error *error)
{
    const double most = 1e12;
    if (!(time >= 0))
        return FAIL(error, SHSD_BAD_INPUT, "a %s must be zero or more, not %g", name, time);
    double count = round(time / dt);
    if (count > most)
        return FAIL(error, SHSD_BAD_INPUT,
                    "a %s of %g takes %.3g steps of %g, and the limit is %s steps: give a shorter "
                    "--%s or a longer --dt",
                    name, time, count, dt, format_number(most).text, name);
    *steps = (uint64_t)count;
    return SHSD_OK;
}

/* The fast engine cuts a step whose skin would pass half the range, and its bias then stops
 * growing.
 */
shsd_status check_extrapolation(const world *w, const engine_settings *method, shsd_error *error)
{
    double longest = LONGEST_UNCUT_FLIGHT * w->law.range /
                     sqrt(w->temperature / species_least_mass(&w->species));
    if (!method->type->time_driven)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--engine exact has no time step, and its results are the limit already: leave "
                    "out --extrapolate");
    if (frozen_flights_of(method, w) == 0 && method->dt > longest)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--extrapolate takes a --dt of at most %.2g with --engine fast, whose bias is "
                    "no power of a longer step",
                    rounded_down(longest));
    return SHSD_OK;
}

/* ---- Notes ---- */

void note_doubtful_step(const world *w, const engine_settings *method, note_list *notes)
{
    if (!method->type->time_driven)
        return;
    double usual = default_time_step(w, method);
    uint32_t flights = frozen_flights_of(method, w);
    double in_step = flights ? flights : FLIGHTS_IN_TIMED_STEP;
    if (w->law.potential.shape == POTENTIAL_TABLE &&
        usual / in_step * sqrt(w->temperature) < 5e-4 * w->law.range)
        explain(notes_new(notes),
                "the table is so steep in places that it needs a step as short as %.2g; --engine "
                "exact has no step, and would be much faster",
                usual);
    double per_step = rough_collision_rate(w) * method->dt;
    if (per_step > in_step && method->dt > usual)
        explain(notes_new(notes),
                "--dt %g gives about %.2g collisions per particle per step, which biases the "
                "results; --dt %.2g is a better step",
                method->dt, per_step, usual);
    else if (w->bonds.count && method->dt > 2 * fmax(usual, longest_bond_step(w, flights)))
        explain(notes_new(notes),
                "--dt %g lets bonds stretch far in one step, which biases their length and the "
                "pressure; --dt %.2g is a better step",
                method->dt, usual);
    else if (w->law.potential.largest_force > 0 && method->dt > 3 * usual)
        explain(notes_new(notes),
                "--dt %g lets pairs move far into the potential in one step, which biases the "
                "results; --dt %.2g is a better step",
                method->dt, usual);
}

/* The rule has a margin, so a step that is a little longer still keeps the promise. */
static void note_heating(const world *w, const engine_settings *method, double temperature,
                         note_list *notes)
{
    const double margin = 1.15;
    if (temperature <= margin * expected_temperature(w))
        return;
    double better = step_at(w, method, temperature);
    if (method->dt > margin * better)
        explain(notes_new(notes),
                "the flow has heated the fluid to kT = %.2g, for which the step of %g is too long: "
                "results may be off by more than %g%%. Give --dt %.2g, or use --engine exact",
                temperature, method->dt, 100 * PROMISED_BIAS, better);
}

/* Where the run measures the structural pressure itself, it has far more samples than the watch. */
static void note_two_pressures(const engine_settings *method, const bias_watch *watch,
                               shsd_results *results)
{
    const result_number *collisional = results_find_number(results, "compressibility_factor");
    const result_number *measured =
        results_find_number(results, "structural_compressibility_factor");
    shsd_estimate q =
        measured && measured->estimate.reliable ? measured->estimate : bias_watch_mean(watch);
    if (!collisional || !collisional->estimate.reliable || !q.reliable)
        return;
    shsd_estimate p = collisional->estimate;
    double noise = sqrt(p.error * p.error + q.error * q.error);
    if (fabs(p.value - q.value) > PROMISED_BIAS * fmax(1, fabs(p.value)) + 5 * noise)
        explain(notes_new(&results->notes),
                "the collisions give p = %.5g and the positions give %.5g, which differ by %.0f "
                "standard errors: the step of %g biases the results. Give a shorter --dt, or use "
                "--engine exact",
                p.value, q.value, fabs(p.value - q.value) / noise, method->dt);
}

void note_step_bias(const world *w, const engine_settings *method, const bias_watch *watch,
                    shsd_results *results)
{
    if (watch->kind == WATCH_TEMPERATURE) {
        double scatter = sqrt(2 / (3 * (double)w->count)); /* of one sample */
        note_heating(w, method, bias_watch_mean(watch).value / (1 + 3 * scatter), &results->notes);
    }
    if (watch->kind == WATCH_PRESSURE && !has_isolated_molecule(w)) /* no step would cure that */
        note_two_pressures(method, watch, results);
}
