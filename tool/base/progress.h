/* One line on standard error that shows how far long work has come. It appears only on a terminal,
 * and only once the work has taken a moment. */
#ifndef WICK_BASE_PROGRESS_H
#define WICK_BASE_PROGRESS_H

#include <glib.h>

/* A total of 0 means that it is not known. The line goes on showing the time that has passed. */
void progress_show(int done, int total, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Takes the line away; call it before printing anything. */
void progress_clear(void);

/* Both clear the line, and print "wick: error: ..." in its place. */
void progress_error(const char *format, ...) G_GNUC_PRINTF(1, 2);
void progress_verror(const char *format, va_list arguments) G_GNUC_PRINTF(1, 0);

#endif
