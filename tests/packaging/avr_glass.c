/* avr_glass FIRMWARE MODULE: prints the glass after a fifth of a second, and fails on a violation.
 */
#include "drivers/emulator/glass_text.h"
#include "tools/benchmark/avr_sim.h"

int main(int argc, char **argv) {
    static avr_sim_t sim;
    glass_t glass;
    if (argc != 3 || !avr_sim_open(&sim, argv[1], panel_named(argv[2])) ||
        !avr_sim_run_us(&sim, 200000)) {
        return 1;
    }
    glass_print(avr_sim_glass(&sim, &glass), NULL, stdout);
    puts(sim.emulator.violations.first.message);
    return sim.emulator.violations.count > 0;
}
