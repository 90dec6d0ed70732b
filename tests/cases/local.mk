# A case from each group, at the quick tier. The names stand for cases, and are not files.
case_tests = \
	tests/cases/structure/equation-of-state.case \
	tests/cases/structure/consistency.case \
	tests/cases/transport/other-potentials.case \
	tests/cases/algorithm/conservation.case \
	tests/cases/fluctuations/sound-speed.case \
	tests/cases/bead/equipartition.case \
	tests/cases/mixtures/equipartition.case \
	tests/cases/polymers/zimm.case \
	tests/cases/flows/bead-in-channel.case \
	tests/cases/reference/run-set-up.case \
	tests/cases/algorithm/ideal-gas.case

TESTS += $(case_tests)
TEST_EXTENSIONS = .case
CASE_LOG_COMPILER = $(srcdir)/tests/cases/run-case.sh
EXTRA_DIST += tests/cases/run-case.sh

$(case_tests): shsd$(EXEEXT)
	@:
