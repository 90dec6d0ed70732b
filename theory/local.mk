include_HEADERS += theory/shsd_theory.h

noinst_LTLIBRARIES += theory/libtheory.la
theory_libtheory_la_LIBADD = $(FFTW_LIBS) $(GSL_LIBS) -lm
theory_libtheory_la_SOURCES = \
	theory/anderson.c theory/anderson.h \
	theory/box_size.c \
	theory/chain.c \
	theory/design.c \
	theory/enskog.c \
	theory/gas.c \
	theory/hnc.c theory/hnc.h theory/hnc_iterate.c theory/hnc_mixture.c theory/hnc_solve.c \
	theory/images.c theory/images.h \
	theory/internal.h \
	theory/laplace.c theory/laplace.h \
	theory/llns.c \
	theory/mc.c theory/mc.h theory/mc_bonds.c theory/mc_bonds.h theory/mc_cells.c theory/mc_cells.h \
	theory/mc_chains.c theory/mc_contact.c theory/mc_energy.c theory/mc_exchange.c \
	theory/mc_histogram.c theory/mc_lists.c theory/mc_lists.h theory/mc_mixture.c \
	theory/mc_mixture.h theory/mc_moves.c theory/mc_regrowth.c theory/mc_sizes.c theory/mc_solid.c \
	theory/mc_solids.c theory/mc_solids.h theory/mc_start.c theory/mc_sweep.c theory/mc_system.h \
	theory/ornstein_zernike.c \
	theory/pair.c theory/pair.h \
	theory/quadrature.c theory/quadrature.h \
	theory/radial_grid.c theory/radial_grid.h \
	theory/sphere.c theory/sphere.h theory/sphere_flow.c theory/sphere_vacf.c \
	theory/virial.c

lib_LTLIBRARIES += libshsd-theory.la
libshsd_theory_la_SOURCES =
libshsd_theory_la_LIBADD = theory/libtheory.la src/libbase.la
libshsd_theory_la_LDFLAGS = -version-info 1:0:1 -no-undefined $(NODELETE)
