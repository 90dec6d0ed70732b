validate_libvalidate_la_SOURCES += \
	validate/paper/claims.c \
	validate/paper/errata.c \
	validate/paper/figures.c \
	validate/paper/paper.c validate/paper/paper.h
