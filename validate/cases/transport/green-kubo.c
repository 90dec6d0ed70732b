/* The paper's three fluids at rest: their fluctuations give the coefficients that its flows do. */
#include "validate/cases/common/equilibrium_transport.h"

/* arXiv:0908.0510 quotes these from Poiseuille flow, to two digits and with no error. */
static const struct {
    solvent which;
    double viscosity, rounding;
} paper[SOLVENTS] = {
    {SHSD_PHI_HALF, 0.75, 0.005}, {SHSD_PHI_ONE, 1.9, 0.05}, {MAXWELL_PHI_HALF, 0.75, 0.005}};

static const struct {
    coefficient which;
    const char *figure, *name;
    double quick, standard; /* resolutions */
    const double *tolerance;
    const char *reason;
} judged[] = {
    {SHEAR_VISCOSITY, "shear-viscosity", "shear viscosity", 0.085, 0.03, &ENSKOG_SHEAR_TOLERANCE,
     ENSKOG_REASON},
    {BULK_VISCOSITY, "bulk-viscosity", "bulk viscosity", 0.17, 0.05, &ENSKOG_BULK_TOLERANCE,
     ENSKOG_BULK_REASON},
    {THERMAL_CONDUCTIVITY, "conductivity", "thermal conductivity", 0.135, 0.05,
     &ENSKOG_HEAT_TOLERANCE, ENSKOG_REASON},
};

static double resolution_of(const vcase *c, int k)
{
    return by_tier(c, judged[k].quick, judged[k].standard, judged[k].standard / 3);
}

static void note_departures(vcase *c, const char *name, const transport *t)
{
    const char *list = "";
    for (int k = 0; k < COUNT(judged); k++) {
        coefficient which = judged[k].which;
        list = text(c, "%s%s%s %s", list, k ? ", " : "", coefficient_symbols[which],
                    percent_above(c, t->of[which], predicted_coefficient(c, t, which)));
    }
    note(c, "%s, departures from the theory: %s.", name, list);
}

CASE(transport_green_kubo, "transport/green-kubo",
     "Equilibrium fluctuations give the paper's viscosities; Enskog's theory is close for η and κ, "
     "and within 15% for η_B.")
{
    note(c, "Einstein–Helfand slopes, with 256 particles and the fast engine. The Maxwell fluid "
            "has χ = 0.62, where a pair often collides twice: its theory is shown, not judged.");
    transport *fluids = scratch(c, SOLVENTS, sizeof *fluids);
    for (int i = 0; i < SOLVENTS; i++) {
        const char *name = solvent_names[paper[i].which];
        fluids[i] = shared_transport(c, paper[i].which);
        note_departures(c, name, &fluids[i]);
        expect_equal(c, text(c, "η against the paper, %s", name), fluids[i].of[SHEAR_VISCOSITY],
                     exactly(paper[i].viscosity),
                     WITHIN(.resolution = resolution_of(c, 0),
                            .model = paper[i].rounding / paper[i].viscosity + SMALL_BOX_VISCOSITY,
                            .reason = "the paper gives two digits, and the box is small"));
        for (int k = 0; k < COUNT(judged) && paper[i].which != MAXWELL_PHI_HALF; k++)
            expect_predicted(c, name, &fluids[i], judged[k].which,
                             WITHIN(.resolution = resolution_of(c, k),
                                    .model = *judged[k].tolerance, .reason = judged[k].reason));
    }

    for (int k = 0; k < COUNT(judged); k++) {
        const char *symbol = coefficient_symbols[judged[k].which];
        const char *caption =
            text(c,
                 "The %s %s of three fluids at rest, over its prediction. Each point is the "
                 "Einstein–Helfand slope in a window that starts at that lag. The Maxwell fluid's "
                 "theory leaves out repeated collisions, and is not judged.",
                 judged[k].name, symbol);
        figure f = {judged[k].figure, caption, "lag / t₀", text(c, "%s, measured / theory", symbol),
                    .logarithmic = LOG_X};
        for (int i = 0; i < SOLVENTS; i++)
            draw_plateau(c, &f, POINTS(solvent_names[paper[i].which], i + 1), &fluids[i],
                         judged[k].which);
    }
}
