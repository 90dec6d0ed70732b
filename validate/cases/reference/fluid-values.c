/* A model tolerance hides any fault that is smaller than itself. So the quantities that other cases
 * judge against an approximate theory are held here, with none, to this code's published values. */
#include "validate/cases/common/compressibility.h"
#include "validate/cases/common/equilibrium_transport.h"
#include "validate/cases/common/fluid_values.h"

static const double LAGS = 400, DENSITY_STEP = 0.05; /* the first at the quick tier */
enum { DIFFUSION_WINDOW = 6 };                       /* starts at four lags */

enum { P, ENERGY, S0, RATE, ZETA, ETA, ETA_B, KAPPA, QUANTITIES };

/* Those from ETA on are too noisy in one short run, and are judged by their mean over the states.
 */
static const struct {
    const char *name, *symbol;
    double quick, standard; /* resolutions */
} quantities[QUANTITIES] = {{"compressibility_factor", "p", 0.014, 0.006},
                            {"excess_energy", "energy", 0.055, 0.024},
                            {"s0", "S(0)", 0.12, 0.08},
                            {"collision_rate", "Γ", 0.02, 0.009},
                            {"diffusion", "ζ", 0.19, 0.08},
                            {"shear_viscosity", "η", 0.095, 0.04},
                            {"bulk_viscosity", "η_B", 0.17, 0.07},
                            {"thermal_conductivity", "κ", 0.135, 0.055}};

static const coefficient coefficients[QUANTITIES] = {
    [ETA] = SHEAR_VISCOSITY, [ETA_B] = BULK_VISCOSITY, [KAPPA] = THERMAL_CONDUCTIVITY};

static criterion rule_for(const vcase *c, int q)
{
    return WITHIN(.resolution =
                      at_tier(c, TIER_QUICK) ? quantities[q].quick : quantities[q].standard);
}

/* As the table has it: from the pressure of the positions, at two densities. */
static trace s0_of(vcase *c, reference_state state)
{
    fluid_run run = {state.options, .time = LAGS / 3 * state.lag * by_tier(c, 1, 6, 60)};
    run.options.dt = run.options.sample_every = state.lag / 4;
    also_measure(&run.options, "potential-energy");
    return s0_from_difference(c, sample_dynamics, run, DENSITY_STEP,
                              "structural_compressibility_factor");
}

static void add_state(vcase *c, size_t index, curve *ratios)
{
    reference_state state = reference_state_at(index);
    shsd_options options = state.options;
    bool ideal = options.kernel == KERNEL_MAXWELL;
    bool with_s0 = !ideal && (options.chi == 1 || !at_tier(c, TIER_QUICK));
    options.dt = state.lag / 4;
    if (!ideal)
        also_measure(&options, "potential-energy");
    transport t = sample_transport(c, options, state.lag, LAGS * state.lag * by_tier(c, 1, 10, 60));
    for (int q = 0; q < QUANTITIES; q++) {
        if ((q == ENERGY && ideal) || (q == S0 && !with_s0))
            continue;
        trace measured = q == S0        ? s0_of(c, state)
                         : c->rehearsal ? exactly(0)
                         : q >= ETA     ? t.of[coefficients[q]]
                         : q == ZETA
                             ? result_curve_of(c, &t.fluid, "diffusion_by_lag").y[DIFFUSION_WINDOW]
                             : result(c, &t.fluid, quantities[q].name);
        ratios[q].variable = "row";
        curve_append(c, &ratios[q], (double)index + 1,
                     trace_ratio(measured, reference_value(c, &options, quantities[q].name)));
    }
}

static void judge(vcase *c, int q, curve ratios)
{
    const char *symbol = quantities[q].symbol;
    trace mean = exactly(0);
    for (size_t i = 0; i < ratios.count; i++)
        mean = trace_mix(1, mean, 1 / (double)ratios.count, ratios.y[i]);
    if (q < ETA)
        expect_curve(c, text(c, "%s over the table's", symbol), ratios, curve_level(c, ratios, 1),
                     rule_for(c, q));
    else
        expect_equal(c, text(c, "%s over the table's, mean of the states", symbol), mean,
                     exactly(1), rule_for(c, q));

    figure f = {
        q < ZETA ? "statics" : "transport",
        q < ZETA ? "The static properties and the collision rate, over their values in the table."
                 : "The transport coefficients, over their values in the table.",
        "row of the table", .y = "measured / reference"};
    draw_curve(c, &f, POINTS(symbol, 1 + q % ZETA), ratios);
}

/* The table has no time step, and the fast engine's runs have one. */
static criterion rule_with_step(const vcase *c, int q)
{
    criterion rule = rule_for(c, q);
    rule.model = STEP_TRANSPORT_TOLERANCE;
    rule.reason = STEP_TRANSPORT_REASON;
    return rule;
}

static void judge_long_runs(vcase *c)
{
    for (solvent which = 0; which < SOLVENTS; which++) {
        transport t = shared_transport(c, which);
        for (int q = ETA; q < QUANTITIES; q++)
            expect_equal(
                c, text(c, "%s against the table, %s", quantities[q].symbol, solvent_names[which]),
                t.of[coefficients[q]], reference_value(c, &solvents[which], quantities[q].name),
                rule_with_step(c, q));
    }
}

CASE(reference_fluid_values, "reference/fluid-values",
     "The pressure, energy, compressibility, collision rate and transport coefficients are those "
     "of the published table.")
{
    note(c,
         "The exact engine runs each of the %zu states of `data/fluid-values.csv` in the table's "
         "own box, "
         "and with its windows. The paper's three fluids are also judged one by one, from the "
         "longer runs of `transport/green-kubo`, by the fast engine. Only those checks allow for a "
         "time step.",
         reference_state_count());
    curve ratios[QUANTITIES] = {0};
    for (size_t index = 0; index < reference_state_count(); index++)
        add_state(c, index, ratios);
    for (int q = 0; q < QUANTITIES; q++)
        judge(c, q, ratios[q]);
    judge_long_runs(c);
}
