src_libcore_la_SOURCES += \
	src/measure/bead_correlation.c \
	src/measure/bead_motion.c \
	src/measure/bead_profile.c \
	src/measure/bias_watch.c src/measure/bias_watch.h \
	src/measure/bond_order.c src/measure/bond_order.h \
	src/measure/cell_moments.c src/measure/cell_moments.h \
	src/measure/chain_motion.c src/measure/chain_motion.h \
	src/measure/chain_shape.c src/measure/chain_shape.h \
	src/measure/chains.c \
	src/measure/channel.c src/measure/channel.h \
	src/measure/crystal.c \
	src/measure/diffusion.c \
	src/measure/fields.c src/measure/fields.h \
	src/measure/fluid_share.c src/measure/fluid_share.h \
	src/measure/followed.c src/measure/followed.h \
	src/measure/halo.c src/measure/halo.h \
	src/measure/helfand.c src/measure/helfand.h \
	src/measure/modes.c src/measure/modes.h \
	src/measure/molecules.c src/measure/molecules.h \
	src/measure/observer.c src/measure/observer.h \
	src/measure/observers.c src/measure/observers.h \
	src/measure/obstacles.c src/measure/obstacles.h \
	src/measure/pair_correlation.c \
	src/measure/pair_scan.c src/measure/pair_scan.h \
	src/measure/pairs.c src/measure/pairs.h \
	src/measure/partials.h \
	src/measure/periodogram.c src/measure/periodogram.h \
	src/measure/plateau.c src/measure/plateau.h \
	src/measure/potential_energy.c \
	src/measure/potential_sums.c src/measure/potential_sums.h \
	src/measure/pressure.c \
	src/measure/pressure_tensor.c \
	src/measure/profiles.c \
	src/measure/results.c src/measure/results.h \
	src/measure/settling.c src/measure/settling.h \
	src/measure/shear.c \
	src/measure/shells.c src/measure/shells.h \
	src/measure/sites.c src/measure/sites.h \
	src/measure/slab.c src/measure/slab.h \
	src/measure/species_temperature.c \
	src/measure/spectrum.c src/measure/spectrum.h \
	src/measure/structure_factor.c \
	src/measure/surface_tension.c \
	src/measure/tracers.c src/measure/tracers.h \
	src/measure/transport.c \
	src/measure/velocity_autocorrelation.c \
	src/measure/walls.c

if X86
src_libavx2_la_SOURCES += src/measure/pair_scan_avx2.c
endif
