/* The sizes of a storage, whether plain or extended. Of a const storage, they are constants. */
#ifndef CORE_SETTINGS_GEOMETRY_H
#define CORE_SETTINGS_GEOMETRY_H

#include "core/tables/table.h"

#include <fascia/internal/extended_storage.h>

/* NULL for a plain storage. */
FASCIA_INLINE const fascia_extended_storage_t *
fascia_storage_extension(const fascia_storage_t *storage) {
    return storage->write_size == FASCIA_EXTENDED_STORAGE && storage->context == storage
               ? storage->context
               : FASCIA_NULL;
}

FASCIA_INLINE uint32_t fascia_storage_readable_size(const fascia_storage_t *storage) {
    const fascia_extended_storage_t *extended = fascia_storage_extension(storage);
    return extended != FASCIA_NULL ? extended->readable_size : storage->size;
}

/* The bytes of a write. */
FASCIA_INLINE uint8_t fascia_storage_unit(const fascia_storage_t *storage) {
    const fascia_extended_storage_t *extended = fascia_storage_extension(storage);
    if (extended != FASCIA_NULL) {
        return extended->write_size;
    }
    return storage->write_size != 0 ? storage->write_size : 1;
}

/* Of records. */
FASCIA_INLINE uint16_t fascia_storage_alignment(const fascia_storage_t *storage) {
    const fascia_extended_storage_t *extended = fascia_storage_extension(storage);
    return extended != FASCIA_NULL ? extended->alignment : fascia_storage_unit(storage);
}

/* Each half is a whole number of blocks. */
FASCIA_INLINE size_t fascia_storage_half(const fascia_storage_t *storage, size_t block) {
    const size_t half = (size_t)storage->size / 2;
    return half - half % block;
}

#endif
