shsd_SOURCES += \
	cli/bench/bench.c \
	cli/bench/complex.c \
	cli/bench/dynamics.c \
	cli/bench/fluid.c \
	cli/bench/memory.c \
	cli/bench/timing.c cli/bench/timing.h \
	cli/bench/request.h \
	cli/bench/paper.c \
	cli/bench/rounds.c cli/bench/rounds.h \
	cli/bench/sections.h \
	cli/bench/table.c cli/bench/table.h \
	cli/bench/targets.c \
	cli/bench/theory.c

EXTRA_DIST += \
	bench/chain \
	bench/common.sh \
	bench/pairs \
	bench/peer.lammps \
	bench/peer_freud.py \
	bench/peer_hoomd.py \
	bench/peers \
	bench/ranks \
	bench/rounds.awk
