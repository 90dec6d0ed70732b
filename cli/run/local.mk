shsd_SOURCES += \
	cli/run/curve.c cli/run/curve.h \
	cli/run/curves.c cli/run/curves.h \
	cli/run/field_files.c \
	cli/run/field_plots.c cli/run/field_plots.h \
	cli/run/finer.c \
	cli/run/guard.c \
	cli/run/outcome.c \
	cli/run/paths.c cli/run/paths.h \
	cli/run/precision.c \
	cli/run/resolved.c \
	cli/run/resume.c \
	cli/run/run.c cli/run/run.h \
	cli/run/spectra.c cli/run/spectra.h \
	cli/run/steps.c
