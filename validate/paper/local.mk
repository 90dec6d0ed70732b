validate_libvalidate_la_SOURCES += \
	validate/paper/bound.c validate/paper/bound.h \
	validate/paper/claims.c validate/paper/claims.h \
	validate/paper/claims_algorithm.c \
	validate/paper/claims_beyond.c \
	validate/paper/claims_fluid.c \
	validate/paper/claims_hydrodynamics.c \
	validate/paper/claims_outlook.c \
	validate/paper/errata.c \
	validate/paper/figures.c \
	validate/paper/guide.c \
	validate/paper/numbers.c validate/paper/numbers.h \
	validate/paper/paper.c validate/paper/paper.h
