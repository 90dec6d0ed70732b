EXTRA_DIST += tests/spectrum/test_command.sh

UNIT_TESTS += tests/spectrum/test_command.sh
