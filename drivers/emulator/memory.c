#include "drivers/emulator/memory.h"

#include <stdlib.h>
#include <string.h>

enum { ERASED = 0xFF };

static fascia_status_t admit(memory_t *memory, uint32_t address, uint32_t count,
                             uint32_t alignment) {
    memory->calls++;
    if (address > memory->storage.size || count > memory->storage.size - address ||
        address % alignment != 0 || count % alignment != 0) {
        memory->misuses++;
        return FASCIA_ERROR;
    }
    if (memory->off) {
        return FASCIA_ERROR;
    }
    if (memory->busy_left > 0) {
        memory->busy_left--;
        return FASCIA_BUSY;
    }
    if (memory->failing_calls > 0) {
        memory->failing_calls--;
        return FASCIA_ERROR;
    }
    return FASCIA_OK;
}

/* The bits of the next byte that reach their new level: all while there is power, and after a cut
 * none, all or some. */
static uint8_t bits_that_settle(memory_t *memory) {
    if (memory->cutting && !memory->off && memory->bytes_to_cut-- == 0) {
        memory->off = true;
    }
    if (!memory->off) {
        memory->changed_bytes++;
        return 0xFF;
    }
    const uint64_t manner = memory->seed % 3;
    if (manner == 0) {
        return 0;
    }
    const uint64_t mixed = (memory->seed + memory->bytes_to_cut--) * 0x9E3779B97F4A7C15U;
    const uint8_t noise = (uint8_t)(mixed >> 56);
    return manner == 1 || noise < 0x20 ? noise : 0xFF;
}

static void change(memory_t *memory, uint32_t address, uint8_t target) {
    const uint8_t settled = bits_that_settle(memory);
    memory->bytes[address] = (uint8_t)((memory->bytes[address] & ~settled) | (target & settled));
}

static fascia_status_t finish(memory_t *memory) {
    memory->busy_left = memory->busy_calls;
    return memory->off ? FASCIA_ERROR : FASCIA_OK;
}

static fascia_status_t read_bytes(void *context, uint32_t address, uint8_t *bytes, uint8_t count) {
    memory_t *memory = context;
    const fascia_status_t status = admit(memory, address, count, 1);
    if (status != FASCIA_OK) {
        return status;
    }
    memory->reads++;
    memcpy(bytes, memory->bytes + address, count);
    return memchr(memory->torn + address, true, count) == NULL ? FASCIA_OK : FASCIA_ERROR;
}

static void write_byte(memory_t *memory, uint32_t address, uint8_t byte) {
    const uint8_t before = memory->bytes[address];
    const bool worn = address >= memory->worn_from && address < memory->worn_to;
    if (memory->storage.erase == NULL) {
        memory->wear[address]++;
        change(memory, address, worn ? before : byte);
        return;
    }
    memory->misuses +=
        memory->programmed[address] || before != memory->erased || memory->torn[address];
    const uint8_t both = memory->erased == ERASED ? before & byte : before | byte;
    change(memory, address, worn ? before : both);
    memory->programmed[address] = !memory->off;
}

static fascia_status_t write_aligned(memory_t *memory, uint32_t address, const uint8_t *bytes,
                                     uint16_t count, uint16_t alignment) {
    const fascia_status_t status = admit(memory, address, count, alignment);
    if (status != FASCIA_OK) {
        return status;
    }
    memory->writes++;
    for (uint16_t i = 0; i < count; i++) {
        write_byte(memory, address + i, bytes[i]);
    }
    if (memory->ecc && memory->off) {
        memset(memory->torn + address, true, count);
    }
    return finish(memory);
}

static fascia_status_t write_bytes(void *context, uint32_t address, const uint8_t *bytes,
                                   uint8_t count) {
    memory_t *memory = context;
    const uint8_t unit = memory->storage.write_size;
    return write_aligned(memory, address, bytes, count, unit != 0 ? unit : 1);
}

fascia_status_t memory_program(void *context, uint32_t address, const uint8_t *bytes,
                               uint16_t count) {
    return write_aligned(context, address, bytes, count, count);
}

static fascia_status_t erase_page(void *context, uint32_t address) {
    memory_t *memory = context;
    const uint32_t page_size = memory->storage.page_size;
    const fascia_status_t status = admit(memory, address, page_size, page_size);
    if (status != FASCIA_OK) {
        return status;
    }
    memory->erases++;
    for (uint32_t at = address; at < address + page_size; at++) {
        memory->wear[at]++;
        change(memory, at, memory->erased);
    }
    /* A page whose erase was cut short is not fit to write, however it reads. */
    memset(memory->programmed + address, memory->off, page_size);
    memset(memory->torn + address, memory->ecc && memory->off, page_size);
    return finish(memory);
}

size_t memory_footprint(uint32_t size) {
    return sizeof(memory_t) + size * (sizeof(uint32_t) + 3);
}

memory_t *memory_place(void *block, uint32_t size, uint32_t page_size, uint8_t write_size) {
    memory_t *memory = block;
    memory->storage = (fascia_storage_t){.read = read_bytes,
                                         .write = write_bytes,
                                         .erase = page_size != 0 ? erase_page : NULL,
                                         .context = memory,
                                         .size = size,
                                         .page_size = page_size,
                                         .write_size = write_size};
    memory->wear = (uint32_t *)(memory + 1);
    memory->programmed = (bool *)(memory->wear + size);
    memory->torn = memory->programmed + size;
    memory->bytes = (uint8_t *)(memory->torn + size);
    memory_erase_to(memory, ERASED);
    return memory;
}

void memory_erase_to(memory_t *memory, uint8_t erased) {
    memory->erased = erased;
    memset(memory->bytes, erased, memory->storage.size);
}

memory_t *memory_new(uint32_t size, uint32_t page_size, uint8_t write_size) {
    void *block = calloc(1, memory_footprint(size));
    return block != NULL ? memory_place(block, size, page_size, write_size) : NULL;
}

void memory_free(memory_t *memory) {
    free(memory);
}

void memory_copy(memory_t *to, const memory_t *from) {
    memcpy(to->bytes, from->bytes, from->storage.size);
    memcpy(to->programmed, from->programmed, from->storage.size);
    memcpy(to->torn, from->torn, from->storage.size);
}

void memory_cut_after(memory_t *memory, unsigned long bytes, uint64_t seed) {
    memory->cutting = true;
    memory->bytes_to_cut = bytes;
    memory->seed = seed;
}

void memory_power_on(memory_t *memory) {
    memory->cutting = memory->off = false;
    memory->busy_left = 0;
}
