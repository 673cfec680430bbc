/* The Modbus server's table, with buffers for the longest requests that can succeed. */
#include "layouts/compiler/lower/remote.h"
#include "layouts/compiler/read/min_max.h"

/* Of entries with no register between them. */
typedef struct {
    size_t entries, registers;
} run_t;

static run_t longest_run(const exposures_t *all, size_t count, bool only_writable) {
    run_t longest = {0};
    run_t run = {0};
    for (size_t i = 0; i < count; i++) {
        const fascia_exposed_t *row = all->at[i].row;
        const bool counts = row->writable || !only_writable;
        run = counts ? (run_t){run.entries + 1, run.registers + row->registers} : (run_t){0};
        longest = (run_t){MAX(longest.entries, run.entries), MAX(longest.registers, run.registers)};
        run = row->joins_next ? run : (run_t){0};
    }
    return longest;
}

static void declare_modbus(api_t *api) {
    api_function(api, API_RUNNING,
                 "Modbus RTU. Call it after the init, and before any byte is received.", "void",
                 api_name(api, NO_LOCATION, "modbus_start"), ", uint32_t baud",
                 "fascia_modbus_start(&ui->core, baud);");
    api_function(api, API_RUNNING,
                 "Takes a byte as soon as it has arrived. An interrupt may call it. Then poll.",
                 "void", api_name(api, NO_LOCATION, "modbus_receive"), ", uint8_t byte",
                 "fascia_modbus_receive(&ui->core, byte);");
    api_function(api, API_RUNNING,
                 "The next byte to send, or -1. Try it after each poll. An interrupt may call it.",
                 "int16_t", api_name(api, NO_LOCATION, "modbus_transmit"), "",
                 "return fascia_modbus_transmit(&ui->core);");
}

const fascia_modbus_t *modbus_lower(lower_t *l, const exposures_t *all) {
    const remote_t *remote = &l->model->remote;
    size_t count = 0;
    for (; count < all->count && all->at[count].row->registers != 0; count++) {
        fascia_exposed_t *row = all->at[count].row;
        row->joins_next = count + 1 < all->count && row[1].registers != 0 &&
                          row[1].first_register == row->first_register + row->registers;
    }
    const run_t read = longest_run(all, count, false);
    const run_t write = longest_run(all, count, true);
    const size_t read_bytes =
        FASCIA_MODBUS_READ_DATA_AT + 2 * MIN(read.registers, FASCIA_MODBUS_LONGEST_READ);
    const size_t write_bytes =
        FASCIA_MODBUS_WRITE_DATA_AT + 2 * MIN(write.registers, FASCIA_MODBUS_LONGEST_WRITE);
    fascia_modbus_t *modbus = TABLE(l->out, modbus);
    modbus->count = (uint16_t)count;
    modbus->is_sliced = read.entries > FASCIA_MODBUS_SLICE;
    modbus->station = remote->station;
    modbus->station_value = lower_value(l, (value_ref_t){.value = remote->station_value});
    modbus->frame_bytes = (uint8_t)MAX(read_bytes, write_bytes);
    modbus->state_offset = MEMBER(l->out, fascia_modbus_state_t, "modbus");
    modbus->frame_offset = MEMBER_ARRAY(l->out, uint8_t, "modbus_frame", modbus->frame_bytes);
    modbus->staged_offset = MEMBER_ARRAY(l->out, fascia_number_t, "modbus_staged",
                                         MAX(1, MIN(write.entries, FASCIA_MODBUS_LONGEST_WRITE)));
    declare_modbus(l->api);
    return modbus;
}
