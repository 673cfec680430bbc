/* What the macros of table.h stand for in the preview: structs, and pointers to them. */
#ifndef CORE_TABLES_TABLE_STRUCTS_H
#define CORE_TABLES_TABLE_STRUCTS_H

// clang-format off
/* NOLINTBEGIN(bugprone-macro-parentheses) */

/* The compiler defines this in one file, to learn the fields of every table. */
#ifndef FASCIA_DESCRIBE_TABLE
#define FASCIA_DESCRIBE_TABLE(table, base, ...)
#endif

#define FASCIA_DECLARE_TABLE(table) typedef const struct fascia_##table *fascia_##table##_ref_t;

#define FASCIA_TABLE(table, ...)                                                                   \
    typedef struct fascia_##table {                                                                \
        FASCIA_EACH(FASCIA_MEMBER, table, __VA_ARGS__)                                             \
    } fascia_##table##_t;                                                                          \
    FASCIA_DECLARE_TABLE(table)                                                                    \
    FASCIA_EACH(FASCIA_ACCESSOR, table, __VA_ARGS__)                                               \
    FASCIA_DESCRIBE_TABLE(table, NULL, __VA_ARGS__)

#define FASCIA_SUBTABLE(table, base, ...)                                                          \
    typedef struct fascia_##table {                                                                \
        fascia_##base##_t base;                                                                    \
        FASCIA_EACH(FASCIA_MEMBER, table, __VA_ARGS__)                                             \
    } fascia_##table##_t;                                                                          \
    FASCIA_EACH(FASCIA_SUBTABLE_ACCESSOR, table, __VA_ARGS__)                                      \
    FASCIA_DESCRIBE_TABLE(table, #base, __VA_ARGS__)

#define FASCIA_CALL(field, row, ...) fascia_##field(row)(__VA_ARGS__)

#define FASCIA_NUMBER_TYPE(type) type
#define FASCIA_OFFSET_TYPE(type) type
#define FASCIA_BYTES_TYPE(type) const type *
#define FASCIA_LINK_TYPE(table) const struct fascia_##table *
#define FASCIA_ANY_TYPE(type) const type *
#define FASCIA_FUNCTION_TYPE(type) type *

#define FASCIA_MEMBER(table, kind, type, name) FASCIA_##kind##_TYPE(type) name;

#define FASCIA_ACCESSOR(table, kind, type, name)                                                   \
    static inline FASCIA_##kind##_TYPE(type) fascia_##table##_##name(fascia_##table##_ref_t row) { \
        return row->name;                                                                          \
    }

#define FASCIA_SUBTABLE_ACCESSOR(table, kind, type, name)                                          \
    static inline FASCIA_##kind##_TYPE(type) fascia_##table##_##name(const void *row) {            \
        return ((const fascia_##table##_t *)row)->name;                                            \
    }

/* macro(table, kind, type, name) for each of up to 32 fields. */
#define FASCIA_EACH(macro, table, ...)                                                             \
    FASCIA_EACH_OF(__VA_ARGS__, 32, 31, 30, 29, 28, 27, 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11,    \
                   10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0)(macro, table, __VA_ARGS__)
#define FASCIA_EACH_OF(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y,  \
                       z, aa, ab, ac, ad, ae, af, count, ...)                                                              \
    FASCIA_EACH_##count
#define FASCIA_UNPACK(...) __VA_ARGS__
#define FASCIA_INVOKE(macro, ...) macro(__VA_ARGS__)
#define FASCIA_EACH_1(m, t, f) FASCIA_INVOKE(m, t, FASCIA_UNPACK f)
#define FASCIA_EACH_2(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_1(m, t, __VA_ARGS__)
#define FASCIA_EACH_3(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_2(m, t, __VA_ARGS__)
#define FASCIA_EACH_4(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_3(m, t, __VA_ARGS__)
#define FASCIA_EACH_5(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_4(m, t, __VA_ARGS__)
#define FASCIA_EACH_6(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_5(m, t, __VA_ARGS__)
#define FASCIA_EACH_7(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_6(m, t, __VA_ARGS__)
#define FASCIA_EACH_8(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_7(m, t, __VA_ARGS__)
#define FASCIA_EACH_9(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_8(m, t, __VA_ARGS__)
#define FASCIA_EACH_10(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_9(m, t, __VA_ARGS__)
#define FASCIA_EACH_11(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_10(m, t, __VA_ARGS__)
#define FASCIA_EACH_12(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_11(m, t, __VA_ARGS__)
#define FASCIA_EACH_13(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_12(m, t, __VA_ARGS__)
#define FASCIA_EACH_14(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_13(m, t, __VA_ARGS__)
#define FASCIA_EACH_15(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_14(m, t, __VA_ARGS__)
#define FASCIA_EACH_16(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_15(m, t, __VA_ARGS__)
#define FASCIA_EACH_17(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_16(m, t, __VA_ARGS__)
#define FASCIA_EACH_18(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_17(m, t, __VA_ARGS__)
#define FASCIA_EACH_19(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_18(m, t, __VA_ARGS__)
#define FASCIA_EACH_20(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_19(m, t, __VA_ARGS__)
#define FASCIA_EACH_21(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_20(m, t, __VA_ARGS__)
#define FASCIA_EACH_22(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_21(m, t, __VA_ARGS__)
#define FASCIA_EACH_23(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_22(m, t, __VA_ARGS__)
#define FASCIA_EACH_24(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_23(m, t, __VA_ARGS__)
#define FASCIA_EACH_25(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_24(m, t, __VA_ARGS__)
#define FASCIA_EACH_26(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_25(m, t, __VA_ARGS__)
#define FASCIA_EACH_27(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_26(m, t, __VA_ARGS__)
#define FASCIA_EACH_28(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_27(m, t, __VA_ARGS__)
#define FASCIA_EACH_29(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_28(m, t, __VA_ARGS__)
#define FASCIA_EACH_30(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_29(m, t, __VA_ARGS__)
#define FASCIA_EACH_31(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_30(m, t, __VA_ARGS__)
#define FASCIA_EACH_32(m, t, f, ...) FASCIA_EACH_1(m, t, f) FASCIA_EACH_31(m, t, __VA_ARGS__)

/* NOLINTEND(bugprone-macro-parentheses) */
// clang-format on

#endif
