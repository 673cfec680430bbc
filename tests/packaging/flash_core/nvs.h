/* Stands in for the part of the ESP32's key-value store that tells the EEPROM's stored size. */
#ifndef NVS_H
#define NVS_H

#include "EEPROM.h"

typedef uint32_t nvs_handle;
enum { ESP_OK, ESP_ERR_NVS_NOT_FOUND, NVS_READONLY };

inline int nvs_open(const char *name, int /* mode */, nvs_handle * /* handle */) {
    return flash.stored > 0 && strcmp(name, "eeprom") == 0 ? ESP_OK : ESP_ERR_NVS_NOT_FOUND;
}

inline int nvs_get_blob(nvs_handle /* handle */, const char *key, void * /* blob */, size_t *size) {
    *size = strcmp(key, "eeprom") == 0 ? flash.stored : 0;
    return ESP_OK;
}

inline void nvs_close(nvs_handle /* handle */) {}

#endif
