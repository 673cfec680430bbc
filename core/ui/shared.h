/* Bytes that the polling loop shares with an interrupt, a task or another core. They are only
 * loaded and stored, as many small processors have no other atomic operation. They are declared
 * volatile and not _Atomic, so that the structs that hold them compile as C++. */
#ifndef CORE_UI_SHARED_H
#define CORE_UI_SHARED_H

#include <fascia/internal/portable.h>

#include <stdatomic.h>
#include <stdint.h>

FASCIA_INLINE uint8_t fascia_shared_acquire(const volatile uint8_t *byte) {
    return atomic_load_explicit((const volatile _Atomic uint8_t *)byte, memory_order_acquire);
}

FASCIA_INLINE void fascia_shared_release(volatile uint8_t *byte, uint8_t value) {
    atomic_store_explicit((volatile _Atomic uint8_t *)byte, value, memory_order_release);
}

/* Every core sees these two in one order. */
FASCIA_INLINE uint8_t fascia_shared_load(const volatile uint8_t *byte) {
    return atomic_load((const volatile _Atomic uint8_t *)byte);
}

FASCIA_INLINE void fascia_shared_store(volatile uint8_t *byte, uint8_t value) {
    atomic_store((volatile _Atomic uint8_t *)byte, value);
}

#endif
