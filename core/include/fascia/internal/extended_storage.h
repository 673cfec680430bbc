/* What Fascia's own ports can say about a storage beyond fascia_storage_t, which cannot grow:
 * a new member would make applications' initialisers warn. Compiles as C++. */
#ifndef FASCIA_INTERNAL_EXTENDED_STORAGE_H
#define FASCIA_INTERNAL_EXTENDED_STORAGE_H

#include <fascia/storage.h>

/* As `write_size`, with a `context` that is the storage itself, marks it as extended. It is
 * no size, nor a likely mistake for one. */
#define FASCIA_EXTENDED_STORAGE 0xA7

typedef struct {
    fascia_storage_t storage;
    uint32_t
        readable_size;  /* at least `size`. Records past that are loaded, but none is put there */
    uint16_t alignment; /* of records: a power of two, and at least `write_size` */
    uint8_t write_size;
} fascia_extended_storage_t;

#endif
