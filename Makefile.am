# One non-recursive build, with a fragment for each top folder.
ACLOCAL_AMFLAGS = -I .autotools

AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/tool -Itool -I$(srcdir)/runtime/include \
	-I$(srcdir)/runtime -I$(srcdir)/generated -I$(srcdir)/tests $(TOOL_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -Wshadow -Wswitch-enum -Wstrict-prototypes -Wmissing-prototypes \
	$(WERROR) -fvisibility=hidden $(SANITIZERS)

CLEANFILES =
EXTRA_DIST = README.md quickstart .ci .clang-format .clang-tidy .gitignore

include worksheets/worksheets.am
include tool/tool.am
include generated/catalogue.am
include runtime/runtime.am
include tests/tests.am
include doc/doc.am
