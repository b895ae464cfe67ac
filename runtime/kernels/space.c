/* Room for packed panels; see space.h. */
#include "space.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>

enum { SMALL_B_BYTES = 256 << 10 };

_Static_assert(sizeof(Space) + SMALL_B_BYTES < HUGE_PAGES_FROM, "a small space takes no huge page");

static pthread_once_t key_once = PTHREAD_ONCE_INIT;
static pthread_key_t key;
static atomic_bool have_key;

static union {
    Space space;
    char bytes[sizeof(Space) + B_PANELS_BYTES];
} reserve;
static pthread_mutex_t reserve_lock = PTHREAD_MUTEX_INITIALIZER;

/* A thread that held the reserve at a fork does not exist in the child. */
static void free_reserve(void)
{
    pthread_mutex_init(&reserve_lock, NULL);
}

static void create_key(void)
{
    have_key = pthread_key_create(&key, free) == 0;
    (void)pthread_atfork(NULL, NULL, free_reserve);
}

/* NULL if it fails, which leaves the thread its old space. */
static Space *replace(int64_t b_bytes)
{
    Space *old = pthread_getspecific(key);
    if (old && old->b_bytes >= b_bytes)
        return old;
    Space *space = wick_allocate(sizeof(Space) + (size_t)b_bytes);
    if (!space || pthread_setspecific(key, space) != 0) {
        free(space);
        return NULL;
    }
    free(old);
    space->b_bytes = b_bytes;
    return space;
}

/* Apart, since the smallest products would feel the saving of its registers. */
static __attribute__((noinline)) Space *acquire_anew(int64_t b_bytes)
{
    pthread_once(&key_once, create_key);
    Space *space =
        have_key ? replace(b_bytes <= SMALL_B_BYTES ? SMALL_B_BYTES : B_PANELS_BYTES) : NULL;
    if (space)
        return space;
    pthread_mutex_lock(&reserve_lock);
    return &reserve.space;
}

Space *wick_space_acquire(int64_t b_bytes)
{
    Space *space = have_key ? pthread_getspecific(key) : NULL;
    return space && space->b_bytes >= b_bytes ? space : acquire_anew(b_bytes);
}

void wick_space_release(const Space *space)
{
    if (space == &reserve.space)
        pthread_mutex_unlock(&reserve_lock);
}
