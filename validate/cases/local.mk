validate_libvalidate_la_SOURCES += \
	data/hydrodynamic_values.h \
	data/references.h \
	data/theory_values.h \
	data/tolerances.h \
	validate/cases/case.h \
	validate/cases/compare.c validate/cases/compare.h \
	validate/cases/compare_mixture.c \
	validate/cases/compare_sweep.c \
	validate/cases/list.def \
	validate/cases/registry.c validate/cases/registry.h \
	validate/cases/algorithm/angular-momentum.c \
	validate/cases/algorithm/boltzmann-crossover.c \
	validate/cases/algorithm/collision-rate.c \
	validate/cases/algorithm/conservation.c \
	validate/cases/algorithm/consistent-boltzmann.c \
	validate/cases/algorithm/cost.c \
	validate/cases/algorithm/dilute-gas.c \
	validate/cases/algorithm/engines-agree.c \
	validate/cases/algorithm/few-particles.c \
	validate/cases/algorithm/galilean-invariance.c \
	validate/cases/algorithm/grid-artifacts.c \
	validate/cases/algorithm/ideal-gas.c \
	validate/cases/algorithm/isotropy.c \
	validate/cases/algorithm/long-step.c \
	validate/cases/algorithm/option-pairs.c \
	validate/cases/algorithm/poisson-process.c \
	validate/cases/algorithm/pressure-temperature.c \
	validate/cases/algorithm/time-step.c \
	validate/cases/algorithm/visiting-order.c \
	validate/cases/bead/equipartition.c \
	validate/cases/bead/large-bead.c \
	validate/cases/bead/slip.c \
	validate/cases/bead/sound-decay.c \
	validate/cases/bead/stokes-drag.c \
	validate/cases/bead/tail.c \
	validate/cases/common/bead_runs.c validate/cases/common/bead_runs.h \
	validate/cases/common/bead_tail.c validate/cases/common/bead_tail.h \
	validate/cases/common/beyond_pairs.c validate/cases/common/beyond_pairs.h \
	validate/cases/common/blocks.c validate/cases/common/blocks.h \
	validate/cases/common/channel.c validate/cases/common/channel.h \
	validate/cases/common/compressibility.c validate/cases/common/compressibility.h \
	validate/cases/common/covering.c validate/cases/common/covering.h \
	validate/cases/common/directions.c validate/cases/common/directions.h \
	validate/cases/common/equilibrium_transport.c validate/cases/common/equilibrium_transport.h \
	validate/cases/common/fluid_values.c validate/cases/common/fluid_values.h \
	validate/cases/common/forced_flow.c validate/cases/common/forced_flow.h \
	validate/cases/common/hydrodynamic_values.c validate/cases/common/hydrodynamic_values.h \
	validate/cases/common/ideal_fluids.c validate/cases/common/ideal_fluids.h \
	validate/cases/common/long_box.c validate/cases/common/long_box.h \
	validate/cases/common/matched_runs.c validate/cases/common/matched_runs.h \
	validate/cases/common/paper_fluids.c validate/cases/common/paper_fluids.h \
	validate/cases/common/plain_potentials.c validate/cases/common/plain_potentials.h \
	validate/cases/common/plain_theory.c validate/cases/common/plain_theory.h \
	validate/cases/common/regions.c validate/cases/common/regions.h \
	validate/cases/common/same_fluid.c validate/cases/common/same_fluid.h \
	validate/cases/common/solvents.c validate/cases/common/solvents.h \
	validate/cases/common/twins.c validate/cases/common/twins.h \
	validate/cases/figures/bead_flow.c \
	validate/cases/figures/beads.h \
	validate/cases/figures/channels.c validate/cases/figures/channels.h \
	validate/cases/figures/figure_6.c \
	validate/cases/flows/at-rest.c \
	validate/cases/flows/bead-in-channel.c \
	validate/cases/flows/cylinders.c \
	validate/cases/flows/lees-edwards.c \
	validate/cases/flows/pipe.c \
	validate/cases/flows/shock.c \
	validate/cases/fluctuations/density-spectrum.c \
	validate/cases/fluctuations/shear-modes.c \
	validate/cases/fluctuations/sound-speed.c \
	validate/cases/fluctuations/spectrum-matrix.c \
	validate/cases/fluctuations/static-matrix.c \
	validate/cases/frames/energy.c \
	validate/cases/frames/frames.c validate/cases/frames/frames.h \
	validate/cases/frames/velocities.c \
	validate/cases/mixtures/demixing.c \
	validate/cases/mixtures/equilibrium.c \
	validate/cases/mixtures/equipartition.c \
	validate/cases/mixtures/exchange.c \
	validate/cases/mixtures/phases.c validate/cases/mixtures/phases.h \
	validate/cases/mixtures/transport.c \
	validate/cases/polymers/ideal-chain.c \
	validate/cases/polymers/melt.c \
	validate/cases/polymers/swelling.c \
	validate/cases/polymers/zimm.c \
	validate/cases/reference/analysis.c \
	validate/cases/reference/bead_twin.c validate/cases/reference/bead_twin.h \
	validate/cases/reference/channel-coefficients.c \
	validate/cases/reference/design.c \
	validate/cases/reference/error-bars.c \
	validate/cases/reference/fluid-values.c \
	validate/cases/reference/input-files.c \
	validate/cases/reference/lattices.c \
	validate/cases/reference/monte-carlo-sampling.c \
	validate/cases/reference/monte-carlo-sums.c \
	validate/cases/reference/periodic-images.c \
	validate/cases/reference/precision-and-extrapolation.c \
	validate/cases/reference/predicted-bead.c \
	validate/cases/reference/predicted-gases.c \
	validate/cases/reference/predicted-mixtures.c \
	validate/cases/reference/predicted-spectra.c \
	validate/cases/reference/predicted-structure.c \
	validate/cases/reference/predictions.c \
	validate/cases/reference/run-beads.c \
	validate/cases/reference/run-chains.c \
	validate/cases/reference/run-crystal.c \
	validate/cases/reference/run-mixture.c \
	validate/cases/reference/run-obstacles.c \
	validate/cases/reference/run-output.c \
	validate/cases/reference/run-pressure.c \
	validate/cases/reference/run-profiles.c \
	validate/cases/reference/run-set-up.c \
	validate/cases/reference/run-spectra.c \
	validate/cases/reference/run-structure.c \
	validate/cases/reference/run-transport.c \
	validate/cases/reference/run-walls.c \
	validate/cases/reference/spectrum-fits.c \
	validate/cases/reference/surfaces.c validate/cases/reference/surfaces.h \
	validate/cases/reference/synthetic-series.c \
	validate/cases/reference/transport_twin.c validate/cases/reference/transport_twin.h \
	validate/cases/structure/cluster-crystal.c \
	validate/cases/structure/consistency-time-step.c \
	validate/cases/structure/consistency.c \
	validate/cases/structure/detailed-balance.c \
	validate/cases/structure/equation-of-state.c \
	validate/cases/structure/freezing.c \
	validate/cases/structure/gibbs.c \
	validate/cases/structure/hard-sphere-limit.c \
	validate/cases/structure/low-density.c \
	validate/cases/structure/other-potentials.c \
	validate/cases/structure/pair-correlation.c \
	validate/cases/structure/structure-factor.c \
	validate/cases/structure/virial.c \
	validate/cases/transport/conductivity.c \
	validate/cases/transport/couette.c \
	validate/cases/transport/diffusion.c \
	validate/cases/transport/green-kubo.c \
	validate/cases/transport/knudsen.c \
	validate/cases/transport/maxwell-fluid.c \
	validate/cases/transport/mixed-kernel.c \
	validate/cases/transport/other-potentials.c \
	validate/cases/transport/poiseuille.c \
	validate/cases/transport/schmidt.c \
	validate/cases/transport/thermal-walls.c

EXTRA_DIST += data/list-hydrodynamic-values

# The table of reference values is compiled in, so that an installed program needs no data file.
CLEANFILES += data/fluid-values.inc
validate/cases/common/fluid_values.lo: data/fluid-values.inc
data/fluid-values.inc: $(srcdir)/data/fluid-values.csv
	$(AM_V_GEN)$(MKDIR_P) data && \
	sed -E '1d; s/^([a-z]+)((,[^,]+){6}),(.*)/{"\1"\2,{\4}},/' $(srcdir)/data/fluid-values.csv >$@
