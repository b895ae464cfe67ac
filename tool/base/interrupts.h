/* Puts off the signals that end the program, so that temporary files can be removed first. */
#ifndef WICK_BASE_INTERRUPTS_H
#define WICK_BASE_INTERRUPTS_H

#include <stdbool.h>

/* Meanwhile a system call that waits fails with EINTR, and a write past the limit on file size
 * fails as on a full disk. Holds may be nested. */
void interrupts_hold(void);
bool interrupts_pending(void);
/* The outermost release delivers a signal that has come, and then does not return. */
void interrupts_release(void);

#endif
