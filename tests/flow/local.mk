EXTRA_DIST += tests/flow/test_command.sh examples/channel-flow
EXTRA_DIST += tests/flow/test_shear_command.sh examples/chain-in-shear

check_PROGRAMS += \
	tests/flow/test_channel \
	tests/flow/test_profiles \
	tests/flow/test_shear \
	tests/flow/test_stream

UNIT_TESTS += tests/flow/test_command.sh tests/flow/test_shear_command.sh
