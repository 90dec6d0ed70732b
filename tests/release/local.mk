# Files and programs of each release, byte for byte. tests/library/test_install.sh builds the
# programs, and tests/restart has the checkpoints.
UNIT_TESTS += tests/release/test_files.sh
EXTRA_DIST += tests/release/test_files.sh tests/release/0.1.0 tests/release/0.2.0
