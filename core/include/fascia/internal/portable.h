/* What lets one source be small on an 8-bit chip, and plain C anywhere else. */
#ifndef FASCIA_INTERNAL_PORTABLE_H
#define FASCIA_INTERNAL_PORTABLE_H

/* Keeps const tables out of RAM where flash is a separate address space. C++ has no __flash: it may
 * pass such pointers on, but must not read through them. */
#if defined(__AVR__) && defined(__FLASH) && !defined(__cplusplus)
#define FASCIA_FLASH __flash /* An error here means: compile with -std=gnu11, or add -fasm. */
#else
#define FASCIA_FLASH
#endif

/* NULL is a pointer to RAM, and avr-gcc warns when it meets a pointer to flash. */
#define FASCIA_NULL 0

/* An enum is as wide as an int unless told otherwise, which doubles its cost. A function that is
 * inlined can crowd its caller's registers, so that every path through the caller saves them all.
 */
#ifdef __GNUC__
#define FASCIA_BYTE_ENUM enum __attribute__((packed))
#define FASCIA_NOINLINE __attribute__((noinline))
#define FASCIA_INLINE static inline __attribute__((always_inline, unused))
#define FASCIA_MAY_BE_UNUSED __attribute__((unused))
#else
#define FASCIA_BYTE_ENUM enum
#define FASCIA_NOINLINE
#define FASCIA_INLINE static inline
#define FASCIA_MAY_BE_UNUSED
#endif

/* Keeps an address in a register. Where the compiler knows it, it spells it out at each use of a
 * member, which on a small chip is twice the code. */
#ifdef __GNUC__
#define FASCIA_HOLD_IN_REGISTER(pointer) __asm__("" : "+r"(pointer))
#else
#define FASCIA_HOLD_IN_REGISTER(pointer) ((void)0)
#endif

/* A generated NAME_ui.c holds its own copy of the runtime, in which nothing is global. */
#ifdef FASCIA_GENERATED
#define FASCIA_PRIVATE static FASCIA_MAY_BE_UNUSED
#define FASCIA_DECLARE_DATA(declaration) struct fascia_needs_no_declaration
#else
#define FASCIA_PRIVATE
#define FASCIA_DECLARE_DATA(declaration) extern declaration
#endif

/* States what always holds. Only Fascia's own test builds check it. */
#ifdef FASCIA_ASSERTIONS
#include <assert.h>
#define FASCIA_ASSERT(condition) assert(condition)
#else
#define FASCIA_ASSERT(condition) ((void)0)
#endif

#endif
