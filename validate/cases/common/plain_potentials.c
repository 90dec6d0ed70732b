#include "validate/cases/common/plain_potentials.h"

static const double WELL_KT = 0.6, WELL_LENGTH = 3.4;
static const double STAIR_EDGE = 0.625, UPPER_STAIR = 3, LOWER_STAIR = 1;

double plain_range(const plain_state *s)
{
    return s->shape == PLAIN_WELL ? 1.5 : s->shape == PLAIN_SHORT ? 0.75 : 1;
}

double plain_energy(const plain_state *s, double r)
{
    double overlap = 1 - r / plain_range(s);
    if (overlap <= 0)
        return 0;
    switch (s->shape) {
    case PLAIN_LINEAR:
        return 3 * s->chi * overlap;
    case PLAIN_QUADRATIC:
        return 3 * s->chi * overlap * overlap;
    case PLAIN_WELL:
        return 16 * overlap * overlap * (1 - r / 0.875);
    case PLAIN_SHORT:
        return 2.5 * overlap * (1 + overlap);
    case PLAIN_STAIRS:
        break;
    }
    return r < STAIR_EDGE ? UPPER_STAIR : LOWER_STAIR;
}

shsd_options options_of_state(const plain_state *s)
{
    shsd_options o = options_unset();
    o.seed = 0;
    if (s->shape == PLAIN_LINEAR) {
        o.phi = s->phi;
        o.chi = s->chi;
        return o;
    }
    o.density = plain_density(s); /* so that both ways to give it are used */
    if (s->shape == PLAIN_QUADRATIC)
        o.chi = s->chi;
    snprintf(o.potential, sizeof o.potential,
             s->shape == PLAIN_QUADRATIC ? "quadratic" : TABLE_FILE);
    if (s->shape == PLAIN_WELL) {
        o.table_kt = WELL_KT;
        o.table_length = WELL_LENGTH;
    }
    return o;
}

static const char *table_of(vcase *c, const plain_state *s)
{
    enum { INTERVALS = 192, ROW_BYTES = 48 };
    const double width = 1e-12; /* of a jump */
    if (s->shape == PLAIN_STAIRS)
        return text(c, "r u\n0 %g\n%.15g %g\n%.15g %g\n%.15g %g\n1 0\n", UPPER_STAIR, STAIR_EDGE,
                    UPPER_STAIR, STAIR_EDGE + width, LOWER_STAIR, 1 - width, LOWER_STAIR);
    double kt = s->shape == PLAIN_WELL ? WELL_KT : 1,
           length = s->shape == PLAIN_WELL ? WELL_LENGTH : 1;
    char *rows = scratch(c, INTERVALS + 1, ROW_BYTES), *end = rows;
    for (int i = 0; i <= INTERVALS; i++) {
        double r = plain_range(s) * i / INTERVALS;
        end += snprintf(end, ROW_BYTES, "%.12g %.12g\n", length * r, kt * plain_energy(s, r));
    }
    return rows;
}

invocation invocation_at(vcase *c, const char *command, const plain_state *s,
                         const shsd_options *options, const char *more)
{
    char words[OPTION_TEXT];
    options_describe(options, words, sizeof words);
    invocation how = {text(c, "%s %s%s%s", command, words, *more ? " " : "", more),
                      .seconds = 0.02};
    if (s->shape != PLAIN_LINEAR && s->shape != PLAIN_QUADRATIC)
        how.files[0] = (input_file){TABLE_FILE, table_of(c, s)};
    return how;
}

printout run_theory(vcase *c, const plain_state *s, const char *more)
{
    shsd_options options = options_of_state(s);
    return run_program(c, s->name, invocation_at(c, "theory", s, &options, more));
}

shsd_hydrodynamics printed_medium(vcase *c, const plain_state *s)
{
    printout p = run_theory(c, s, "");
    double shear = trace_mean(printed(c, &p, "shear_viscosity"));
    return (shsd_hydrodynamics){
        .density = plain_density(s),
        .compressibility_factor = trace_mean(printed(c, &p, "compressibility_factor")),
        .s0 = trace_mean(printed(c, &p, "s0")),
        .shear_viscosity = shear,
        .longitudinal_viscosity = shear / 0.75 + trace_mean(printed(c, &p, "bulk_viscosity")),
        .thermal_conductivity = trace_mean(printed(c, &p, "thermal_conductivity"))};
}
