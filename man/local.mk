# The page is made from the program's own --help, so the two cannot differ.
nodist_man1_MANS = man/shsd.1
CLEANFILES += man/shsd.1
EXTRA_DIST += man/make-page man/command.awk

man/shsd.1: shsd$(EXEEXT) man/make-page man/command.awk
	$(AM_V_GEN)$(MKDIR_P) man && \
		$(SHELL) $(srcdir)/man/make-page ./shsd$(EXEEXT) '$(VERSION)' >$@.new && mv $@.new $@
