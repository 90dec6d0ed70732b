src_libcore_la_SOURCES += \
	src/engine/fast/block.c src/engine/fast/block.h \
	src/engine/fast/domain.c src/engine/fast/domain.h \
	src/engine/fast/fast.c \
	src/engine/fast/grid.c src/engine/fast/grid.h \
	src/engine/fast/sort.c src/engine/fast/sort.h \
	src/engine/fast/trials.c src/engine/fast/trials.h \
	src/engine/fast/kernels/choose.c \
	src/engine/fast/kernels/kernels.h \
	src/engine/fast/kernels/portable.c \
	src/engine/fast/kernels/template.h

# Each instruction set is a library of its own, so that its flags reach no other code.
if X86
noinst_LTLIBRARIES += src/libavx2.la
src_libcore_la_LIBADD += src/libavx2.la
src_libavx2_la_SOURCES = src/engine/fast/kernels/avx2.c
src_libavx2_la_CFLAGS = $(AM_CFLAGS) -mavx2 -mbmi -mbmi2 -mpopcnt
endif
