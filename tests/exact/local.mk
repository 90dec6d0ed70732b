EXTRA_DIST += tests/exact/fluids.h

check_PROGRAMS += \
	tests/exact/test_default_step \
	tests/exact/test_equilibrium \
	tests/exact/test_events \
	tests/exact/test_invariants \
	tests/exact/test_mixtures \
	tests/exact/test_path \
	tests/exact/test_surfaces \
	tests/exact/test_trials

# The default step against the exact engine, in random states. It takes minutes, so it is no part of
# `make check`. See docs/choosing.md.
EXTRA_PROGRAMS += tests/exact/step_survey
CLEANFILES += tests/exact/step_survey$(EXEEXT)
tests_exact_step_survey_LDADD = src/libcore.la src/libbase.la

.PHONY: step-survey
step-survey: tests/exact/step_survey$(EXEEXT)
	tests/exact/step_survey $(SURVEY)
