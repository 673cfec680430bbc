#include "layouts/compiler/model/stock.h"

#include "embedded/stock_layouts.h"

stock_layout_t stock_layout_at(size_t index) {
    const embedded_file_t *file = stock_layouts;
    for (; index > 0 && file->name != NULL; index--) {
        file++;
    }
    return (stock_layout_t){file->name, file->bytes, file->size};
}
