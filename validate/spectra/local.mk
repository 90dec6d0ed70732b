validate_libvalidate_la_SOURCES += \
	validate/spectra/expected.c validate/spectra/expected.h \
	validate/spectra/fit.c validate/spectra/fit.h
