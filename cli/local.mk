# Linked with the convenience libraries, so that it runs from the build folder and needs no libshsd.
bin_PROGRAMS += shsd
shsd_LDADD = validate/libvalidate.la theory/libtheory.la src/libcore.la src/libbase.la
shsd_SOURCES = \
	cli/arguments.c \
	cli/command.h cli/commands.c \
	cli/compare.c \
	cli/curve.c cli/curve.h \
	cli/design.c \
	cli/fluid.c cli/fluid.h \
	cli/help.c \
	cli/llns.c cli/llns.h \
	cli/main.c \
	cli/mc.c \
	cli/paths.c cli/paths.h \
	cli/progress.c cli/progress.h \
	cli/run.c cli/run.h \
	cli/run_guard.c cli/run_outcome.c cli/run_resolved.c cli/run_resume.c cli/run_steps.c \
	cli/spectra.c cli/spectra.h \
	cli/summary.c cli/summary.h \
	cli/theory.c \
	cli/validate.c \
	cli/verdicts.c cli/verdicts.h
