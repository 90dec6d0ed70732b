/* p = 1 + 12 phi chi x3 is exact: the momentum that collisions carry equals the virial of the
 * linear core over the measured g(r). Molecular dynamics of that potential has the same pressure.
 */
#include "validate/cases/common/paper_fluids.h"

static const md_reference *const lammps[PAPER_FLUIDS] = {NULL, &LAMMPS_LINEAR_PHI_HALF,
                                                         &LAMMPS_LINEAR_PHI_ONE, NULL};

static void run(vcase *c)
{
    note_paper_fluids(c, paper_fluid(c, 0));
    note(c, "The moment x₃ is summed over pairs, so that bins add no error to it.");
    figure f = add_figure(
        c, (plot_record){
               .name = "pressure",
               .caption =
                   "The pressure from collisions, from the structure, and from molecular dynamics.",
               .x.label = "φ",
               .y.label = "p = PV/NkT",
               .residual.label = "residual (%)"});
    double resolution = by_tier(c, 0.0062, 0.001, 0.001);

    for (int k = 0; k < PAPER_FLUIDS; k++) {
        fluid shsd = paper_fluid(c, k);
        trace p = pressure_of(c, &shsd);
        trace structural =
            observed(c, &shsd, &potential_energy_observer, COLUMN_STRUCTURAL_PRESSURE);
        expect_equal(c, text(c, "p from collisions against 1 + 12φχx₃, φ = %g", shsd.phi), p,
                     structural, WITHIN(.resolution = resolution));
        draw_point(f, PEN("collisions", 1), shsd.phi, p);
        draw_point(f, PEN(NULL, 2, STYLE_LINE), shsd.phi, structural);
        draw_point(f, PEN("1 + 12φχx₃", 2, STYLE_OPEN_POINTS), shsd.phi, structural);
        draw_point(f, PEN(NULL, 2, STYLE_OPEN_POINTS, PANEL_RESIDUAL), shsd.phi,
                   percent_off(p, structural));
        if (!lammps[k])
            continue;

        trace md = published(lammps[k]->p, lammps[k]->p_error);
        expect_equal(c, text(c, "p from collisions against LAMMPS, φ = %g", shsd.phi), p, md,
                     WITHIN(.resolution = resolution, .model = LAMMPS_SYSTEMATIC / lammps[k]->p,
                            .reason = "the size and time step of the LAMMPS runs"));
        draw_point(f, PEN("LAMMPS", 3, STYLE_OPEN_POINTS), shsd.phi, md);
        draw_point(f, PEN(NULL, 3, STYLE_OPEN_POINTS, PANEL_RESIDUAL), shsd.phi + 0.02,
                   percent_off(p, md));
    }
}

const case_type structure_virial = {
    "structure/virial",
    "The pressure that collisions carry is the virial of the linear core over the measured g(r), "
    "and is that of molecular dynamics.",
    run};
