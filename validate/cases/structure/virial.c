/* p = 1 + 12 phi chi x3 is exact: the momentum that collisions carry equals the virial of the
 * linear core over the measured g(r). Molecular dynamics of that potential has the same pressure.
 */
#include "validate/cases/common/paper_fluids.h"

static const md_reference *const lammps[PAPER_FLUIDS] = {NULL, &LAMMPS_LINEAR_PHI_HALF,
                                                         &LAMMPS_LINEAR_PHI_ONE, NULL};

FIGURE(PRESSURE, "pressure",
       "The pressure at χ = 1 from the momentum that collisions carry, from the virial over g(r), "
       "and from molecular dynamics (LAMMPS). The residuals are the first less each of the others.",
       "φ", "p = PV/NkT", "residual (%)", percent_off);

CASE(structure_virial, "structure/virial",
     "The pressure that collisions carry is the virial of the linear core over the measured g(r), "
     "and is that of molecular dynamics.")
{
    note_paper_fluids(c, paper_fluid(c, 0));
    note(c, "x₃ is the integral of r³ g(r) from 0 to D. It is summed over pairs, so that bins add "
            "no error to it.");
    double resolution = by_tier(c, 0.0062, 0.001, 0.001);

    for (int k = 0; k < PAPER_FLUIDS; k++) {
        fluid shsd = paper_fluid(c, k);
        trace p = pressure_of(c, &shsd);
        trace structural = result(c, &shsd, "structural_compressibility_factor");
        expect_equal(c, text(c, "p from collisions against 1 + 12φχx₃, φ = %g", shsd.phi), p,
                     structural, WITHIN(.resolution = resolution));
        draw_point(c, &PRESSURE, POINTS("collisions", 1), shsd.phi, p);
        draw_point(c, &PRESSURE, LINE(NULL, 2), shsd.phi, structural);
        draw_point(c, &PRESSURE, OPEN("1 + 12φχx₃", 2), shsd.phi, structural);
        draw_point(c, &PRESSURE, residual_pen(OPEN(NULL, 2)), shsd.phi, percent_off(p, structural));
        if (!lammps[k])
            continue;

        trace md = published(lammps[k]->p, lammps[k]->p_error);
        expect_equal(c, text(c, "p from collisions against LAMMPS, φ = %g", shsd.phi), p, md,
                     WITHIN(.resolution = resolution, .model = LAMMPS_SYSTEMATIC / lammps[k]->p,
                            .reason = "the size and time step of the LAMMPS runs"));
        draw_point(c, &PRESSURE, OPEN("LAMMPS", 3), shsd.phi, md);
        draw_point(c, &PRESSURE, residual_pen(OPEN(NULL, 3)), shsd.phi + 0.02, percent_off(p, md));
    }
}
