src_libcore_la_SOURCES += \
	src/engine/fast/bond_lists.c src/engine/fast/bond_lists.h \
	src/engine/fast/bond_sweep.c \
	src/engine/fast/bond_trials.c src/engine/fast/bond_trials.h \
	src/engine/fast/ceilings.c src/engine/fast/ceilings.h \
	src/engine/fast/domain.c src/engine/fast/domain.h \
	src/engine/fast/fast.c src/engine/fast/fast.h \
	src/engine/fast/grid.c src/engine/fast/grid.h \
	src/engine/fast/lists.c \
	src/engine/fast/paths.h \
	src/engine/fast/plan.c src/engine/fast/plan.h \
	src/engine/fast/rebounds.c src/engine/fast/rebounds.h \
	src/engine/fast/search.c src/engine/fast/search.h \
	src/engine/fast/sort.c src/engine/fast/sort.h \
	src/engine/fast/state.h \
	src/engine/fast/sweep.c \
	src/engine/fast/tasks.c src/engine/fast/tasks.h \
	src/engine/fast/trials.c src/engine/fast/trials.h \
	src/engine/fast/kernels/avx2_bonds.h \
	src/engine/fast/kernels/avx2_search.h \
	src/engine/fast/kernels/avx2_stream.h \
	src/engine/fast/kernels/avx2_trials.h \
	src/engine/fast/kernels/choose.c \
	src/engine/fast/kernels/draw.h \
	src/engine/fast/kernels/kernels.h \
	src/engine/fast/kernels/portable.c \
	src/engine/fast/kernels/prefilter.h \
	src/engine/fast/kernels/search_template.h \
	src/engine/fast/kernels/trials_template.h

# AVX2 is a library of its own, so that its flags reach no other code.
if X86
noinst_LTLIBRARIES += src/libavx2.la
src_libcore_la_LIBADD += src/libavx2.la
src_libavx2_la_SOURCES = src/engine/fast/kernels/avx2.c
src_libavx2_la_CFLAGS = $(AM_CFLAGS) -mavx2 -mbmi -mbmi2 -mfma -mpopcnt
endif
