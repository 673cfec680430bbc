#include "layouts/compiler/emit/type_sizes.h"

#pragma pack(1)
#define POINTER_BYTES 2
#include "layouts/compiler/emit/type_list.h"

const type_size_t *type_sizes_avr(void) {
    return type_list;
}
