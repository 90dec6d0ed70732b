/* The inset of Figure 6. */
#include "validate/cases/common/bead_tail.h"
#include "validate/cases/figures/beads.h"

TAIL_FIGURE(TAIL, "figure-6-inset", "The inset of the paper's Figure 6: the tail.");

CASE(bead_tail, "bead/tail",
     "A bead's velocity autocorrelation has the long tail that hydrodynamics predicts, and not "
     "Langevin's exponential.")
{
    if (at_tier(c, TIER_QUICK))
        skip(c,
             "The quick tier cannot afford the tail to 10%; bead/sound-decay draws what it has.");
    for (solvent which = 0; which < SOLVENTS; which++) {
        bead_sample beads = sample_free_beads(c, which, PAPER_RADIUS, BEAD_NO_SLIP);
        const char *name = solvent_names[which];
        if (which == 0)
            note_free_beads(c, &beads);
        expect_tail(c, name, &beads);
        note_tail(c, name, &beads);
        draw_tail(c, &TAIL, POINTS(name, (int)which + 1), &beads);
        if (which == SOLVENTS - 1)
            draw_tail_limits(c, &TAIL, &beads);
    }
    note(c, "The paper compares its data with the line itself, finds the densest fluid off it, and "
            "suggests that the layers around the bead are why. The continuum theory, which has no "
            "layers, is already below the line by the amounts above, in every fluid. Layers are "
            "needed only for a gap between that theory and the data. An effect as small as the "
            "error bars, or as the two that are left out, is neither shown nor ruled out. "
            "bead/large-bead follows them as the bead grows.");
}
