/* The register table of `fascia map`. */
#include "tests/support/shell.h"
#include "tests/support/ui.h"
#include "tools/map/csv.h"
#include "tools/output/memory_stream.h"

static const char plant[] = ON_4X20
    "remote: {modbus: 9, enabled_if: not on_site, actions: [{action: flush, register: 50}]}\n"
    "values:\n"
    "- {id: heat, type: number, min: 20, max: 95, step: 0.5, decimals: 1, default: 57, unit: °C,\n"
    "   remote: write, register: 10}\n"
    "- {id: probe, type: number, max: 99, optional: true, special: [{value: unset, label: None}],\n"
    "   remote: read, register: 0}\n"
    "- {id: on_site, type: toggle, remote: read}\n"
    "- {id: side, type: choice, options: [L, R], labels: [Left, Right], remote: read, register: "
    "1}\n"
    "- {id: soak, type: duration, max: 72h, seconds: off, default: 90min, remote: write, per: "
    "side,\n"
    "   special: [{value: 0, label: Never}], register: 20}\n"
    "- {id: trim, type: number, min: -5, max: probe_max, remote: write, register: 11}\n"
    "- {id: probe_max, type: number, max: 40000, default: 9}\n"
    "- {id: host, type: ipv4, default: 192.168.0.1, remote: read, register: 30}\n"
    "menus:\n- id: main\n  items:\n"
    "  - {label: '=Heat<b>', edit: heat}\n"
    "  - {label: 'Soak, \"R\"', edit: 'soak[R]'}\n"
    "  - {label: Flush, action: flush, confirm: Sure}\n";

static void the_csv_has_each_register_in_order_as_on_the_wire(void **state) {
    shell_save("ui.yaml", plant);
    shell_output("fascia map ui.yaml -o m");
    assert_string_equal(
        shell_load("m/registers.csv"),
        "\uFEFFregister,name,label,access,type,decimals,unit,min,max,step,default,meaning\r\n"
        "0,\"probe\",,read,int16,0,,0,99,,-32768,\"'-32768 = None, unset = -32768\"\r\n"
        "1,\"side\",,read,uint16,0,,0,1,,0,\"0 = Left, 1 = Right\"\r\n"
        "10,\"heat\",\"'=Heat<b>\",read and write,uint16,1,\"°C\",200,950,5,570,\r\n"
        "11,\"trim\",,read and write,int32,0,,-5,40000,1,0,\"at most probe_max\"\r\n"
        "20,\"soak[L]\",,read and write,int32,0,,0,259200,60,5400,\"in seconds, 0 = Never\"\r\n"
        "22,\"soak[R]\",\"Soak, \"\"R\"\"\",read and write,int32,0,,0,259200,60,5400,"
        "\"in seconds, 0 = Never\"\r\n"
        "30,\"host\",,read,uint32,0,,,,,3232235521,\"the first part is the top byte\"\r\n"
        "50,\"flush\",\"Flush\",action,uint16,,,,,,,\"write anything but zero to run it\"\r\n");
}

static void the_page_has_the_same_table_with_no_guard(void **state) {
    shell_save("ui.yaml", plant);
    shell_output("fascia map ui.yaml -o m");
    const char *html = shell_load("m/index.html");
    assert_holds(html, "<a href=\"#registers\">");
    assert_holds(html, "The station address is 9. Writing is enabled if <code>not on_site</code>");
    assert_holds(html, "<tr><td>10<td><a href=\"#value-heat\"><code>heat</code></a>"
                       "<td>=Heat&#60;b&#62;<td>read and write<td>uint16<td>1<td>°C<td>200<td>950"
                       "<td>5<td>570<td>\n");
}

static void a_ui_with_no_register_has_no_table(void **state) {
    shell_save("ui.yaml", ON_2X16 "lists: [{id: main}]\nremote: {console: true}\n"
                                  "values: [{id: a, type: toggle, remote: read}]\n");
    shell_output("fascia map ui.yaml -o m && test ! -e m/registers.csv");
    assert_lacks(shell_load("m/index.html"), "registers");
}

static const char *cell_of(const char *text) {
    memory_stream_t stream;
    csv_write_text(memory_stream_open(&stream), text);
    return memory_stream_close(&stream, shell_arena());
}

static void a_text_that_a_spreadsheet_would_change_is_guarded(void **state) {
    static const char *const risky[] = {"=A1",  "+Heat", "-Cool", "@SUM", " =A",   "＝A",  "−A",
                                        "＠A",  "#N/A",  "'x",    "007",  "1E5",   "1/2",  "7:30",
                                        "(5)",  "50%",   "$5",    "kr 5", "Mar 1", "dec1", "１２",
                                        "TRUE", "false", "Wahr",  "ЛОЖЬ"};
    static const char *const safe[] = {"Heat",  "°C",  "%",      "Größe",
                                       "Truly", "a-b", "zone_1", "t[2]"};
    for (size_t i = 0; i < sizeof risky / sizeof *risky; i++) {
        assert_string_equal(cell_of(risky[i]), arena_format(shell_arena(), "\"'%s\"", risky[i]));
    }
    for (size_t i = 0; i < sizeof safe / sizeof *safe; i++) {
        assert_string_equal(cell_of(safe[i]), arena_format(shell_arena(), "\"%s\"", safe[i]));
    }
    assert_string_equal(cell_of("\t=A\n=B"), "\"' =A =B\"");
    assert_string_equal(cell_of("a;=B; +C; d;"), "\"a;'=B;' +C; d;\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(the_csv_has_each_register_in_order_as_on_the_wire),
        shell_test(the_page_has_the_same_table_with_no_guard),
        shell_test(a_ui_with_no_register_has_no_table),
        shell_test(a_text_that_a_spreadsheet_would_change_is_guarded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
