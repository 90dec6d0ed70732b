shsd_SOURCES += \
	cli/sweep/plots.c \
	cli/sweep/states.c \
	cli/sweep/sweep.c cli/sweep/sweep.h \
	cli/sweep/table.c \
	cli/sweep/work.c
