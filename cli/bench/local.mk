shsd_SOURCES += \
	cli/bench/bench.c \
	cli/bench/dynamics.c \
	cli/bench/fluid.c \
	cli/bench/memory.c \
	cli/bench/packing.h \
	cli/bench/race.c cli/bench/race.h \
	cli/bench/request.h \
	cli/bench/rivals.c \
	cli/bench/rounds.c cli/bench/rounds.h \
	cli/bench/sections.h \
	cli/bench/table.c cli/bench/table.h \
	cli/bench/theory.c

EXTRA_DIST += \
	bench/common.sh \
	bench/peer.lammps \
	bench/peer_hoomd.py \
	bench/peers \
	bench/ranks \
	bench/rounds.awk
