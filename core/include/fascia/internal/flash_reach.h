/* On an AVR with more than 64 KB of flash, a __flash pointer reaches only the first 64 KB, and the
 * linker would cut a higher address short with no error. These checks make the link fail instead.
 * They stand at file scope, cost no flash, and keep no unused table alive. */
#ifndef FASCIA_INTERNAL_FLASH_REACH_H
#define FASCIA_INTERNAL_FLASH_REACH_H

#if defined(__AVR_HAVE_ELPM__) && defined(__FLASH) && !defined(__cplusplus) && !defined(__clang__)

/* An IDE takes no linker flags from a library, so a check is two relocations of one byte, in a
 * section that is not loaded. The first stores bits 16-23 of the last address, and the second adds
 * 255, which overflows unless they are 0. The linker's message names the second symbol. */
// clang-format off
#define FASCIA_REACH_ASM(define_start, bytes)                                                      \
    ".macro fascia_check_reach\n"                                                                  \
    define_start                                                                                   \
    ".weak fascia_table_is_beyond_64_KB_of_flash\n"                                                \
    ".pushsection .debug_fascia_reach\n"                                                           \
    ".reloc ., R_AVR_8_HLO8, .Lfascia_start_\\@ + " #bytes " - 1\n"                                \
    ".reloc ., R_AVR_8, fascia_table_is_beyond_64_KB_of_flash + 255\n"                             \
    ".byte 0\n"                                                                                    \
    ".popsection\n"                                                                                \
    ".endm\n"                                                                                      \
    "fascia_check_reach\n"                                                                         \
    ".purgem fascia_check_reach\n"
// clang-format on

#define FASCIA_REACH_START_OF(section)                                                             \
    ".pushsection " section ", \"a\", @progbits\n.Lfascia_start_\\@:\n.popsection\n"

/* For a static table of so many bytes. */
#define FASCIA_CHECK_STATIC_REACH(table, bytes)                                                    \
    __asm__(FASCIA_REACH_ASM(".weakref .Lfascia_start_\\@, " #table "\n", bytes))

/* For a global one, whose name would be undefined if -flto dropped it. So this checks the first 512
 * bytes of its section, with -fdata-sections and without. */
#define FASCIA_CHECK_GLOBAL_REACH(table)                                                           \
    __asm__(FASCIA_REACH_ASM(FASCIA_REACH_START_OF(".progmem.data." #table), 512)                  \
                FASCIA_REACH_ASM(FASCIA_REACH_START_OF(".progmem.data"), 512))

#else
#define FASCIA_CHECK_STATIC_REACH(table, bytes) struct fascia_needs_no_check
#define FASCIA_CHECK_GLOBAL_REACH(table) struct fascia_needs_no_check
#endif

#endif
