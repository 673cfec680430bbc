/* How the runtime reads what the compiler knows of a UI. A table is declared once:
 *
 *     FASCIA_TABLE(item,
 *         (BYTES, uint8_t, label),
 *         (LINK, value, value))
 *
 * That gives `fascia_item_ref_t`, which names one row, and an accessor for each field, such as
 * `fascia_item_label(item)`. A ref of 0 is none, and the rows of an array are `first + index`.
 *
 * In the preview a row is a struct, and a ref points at it. In firmware the compiler writes the
 * accessors: a ref is a small number, and a field is an array of the narrowest type that holds it.
 * A field that is the same in every row is a constant, so the code that it rules out is dropped.
 *
 *     kind      its type is   holds
 *     NUMBER    an integer    a number
 *     OFFSET    uint16_t      where a member of the UI's struct is; 0 for none
 *     BYTES     uint8_t       a pointer to a text or other bytes in flash, or FASCIA_NULL
 *     LINK      a table       a ref
 *     ANY       void          a ref to a table of any type
 *     FUNCTION  a typedef     a function for FASCIA_CALL; 0 for none
 *
 * A FASCIA_SUBTABLE adds fields to some rows of its base, and its accessors take the base's ref. */
#ifndef CORE_TABLES_TABLE_H
#define CORE_TABLES_TABLE_H

#include <fascia/internal/portable.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef FASCIA_GENERATED

/* GCC's false alarms must not fail a user's build. It warns of a 16-bit number's sign even behind a
 * cast. Before version 10 it warns of `byte |= other_byte`. And it takes a step from the display,
 * which starts the UI's struct, to another member for an overflow. */
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wsign-conversion"
#if __GNUC__ < 10
#pragma GCC diagnostic ignored "-Wconversion"
#endif
#if __GNUC__ >= 7
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#endif
#endif

#define FASCIA_TABLE(...)
#define FASCIA_SUBTABLE(...)
#define FASCIA_DECLARE_TABLE(table)
#define FASCIA_CALL(field, row, ...) FASCIA_CALL_##field(fascia_##field(row), __VA_ARGS__)

#else

#include "core/tables/table_structs.h"

/* In firmware, each of these is only as wide as the fields of that type need. */
typedef int32_t fascia_number_t;
typedef uint32_t fascia_magnitude_t; /* as wide as a number */
typedef uint16_t fascia_index_t;     /* in a list; its highest value is never an index */
typedef uint32_t fascia_code_point_t;

#endif

#define FASCIA_NUMBER_MAX ((fascia_number_t)((fascia_magnitude_t)-1 / 2))
#define FASCIA_NUMBER_MIN ((fascia_number_t)(-FASCIA_NUMBER_MAX - 1))

/* An array of rows that lie anywhere. */
FASCIA_TABLE(link, (ANY, void, target))

#endif
