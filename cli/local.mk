# Linked with the convenience libraries, so that it runs from the build folder and needs no libshsd.
bin_PROGRAMS += shsd
shsd_LDADD = validate/libvalidate.la theory/libtheory.la src/libcore.la src/libbase.la
shsd_SOURCES = \
	cli/analyze.c \
	cli/arguments.c \
	cli/command.h cli/commands.c \
	cli/compare.c cli/compare.h cli/compare_sweep.c \
	cli/compare_frames.c cli/compare_frames.h \
	cli/design.c \
	cli/diff.c \
	cli/fluid.c cli/fluid.h \
	cli/frames.c cli/frames.h \
	cli/help.c \
	cli/launcher.c cli/launcher.h \
	cli/main.c \
	cli/mc.c \
	cli/ranks.h \
	cli/signals.c cli/signals.h \
	cli/summary.c cli/summary.h \
	cli/task.c cli/task.h \
	cli/theory.c \
	cli/validate.c \
	cli/verdicts.c cli/verdicts.h

if MPI
shsd_SOURCES += cli/ranks_mpi.c
shsd_LDADD += $(MPI_LIBS)
else
shsd_SOURCES += cli/ranks_none.c
endif

include cli/bench/local.mk
include cli/run/local.mk
include cli/sweep/local.mk
