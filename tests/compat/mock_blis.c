/* A BLIS of another version, for which any product is a mistake. With -DINCOMPLETE it has none. */
#include <stdlib.h>

const char *bli_info_get_version_str(void)
{
    return "AOCL 99";
}

long bli_info_get_int_type_size(void)
{
    return 64;
}

void bli_init(void)
{
    if (getenv("BLIS_ARCH_TYPE"))
        abort();
}

int bli_arch_query_id(void)
{
    return 0;
}

const char *bli_arch_string(int kernels)
{
    return kernels == 0 ? "mock" : NULL;
}

long bli_thread_get_num_threads(void)
{
    return 7;
}

#define FATAL(name)                                                                                \
    void bli_##name(void)                                                                          \
    {                                                                                              \
        abort();                                                                                   \
    }

#ifndef INCOMPLETE
FATAL(pba_query)
FATAL(obj_create_with_attached_buffer)
FATAL(gemm)
FATAL(gemm_ex)
FATAL(gemmt)
FATAL(gemmt_ex)
FATAL(hemm)
FATAL(symm)
FATAL(trmm3)
#endif
