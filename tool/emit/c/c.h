/* The sequential C emitter: a family goes in, and OPERATION.h and OPERATION.c come out.
 *
 * For the prefix P, operation OP and variant V, with the operands that are arguments in order:
 *     wick_status P_OP(operands)                            the default plan
 *     wick_status P_OP_planned(operands, const wick_plan *)
 *     wick_status P_OP_V(operands, const wick_plan *)
 *     const wick_operation P_OP_operation                   the tables, for wick_run() */
#ifndef WICK_EMIT_C_C_H
#define WICK_EMIT_C_C_H

#include "ir/family.h"

#define C_USER_PREFIX "derived"
#define C_CATALOGUE_PREFIX "wick"

typedef struct {
    const Family *family;
    const char *prefix;
    /* Those that get entry points. The variants that recursion needs are added privately. */
    int worksheet_count;
    const Worksheet *const *worksheets;
} CUnit;

const char *c_header(Arena *arena, const CUnit *unit);
const char *c_source(Arena *arena, const CUnit *unit);

/* "P_OP_operation" */
const char *c_table_name(Arena *arena, const char *prefix, const Operation *operation);

#endif
