validate_libvalidate_la_SOURCES += \
	validate/harness/bridge.c validate/harness/bridge.h \
	validate/harness/case.c validate/harness/case.h \
	validate/harness/check.c validate/harness/check.h \
	validate/harness/cost.c validate/harness/cost.h \
	validate/harness/crew.c validate/harness/crew.h \
	validate/harness/curve.c validate/harness/curve.h \
	validate/harness/dynamics.c \
	validate/harness/experiment.c validate/harness/experiment.h \
	validate/harness/figure.c validate/harness/figure.h \
	validate/harness/fingerprint.c validate/harness/fingerprint.h \
	validate/harness/fluid.c validate/harness/fluid.h \
	validate/harness/job.c validate/harness/job.h \
	validate/harness/layout.c validate/harness/layout.h \
	validate/harness/machine.c validate/harness/machine.h \
	validate/harness/monte_carlo.c \
	validate/harness/notebook.c validate/harness/notebook.h \
	validate/harness/pair_bins.c validate/harness/pair_bins.h \
	validate/harness/prediction.c validate/harness/prediction.h \
	validate/harness/price.c validate/harness/price.h \
	validate/harness/progress.c validate/harness/progress.h \
	validate/harness/replicas.c validate/harness/replicas.h \
	validate/harness/schedule.c validate/harness/schedule.h \
	validate/harness/spectra.c validate/harness/spectra.h \
	validate/harness/suite.c validate/harness/suite.h \
	validate/harness/tallies.c validate/harness/tallies.h \
	validate/harness/trace.c validate/harness/trace.h \
	validate/harness/transport.c validate/harness/transport.h
