# The commands of each page of the manual. The names stand for pages, and are not files.
page_tests = \
	tests/manual/README.page \
	tests/manual/reports/README.page \
	tests/manual/docs/architecture.page \
	tests/manual/docs/beads.page \
	tests/manual/docs/cases.page \
	tests/manual/docs/choosing.page \
	tests/manual/docs/commands.page \
	tests/manual/docs/engines.page \
	tests/manual/docs/flows.page \
	tests/manual/docs/formats.page \
	tests/manual/docs/library.page \
	tests/manual/docs/long-runs.page \
	tests/manual/docs/method.page \
	tests/manual/docs/mixtures.page \
	tests/manual/docs/obstacles.page \
	tests/manual/docs/polymers.page \
	tests/manual/docs/potentials.page \
	tests/manual/docs/python.page \
	tests/manual/docs/reference-values.page \
	tests/manual/docs/report.page \
	tests/manual/docs/speed.page \
	tests/manual/docs/storage.page \
	tests/manual/docs/studies.page \
	tests/manual/docs/theory.page \
	tests/manual/docs/trajectories.page \
	tests/manual/docs/transport.page \
	tests/manual/docs/tutorial.page \
	tests/manual/docs/verdicts.page \
	tests/manual/docs/verify.page

manual_tests = tests/manual/test_links.sh tests/manual/test_mistakes.sh tests/manual/test_python.sh

TESTS += $(page_tests) $(manual_tests)
TEST_EXTENSIONS += .page
PAGE_LOG_COMPILER = $(srcdir)/tests/manual/run-page.sh
EXTRA_DIST += \
	$(manual_tests) \
	tests/manual/bin \
	tests/manual/links.awk \
	tests/manual/quoted.awk \
	tests/manual/run-page.sh \
	tests/manual/split.awk

$(page_tests): shsd$(EXEEXT)
	@:
