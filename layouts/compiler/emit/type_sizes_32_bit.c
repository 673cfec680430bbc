#include "layouts/compiler/emit/type_sizes.h"

#pragma pack(4)
#define POINTER_BYTES 4
#include "layouts/compiler/emit/type_list.h"

const type_size_t *type_sizes_32_bit(void) {
    return type_list;
}
