src_libcore_la_SOURCES += \
	src/model/bead_cells.c src/model/bead_cells.h \
	src/model/bead_start.c \
	src/model/beads.c src/model/beads.h \
	src/model/bonds.c src/model/bonds.h \
	src/model/box.c src/model/box.h \
	src/model/chain_start.c \
	src/model/collision.c src/model/collision.h \
	src/model/flow.h \
	src/model/force_moments.c src/model/force_moments.h \
	src/model/hard_start.c src/model/hard_start.h \
	src/model/lattice.c src/model/lattice.h \
	src/model/ledger.h \
	src/model/linked_cells.c src/model/linked_cells.h \
	src/model/molecules.c src/model/molecules.h \
	src/model/particles.c \
	src/model/potential.c src/model/potential.h \
	src/model/sampled_potential.c \
	src/model/shear.c src/model/shear.h \
	src/model/sampled_shape.c src/model/sampled_shape.h \
	src/model/shape_sampling.c src/model/shape_sampling.h \
	src/model/solid.c src/model/solid.h \
	src/model/solid_map.c src/model/solid_map.h \
	src/model/solids.c src/model/solids.h \
	src/model/solids_accounts.c \
	src/model/solids_setup.c \
	src/model/solids_volume.c src/model/solids_volume.h \
	src/model/species.c src/model/species.h \
	src/model/spline.c src/model/spline.h \
	src/model/stability.c src/model/stability.h \
	src/model/start.c src/model/start.h \
	src/model/surface.c src/model/surface.h \
	src/model/tabulate.c \
	src/model/thermostat.c src/model/thermostat.h \
	src/model/time_scales.c src/model/time_scales.h \
	src/model/trial.h \
	src/model/wedge.h \
	src/model/world.c src/model/world.h

potentialsdir = $(pkgdatadir)/potentials
dist_potentials_DATA = \
	data/potentials/gaussian.txt \
	data/potentials/lennard-jones.table \
	data/potentials/well.csv
