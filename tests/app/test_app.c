/* Each run with --app builds for a second, so a test checks much in one. */
#include "tests/app/pump.h"

#define pump_test(function) cmocka_unit_test_setup(function, enter_with_pump)

static shell_result_t play(const char *script, const char *flags) {
    shell_save("ui.script", script);
    return shell_run("fascia play ui.yaml ui.script %s", flags);
}

static const char *played(const char *script, const char *flags) {
    const shell_result_t result = play(script, flags);
    assert_string_equal(result.err, "");
    assert_int_equal(result.status, 0);
    return result.out;
}

static void an_application_that_does_nothing_changes_no_output(void **state) {
    static const char script[] =
        "show\nselect\nup 2\nselect\nexpect flow == 7\nrefuse flow\nselect\ntype 12\nselect\nback\n"
        "expect flow == 7\naccept flow\nhold select 100\nhold 3 100\nselect\nexpect flow == 3\n"
        "key start\nexpect action run\nset owner \"Ada L\"\nset trim[right] -4\nset side right\n"
        "down\nselect\nshow\nlist jobs One Two Three\ndown 2\nselect\nshow\nopen service\nshow\n"
        "set trim[right] unset\nshow\ntoast done\nshow\npace 20\nopen picture\nshow\nwait 1min\n"
        "expect owner == \"Ada L\"\nrestart\nexpect flow == 3\nexpect owner == \"\"\nshow\n";
    shell_save("words.h", "#define SAY(text)\n#define FORBIDDEN -1\n"
                          "#define JOB \"Rinse\"\n#define LEVEL \"level\"\n");
    const char *without = played(script, "--trace a.txt --vcd a.vcd --png a.png --gif a.gif");
    assert_holds(without, "pick: jobs 2\n");
    assert_string_equal(
        played(script, "--trace b.txt --vcd b.vcd --png b.png --gif b.gif --app app.c"), without);
    shell_output("cmp a.png b.png && cmp a.gif b.gif");
    /* The poll after each step can move the decoder's next one within a tick of 256 us. */
    assert_string_equal(shell_output("cut -d' ' -f2- b.txt"), shell_output("cut -d' ' -f2- a.txt"));
    assert_string_equal(shell_output("grep -v '^#' b.vcd"), shell_output("grep -v '^#' a.vcd"));
    shell_output("awk 'NR == FNR { at[FNR] = $1; next } ($1 - at[FNR]) ^ 2 >= 256 ^ 2 { exit 1 }'"
                 " a.txt b.txt");
}

static void the_application_plays_its_part(void **state) {
    const char *out =
        played("expect boots == 1\nwait 1h\nexpect steps == 360001\n"       /* at 0 ms, too */
               "select\nup 2\nselect\nexpect flow == 5\nback\n"             /* it refuses 7 */
               "select\ntype 4\nselect\nexpect flow == 4\nkey start\n"      /* but not 4 */
               "down\nselect\nexpect \"Flush\"\nselect\n"                   /* its own list */
               "open jobs\nlist jobs Other\nexpect not \"Flush\"\nselect\n" /* the script's */
               "open picture\nexpect \"half\"\n"                            /* its own widget */
               "wait 10s\nrestart\nexpect boots == 1\nexpect flow == 4\n"   /* statics start anew */
               "down 2\nset fault flicker\nwait 1s\nexpect \"Owner\"\n",    /* never at rest */
               "--app app.c");
    assert_string_equal(out, "changed: flow\nnew flow\naction: run\nrunning\n"
                             "pick: jobs 0\npicked\npick: jobs 0\nchanged: flow\nnew flow\n");
}

static void a_crash_fails_its_line_and_the_picture_is_still_written(void **state) {
    const shell_result_t result =
        play("set fault crash\nwait 2s\nkey start\nshow\n", "--app app.c --png last.png");
    assert_refused(result, 1, "ui.script:3:1: error: at 2.");
    assert_holds(result.err, " s, the application crashed in pump_on_run (Segmentation fault)\n");
    assert_holds(result.err, "|>Flow         5 |");
    assert_string_equal(result.out, "action: run\n");
    shell_output("test -s last.png");
}

static void a_crash_within_a_long_wait_has_its_own_time(void **state) {
    shell_output("sed -i 's/now_ms != 10u . steps++/now_ms == 25500/' app.c");
    assert_refused(play("wait 200s\n", "--app app.c"), 1, "ui.script:1:1: error: at 25.50 s, ");
}

static void a_hang_fails_its_line(void **state) {
    const shell_result_t result = play("wait 1s\nset fault hang\nwait 1s\nshow\n", "--app app.c");
    assert_refused(result, 1, "ui.script:3:1: error: ");
    assert_holds(result.err, "the application hung in pump_app_step (no answer for 5 s)");
}

static void the_compilers_messages_come_through(void **state) {
    shell_save("my file.c", "#include \"pump_ui.h\"\nint half(void) { return 1 / ; }\n");
    const char *own =
        shell_run("fascia compile ui.yaml -o ui && fascia export --plain ui.yaml -o ui"
                  " >/dev/null && cc -Iui -c 'my file.c'")
            .err;
    assert_holds(own, "my file.c:2:");
    assert_refused(play("show", "--app app.c --app 'my file.c'"), 1, own);

    shell_save("step.c", "#include \"pump_ui.h\"\nvoid pump_app_step(pump_t *ui) {}\n");
    assert_refused(play("show", "--app step.c"), 1, "conflicting types");

    shell_output("sed -i /pump_on_isolate/d app.c");
    const shell_result_t unlinked = play("show", "--app app.c");
    assert_refused(unlinked, 1, "it must define every callback");
    assert_holds(unlinked.err, "pump_on_isolate");
}

static void what_cannot_be_built_is_refused_and_leaves_no_files(void **state) {
    assert_refused(play("show", "--app gone.c"), 1, "'gone.c': No such file");
    assert_refused(play("show", "--app words.h"), 1, "takes a file that ends in .c");
    assert_refused(play("show", "--app"), 2, "'--app' needs FILE.c");
    assert_refused(
        shell_run("mkdir tmp && TMPDIR=tmp CC=./none fascia play ui.yaml ui.script --app app.c"), 1,
        "needs a C compiler");
    shell_output("rmdir tmp");
}

static void assert_fails_when_broken(const char *example, const char *sed_script,
                                     const char *message) {
    const char *folder = arena_format(shell_arena(), SOURCE_DIR "/examples/%s", example);
    shell_output("cp '%s'/* . && sed -i '%s' app.c && ! cmp -s app.c '%s/app.c'", folder,
                 sed_script, folder);
    assert_refused(shell_run("fascia play %s.yaml app.script --app app.c", example), 1, message);
}

static void breaking_an_examples_c_fails_its_script(void **state) {
    assert_fails_when_broken("charger", "s/box.isolated = true/box.isolated = false/",
                             "expected 'amps' to be 0, but it is 20.0");
    assert_fails_when_broken("bath", "s/bath_get_left(ui) > 0/true/",
                             "expected 'running' to be off, but it is on");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        pump_test(an_application_that_does_nothing_changes_no_output),
        pump_test(the_application_plays_its_part),
        pump_test(a_crash_fails_its_line_and_the_picture_is_still_written),
        pump_test(a_crash_within_a_long_wait_has_its_own_time),
        pump_test(a_hang_fails_its_line),
        pump_test(the_compilers_messages_come_through),
        pump_test(what_cannot_be_built_is_refused_and_leaves_no_files),
        shell_test(breaking_an_examples_c_fails_its_script),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
