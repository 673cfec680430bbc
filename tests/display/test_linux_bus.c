/* The Linux board, with stand-ins for the system calls that lead to an emulated module. */
#include "tests/display/rig.h"
#include "tests/support/kernel.h"

#include <fascia/input.h>

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

static rig_t rig;
static fascia_linux_bus_t bus;

static uint32_t simulated_now_us(void *context) {
    return rig.sim.board.now_us(&rig.sim);
}

static void simulated_delay_us(void *context, uint16_t us) {
    sim_advance_us(&rig.sim, us);
}

static void plug_in(const panel_t *panel) {
    kernel_boot(&rig.sim);
    rig_init(&rig, panel, &rig_plain, 1);
}

static bool open_bus(fascia_linux_bus_kind_t kind, const char *device) {
    if (!fascia_linux_bus_open_on(&bus, &kernel_calls, kind, device,
                                  rig.sim.emulator.panel.clock_hz)) {
        assert_int_equal(kernel.open_files, 0);
        return false;
    }
    bus.board.now_us = simulated_now_us;
    bus.board.delay_us = simulated_delay_us;
    fascia_lcd_start(&rig.display, &rig.config, &bus.board);
    return true;
}

static void assert_draws(fascia_linux_bus_kind_t kind, const char *device) {
    assert_true(open_bus(kind, device));
    fascia_display_set_budget(&rig.display, UINT16_MAX);
    rig_show(&rig, "From Linux, with", "a long transfer");
    rig_settle(&rig);
    fascia_display_set_backlight(&rig.display, 0);
    rig_settle(&rig);
    assert_true(rig_glass_equals_screen(&rig));
    assert_no_violation(&rig);
    assert_string_equal(bus.error, "");
    fascia_linux_bus_close(&bus);
    assert_int_equal(kernel.open_files, 0);
}

static void assert_error(const char *start, const char *hint) {
    if (strncmp(bus.error, start, strlen(start)) != 0 || strstr(bus.error, hint) == NULL) {
        fail_msg("\"%s\" should start with \"%s\" and say \"%s\"", bus.error, start, hint);
    }
}

static void i2c_reaches_the_module_and_its_reset_pin(void **state) {
    plug_in(panel_named("MCCOG21605B6W"));
    sim_advance_us(&rig.sim, 1);
    assert_draws(FASCIA_LINUX_I2C, "/dev/i2c-1,reset=22,backlight=23,gpio=/dev/gpiochip0");
    assert_true(rig.sim.emulator.reset_at_ns != 0);
    assert_int_equal(kernel.levels, 1U << RESET_LINE);
}

static void an_smbus_adapter_does_as_well(void **state) {
    panel_t panels[] = {*panel_named("WH2004G2"),
                        panel_plain(2, 16, CONTROLLER_HD44780, BUS_PCF8574)};
    for (size_t i = 0; i < COUNT(panels); i++) {
        plug_in(&panels[i]);
        kernel.i2c_functions = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK | I2C_FUNC_SMBUS_WRITE_BYTE;
        assert_draws(FASCIA_LINUX_I2C, "/dev/i2c-1");
    }
}

static void spi_reaches_the_module(void **state) {
    plug_in(panel_named("MC22005A6W"));
    assert_draws(FASCIA_LINUX_SPI, "/dev/spidev0.0,rs=25");
}

static void spi_reaches_a_74hc595_with_no_gpio_line(void **state) {
    plug_in(panel_named("Adafruit-292-SPI"));
    assert_draws(FASCIA_LINUX_SPI_NO_RS, "/dev/spidev0.0");
}

static void the_shields_keys_are_read(void **state) {
    uint8_t keys = 0;
    plug_in(panel_named("Adafruit-RGB-Shield"));
    assert_true(open_bus(FASCIA_LINUX_I2C, "/dev/i2c-1"));
    rig_settle(&rig);
    rig.sim.emulator.expander.grounded = 0x08;
    assert_int_equal(fascia_display_read_keys(&rig.display, &keys), FASCIA_OK);
    assert_int_equal(keys, FASCIA_PIN_UP);
    sim_inject(&rig.sim, SIM_UNPLUG);
    assert_int_equal(fascia_display_read_keys(&rig.display, &keys), FASCIA_ERROR);
    assert_error("/dev/i2c-1: cannot read from address 0x20", "i2cdetect");
    fascia_linux_bus_close(&bus);
}

static void three_lines_switch_a_color_backlight(void **state) {
    plug_in(panel_named("WH2004G2"));
    assert_false(open_bus(FASCIA_LINUX_I2C, "/dev/i2c-1,red=10,color_on=lo"));
    assert_error("/dev/i2c-1", "`high` or `low`");
    assert_true(open_bus(FASCIA_LINUX_I2C, "/dev/i2c-1,red=10,green=11,blue=12,color_on=low"));
    assert_int_equal(kernel.levels >> 10 & 7, 0);
    fascia_display_set_color(&rig.display, 255, 128, 127);
    assert_int_equal(kernel.levels >> 10 & 7, 4);
    fascia_display_set_backlight(&rig.display, 0);
    assert_int_equal(kernel.levels >> 10 & 7, 7);
    fascia_display_set_backlight(&rig.display, 1);
    assert_int_equal(kernel.levels >> 10 & 7, 4);
    fascia_linux_bus_close(&bus);
}

static void a_frame_with_rs_in_it_goes_whole_and_needs_no_gpio(void **state) {
    static const controller_t controllers[] = {CONTROLLER_AIP31068, CONTROLLER_US2066,
                                               CONTROLLER_WS0010};
    for (size_t i = 0; i < COUNT(controllers); i++) {
        panel_t panel = panel_plain(2, 16, controllers[i], BUS_SPI);
        plug_in(&panel);
        assert_draws(FASCIA_LINUX_SPI_NO_RS, "/dev/spidev0.0");
    }
}

static void gpio_lines_reach_the_module_with_4_bits_or_8(void **state) {
    plug_in(panel_named("MC11609A6W"));
    assert_draws(FASCIA_LINUX_PARALLEL4, PARALLEL4 ",rw=9");
    panel_t wide = panel_plain(4, 20, CONTROLLER_HD44780, BUS_PARALLEL8);
    plug_in(&wide);
    assert_draws(FASCIA_LINUX_PARALLEL8, PARALLEL4 ",db3=3,db2=2,db1=1,db0=0");
}

static void plug_into_a_pi_5(const char *module, bool on_chip_4) {
    plug_in(panel_named(module));
    kernel.label = "pinctrl-rp1";
    kernel.on_chip_4 = on_chip_4;
}

static void a_raspberry_pi_5s_header_is_found_whatever_its_number(void **state) {
    for (int on_chip_4 = 0; on_chip_4 < 2; on_chip_4++) {
        plug_into_a_pi_5("MC22005A6W", on_chip_4);
        assert_draws(FASCIA_LINUX_SPI, "/dev/spidev0.0,rs=25");
        plug_into_a_pi_5("MC11609A6W", on_chip_4);
        assert_draws(FASCIA_LINUX_PARALLEL4, "pinctrl-rp1,rs=25,e=24,db4=4,db5=5,db6=6,db7=7");
    }
}

static void a_chip_that_is_named_is_the_only_one_tried(void **state) {
    plug_into_a_pi_5("MC22005A6W", true);
    assert_false(open_bus(FASCIA_LINUX_SPI, "/dev/spidev0.0,rs=25,gpio=/dev/gpiochip0"));
    assert_error("/dev/gpiochip0: ", "cannot claim");
    assert_false(open_bus(FASCIA_LINUX_SPI, "/dev/spidev0.0,rs=25,gpio=pinctrl-rp"));
    assert_error("pinctrl-rp: ", "gpiodetect");
}

static void a_wrong_device_is_named_with_the_likely_cause(void **state) {
    static const struct {
        fascia_linux_bus_kind_t kind;
        const char *device, *start, *hint;
    } cases[] = {
        {FASCIA_LINUX_I2C, "/dev/i2c-7", "/dev/i2c-7: ", "i2c-dev"},
        {FASCIA_LINUX_I2C, "/dev/spidev0.0", "/dev/spidev0.0: ", "needs an I2C adapter"},
        {FASCIA_LINUX_I2C, "/dev/i2c-1,reset=1,gpio=/dev/gpiochip9",
         "/dev/gpiochip9: ", "gpiodetect"},
        {FASCIA_LINUX_I2C, "/dev/i2c-1,reset=1,gpio=/dev/i2c-1", "/dev/i2c-1: ", "not a GPIO chip"},
        {FASCIA_LINUX_I2C, "/dev/i2c-1,rs=1", "/dev/i2c-1: ", "no line called `rs`"},
        {FASCIA_LINUX_I2C, "/dev/i2c-1,", "/dev/i2c-1: ", "like `rs=25`"},
        {FASCIA_LINUX_I2C, "", "device: ", "a path must have"},
        {FASCIA_LINUX_SPI, "/dev/spidev0.1,rs=1", "/dev/spidev0.1: ", "dtparam=spi=on"},
        {FASCIA_LINUX_SPI, "/dev/i2c-1,rs=1", "/dev/i2c-1: ", "needs an SPI device"},
        {FASCIA_LINUX_SPI, "/dev/spidev0.0", "/dev/spidev0.0: ", "add `,rs=NUMBER`"},
        {FASCIA_LINUX_SPI, "/dev/spidev0.0,rs=2x",
         "/dev/spidev0.0: ", "`rs=2x` must be the number"},
        {FASCIA_LINUX_PARALLEL4, PARALLEL4 ",rw=24", "/dev/gpiochip0: ", "clashes with `e=24`"},
        {FASCIA_LINUX_PARALLEL8, PARALLEL4, "/dev/gpiochip0: ", "add `,db3=NUMBER`"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        plug_in(panel_named("WH2004G2"));
        assert_false(open_bus(cases[i].kind, cases[i].device));
        assert_error(cases[i].start, cases[i].hint);
    }
}

static void a_refusal_by_the_kernel_is_explained(void **state) {
    plug_in(panel_named("WH2004G2"));
    kernel.open_errno = EACCES;
    assert_false(open_bus(FASCIA_LINUX_I2C, "/dev/i2c-1"));
    assert_error("/dev/i2c-1: ", "`i2c` group");

    plug_in(panel_named("WH2004G2"));
    kernel.i2c_functions = I2C_FUNC_SMBUS_QUICK;
    assert_false(open_bus(FASCIA_LINUX_I2C, "/dev/i2c-1"));
    assert_error("/dev/i2c-1: ", "block writes");

    plug_in(panel_named("MC22005A6W"));
    kernel.failing_request = GPIO_V2_GET_LINE_IOCTL;
    kernel.request_errno = EBUSY;
    assert_false(open_bus(FASCIA_LINUX_SPI, "/dev/spidev0.0,rs=25"));
    assert_error("/dev/gpiochip0: ", "another program");
}

static void a_failed_write_reaches_the_application_with_its_address(void **state) {
    plug_in(panel_named("WH2004G2"));
    sim_inject(&rig.sim, SIM_UNPLUG);
    assert_true(open_bus(FASCIA_LINUX_I2C, "/dev/i2c-1"));
    rig_run_ms(&rig, 130);
    assert_int_equal(fascia_display_status(&rig.display), FASCIA_ERROR);
    assert_error("/dev/i2c-1: cannot write to address 0x3C", "i2cdetect");

    plug_in(panel_named("WH2004G2"));
    kernel.failing_request = I2C_SLAVE;
    kernel.request_errno = EBUSY;
    assert_true(open_bus(FASCIA_LINUX_I2C, "/dev/i2c-1"));
    rig_run_ms(&rig, 130);
    assert_error("/dev/i2c-1: ", "a kernel driver holds");
}

static void the_real_system_calls_report_a_missing_device(void **state) {
    assert_false(fascia_linux_bus_open(&bus, FASCIA_LINUX_I2C, BUILD_DIR "/no-such-bus", 0));
    assert_error("", "No such file");
    uint32_t before_us = bus.board.now_us(&bus);
    bus.board.delay_us(&bus, 200);
    assert_true(bus.board.now_us(&bus) - before_us >= 200);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(i2c_reaches_the_module_and_its_reset_pin),
        cmocka_unit_test(an_smbus_adapter_does_as_well),
        cmocka_unit_test(spi_reaches_the_module),
        cmocka_unit_test(spi_reaches_a_74hc595_with_no_gpio_line),
        cmocka_unit_test(the_shields_keys_are_read),
        cmocka_unit_test(three_lines_switch_a_color_backlight),
        cmocka_unit_test(a_frame_with_rs_in_it_goes_whole_and_needs_no_gpio),
        cmocka_unit_test(gpio_lines_reach_the_module_with_4_bits_or_8),
        cmocka_unit_test(a_raspberry_pi_5s_header_is_found_whatever_its_number),
        cmocka_unit_test(a_chip_that_is_named_is_the_only_one_tried),
        cmocka_unit_test(a_wrong_device_is_named_with_the_likely_cause),
        cmocka_unit_test(a_refusal_by_the_kernel_is_explained),
        cmocka_unit_test(a_failed_write_reaches_the_application_with_its_address),
        cmocka_unit_test(the_real_system_calls_report_a_missing_device),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
