/* The linear core's Fourier transform is negative near kD = 7.3. So far above close packing it
 * freezes into a crystal of that wavelength, whose sites each hold several particles. Deep in that
 * phase they stay there; nearer to melting they hop from site to site. data/pilots.md says how
 * the states were found. */
#include "validate/cases/common/matched_runs.h"
#include "validate/samplers/replicas.h"

/* It makes fcc cells 1.5 wide, whose (111) planes have that wavelength. */
static const double PHI_PER_OCCUPANT = 0.62;

static const double ORDERED = 0.4; /* a fluid's Q6 is about 0.1, even with so few sites */

/* Of the hopping crystal's occupancies, by the dynamics and by Monte Carlo; see data/pilots.md. */
static const double RELAXATION_TIME = 35, RELAXATION_SWEEPS = 400;

PAIR_FIGURE(PAIRS, "pair-correlation",
            "The pair correlation of the deep crystal. The peak at r = 0 is the particles that "
            "share a site.");
FIGURE(HOPPING, "hopping",
       "The variance of the number of particles on a site, in the hopping crystal. All sites start "
       "equally full, and hops spread them.",
       "fraction of the run", "variance of the occupancy", "SHSD − MC", trace_sub,
       .open_points = "Monte Carlo");

static shsd_options crystal_of(uint64_t sites, uint64_t per_site, double chi)
{
    return (shsd_options){.phi = PHI_PER_OCCUPANT * (double)per_site,
                          .chi = chi,
                          .particles = sites * per_site,
                          .start = "fcc",
                          .per_site = per_site};
}

static const char *in_words(vcase *c, const shsd_options *crystal)
{
    return text(
        c, "%ju particles at φ = %g and χ = %g, and starts with %ju on each site of an fcc lattice",
        (uintmax_t)crystal->particles, crystal->phi, crystal->chi, (uintmax_t)crystal->per_site);
}

/* Hops are too rare to matter even in equilibrium, so short runs are exact. */
static void judge_deep_crystal(vcase *c)
{
    shsd_options state = crystal_of(32, 3, 8);
    state.engine = ENGINE_EXACT;
    also_measure(&state, "crystal,potential-energy");
    measure_pairs(&state, 1.5, 0.05);
    state.sample_every = 0.2;
    note(c, "The deep crystal has %s. SHSD runs with the exact engine.", in_words(c, &state));
    matched_runs runs = {"deep crystal",
                         sample_dynamics(c, (fluid_run){state, .time = lengthened(c, 150)}),
                         sample_monte_carlo(c, (fluid_run){state, .time = lengthened(c, 15000)})};

    expect_equal(c, "particles on a site, deep crystal", result(c, &runs.shsd, "site_occupancy"),
                 exactly((double)state.per_site), WITHIN(.resolution = 0.001));
    expect_same(c, &runs, "Q₆", "q6", 0.001);
    expect_same(c, &runs, "p", "compressibility_factor", 0.018);
    expect_same(c, &runs, "potential energy", "excess_energy", 0.0025);
    expect_same_pairs(c, &PAIRS, 1, &runs, 0.16);
}

/* The two methods run for equally many relaxation times. At the quick tier each then lacks 6% of
 * its variance, and the difference is far under the noise; at the others each lacks under 0.1%. The
 * smallest box would melt now and then in those longer runs. */
static void judge_hopping(vcase *c)
{
    double sites = by_tier(c, 32, 108, 108), length = by_tier(c, 4, 12, 64);
    shsd_options start = crystal_of((uint64_t)sites, 6, 1.8);
    int samples = (int)by_tier(c, 2, 8, 32);
    note(c,
         "The hopping crystal has %s. It runs %d times by each method, SHSD with the fast engine, "
         "and the second half of each run is judged.",
         in_words(c, &start), REPLICAS);
    history shsd =
        follow_dynamics(c, (replica_run){start, length * RELAXATION_TIME, .samples = samples});
    history mc =
        follow_monte_carlo(c, (replica_run){start, length * RELAXATION_SWEEPS, .samples = samples});

    trace spread = at_the_end(shsd, COLUMN_OCCUPANCY_VARIANCE, STAGES / 2);
    expect_above(c, "Q₆ of the hopping crystal against that of any fluid",
                 at_the_end(shsd, COLUMN_Q6, STAGES / 2), exactly(ORDERED));
    expect_equal(c, "particles on a site against Monte Carlo, hopping crystal",
                 at_the_end(shsd, COLUMN_OCCUPANCY, STAGES / 2),
                 at_the_end(mc, COLUMN_OCCUPANCY, STAGES / 2), WITHIN(.resolution = 0.005));
    expect_above(c, "variance of the occupancy, which hopping alone can raise", spread, exactly(0));
    expect_equal(c, "variance of the occupancy against Monte Carlo", spread,
                 at_the_end(mc, COLUMN_OCCUPANCY_VARIANCE, STAGES / 2),
                 WITHIN(.resolution = by_tier(c, 0.7, 0.2, 0.1)));

    draw_histories(c, &HOPPING, POINTS("SHSD", 1), shsd, mc, COLUMN_OCCUPANCY_VARIANCE);
}

CASE(structure_cluster_crystal, "structure/cluster-crystal",
     "Far above close packing SHSD is a crystal with several particles on each site, with the "
     "pressure, the order and the occupancies of Monte Carlo.")
{
    note(c, "Sites are found from the positions alone, and Q₆ is that of their centres.");
    judge_deep_crystal(c);
    judge_hopping(c);
}
