validate_libvalidate_la_LIBADD += src/libpredict.la
validate_libvalidate_la_SOURCES += \
	validate/samplers/bridge.c validate/samplers/bridge.h \
	validate/samplers/coexistence.c \
	validate/samplers/cost.c validate/samplers/cost.h \
	validate/samplers/defined_rates.c validate/samplers/defined_rates.h \
	validate/samplers/dpd.c validate/samplers/dpd.h \
	validate/samplers/dynamics.c \
	validate/samplers/fluid.c validate/samplers/fluid.h \
	validate/samplers/frames.h validate/samplers/layout.c validate/samplers/layout.h \
	validate/samplers/monte_carlo.c \
	validate/samplers/packing.h \
	validate/samplers/pair_bins.c validate/samplers/pair_bins.h \
	validate/samplers/prediction.c validate/samplers/prediction.h \
	validate/samplers/program.c validate/samplers/program.h \
	validate/samplers/recording.c validate/samplers/recording.h \
	validate/samplers/replicas.c validate/samplers/replicas.h \
	validate/samplers/results.c \
	validate/samplers/short_runs.c validate/samplers/short_runs.h \
	validate/samplers/spectra.c validate/samplers/spectra.h \
	validate/samplers/spectrum_coefficients.c validate/samplers/spectrum_coefficients.h \
	validate/samplers/spectrum_expected.c validate/samplers/spectrum_expected.h \
	validate/samplers/spectrum_fit.c validate/samplers/spectrum_fit.h \
	validate/samplers/tallies.c validate/samplers/tallies.h \
	validate/samplers/trajectory.c validate/samplers/trajectory.h \
	validate/samplers/timing.c validate/samplers/timing.h \
	validate/samplers/transport.c validate/samplers/transport.h
