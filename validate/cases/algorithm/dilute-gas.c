/* With chi = (D_m / D)^2, DSMC stands for a dilute gas of hard spheres of diameter D_m, as long as
 * D and the step are small beside the mean free path and time. */
#include "theory/internal.h"
#include "validate/cases/common/equilibrium_transport.h"

static const double MEAN_FREE_PATH = 4, STEP = 0.5;

/* A pair collides twice more often the fewer partners there are to choose from. A cell holds a
 * quarter as much as the sphere of overlap, so it gets four times the density: 23 partners each. */
typedef struct {
    const char *name;
    engine_kind engine;
    double diameter, side;
    plot_style style;
} method;

static const method methods[] = {{"I-DSMC", ENGINE_REFERENCE, 0.1, 4, STYLE_POINTS},
                                 {"grid DSMC", ENGINE_GRID, 0.05, 3, STYLE_OPEN_POINTS}};

/* With Gamma = 0.4: collisions across D add Gamma^2/19 = 0.8% to the viscosity and less to the
 * conductivity; the step adds 0.2% to all three, and a pair that collides again up to 1%. */
static const struct {
    coefficient which;
    double resolution, model;
} judged[] = {
    {DIFFUSION, 0.025, 0.012}, {SHEAR_VISCOSITY, 0.14, 0.02}, {THERMAL_CONDUCTIVITY, 0.235, 0.02}};

FIGURE(SLOPES, "dilute-gas",
       "Self-diffusion ζ, viscosity η and conductivity κ, over those of dilute hard spheres. Each "
       "point is the Einstein–Helfand slope in a window that starts at that lag.",
       "lag / t₀", "measured / Chapman–Enskog", .logarithmic = LOG_X);

static double chapman_enskog(coefficient which, double density, double diameter)
{
    return which == DIFFUSION         ? chapman_enskog_diffusion(density, diameter)
           : which == SHEAR_VISCOSITY ? chapman_enskog_shear_viscosity(diameter)
                                      : chapman_enskog_thermal_conductivity(diameter);
}

static void add_method(vcase *c, method m)
{
    double chi = m.diameter * m.diameter;
    shsd_options state = {.density = 1 / (M_SQRT2 * M_PI * chi * MEAN_FREE_PATH),
                          .chi = chi,
                          .kernel = KERNEL_TRADITIONAL,
                          .engine = m.engine,
                          .box = vec_of(m.side, m.side, m.side),
                          .dt = STEP};
    double sharpness = transport_sharpness(c);
    transport t = sample_transport(c, state, 18, 54000 * sharpness * sharpness);
    for (int k = 0; k < COUNT(judged); k++) {
        coefficient which = judged[k].which;
        double expected = chapman_enskog(which, t.fluid.density, m.diameter);
        expect_equal(
            c, text(c, "%s against Chapman–Enskog, %s", coefficient_symbols[which], m.name),
            t.of[which], exactly(expected),
            WITHIN(.resolution = judged[k].resolution / sharpness, .model = judged[k].model,
                   .reason = "the cell, the step and χ are small but finite"));
        pen p = {text(c, "%s, %s", coefficient_symbols[which], m.name), k + 1, .style = m.style};
        draw_slopes(c, &SLOPES, p, &t, which, expected);
    }
}

CASE(algorithm_dilute_gas, "algorithm/dilute-gas",
     "Traditional I-DSMC and grid DSMC have the transport coefficients of dilute hard spheres.")
{
    note(c,
         "A mean free path of %g D, and a step of a fifth of the mean free time. The molecules' "
         "diameter is %g D in I-DSMC and %g D on the grid, so that a particle has 23 possible "
         "partners in both. I-DSMC is the paper's Algorithm 1, the reference engine.",
         MEAN_FREE_PATH, methods[0].diameter, methods[1].diameter);
    for (int k = 0; k < COUNT(methods); k++)
        add_method(c, methods[k]);
}
