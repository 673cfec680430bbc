/* The preview with links and no terminal: it runs in real time until a signal ends it. */
#include "tools/preview/preview.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

enum { US_PER_S = 1000000, STEP_BYTES = 4096 };

static volatile sig_atomic_t must_end;

static void note_signal(int number) {
    (void)number;
    must_end = true;
}

static void catch_signals(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    const struct sigaction action = {.sa_handler = note_signal};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        struct sigaction before;
        if (sigaction(numbers[i], NULL, &before) == 0 &&
            (before.sa_handler != SIG_IGN || numbers[i] != SIGHUP)) { /* as under nohup */
            (void)sigaction(numbers[i], &action, NULL);
        }
    }
}

static bool load(preview_t *preview) {
    const bool loaded = preview_load(preview);
    const revision_t *latest = loaded ? preview->revision : preview->broken;
    preview_print_safely(latest->arena, latest->messages, stderr);
    return loaded;
}

/* Prints the glass if the step acts. */
static bool play_step(preview_t *preview, const char *text) {
    script_line_t line;
    const char *error = revision_play(preview->revision, text, &line);
    if (error == NULL && line.place.source != NULL) {
        preview_record(preview, &line);
        error = line_acts(&line) ? revision_play(preview->revision, "show", &line) : NULL;
    }
    preview_print_safely(preview->revision->arena, error != NULL ? error : "", stderr);
    return error == NULL;
}

typedef struct {
    bool is_open;
    char text[STEP_BYTES];
    size_t length;
} steps_t;

static bool take_steps(preview_t *preview, steps_t *steps) {
    char byte = '\n';
    const ssize_t count = read(STDIN_FILENO, &byte, 1);
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) {
        return true;
    }
    steps->is_open = count > 0;
    if (byte == '\n') {
        steps->text[steps->length] = '\0';
        steps->length = 0;
        return play_step(preview, steps->text);
    }
    if (steps->length == sizeof steps->text - 1) {
        fprintf(stderr, "fascia: error: a step is longer than %zu bytes\n", steps->length);
        return false;
    }
    steps->text[steps->length++] = byte;
    return true;
}

/* Returns whether standard input can be read. The watch is always due soon, so a signal that comes
 * just before the wait is not missed for long. */
static bool wait_for_bytes(const preview_t *preview, bool with_steps, uint64_t until_us) {
    int descriptors[PROTOCOL_COUNT];
    int highest = STDIN_FILENO;
    fd_set ready;
    FD_ZERO(&ready);
    for (size_t i = links_descriptors(&preview->links, descriptors); i-- > 0;) {
        FD_SET(descriptors[i], &ready);
        highest = descriptors[i] > highest ? descriptors[i] : highest;
    }
    if (with_steps) {
        FD_SET(STDIN_FILENO, &ready);
    }
    until_us = preview->watch.due_us < until_us ? preview->watch.due_us : until_us;
    const uint64_t now_us = tty_now_us();
    const uint64_t us = until_us > now_us ? until_us - now_us : 0;
    struct timeval timeout = {(time_t)(us / US_PER_S), (suseconds_t)(us % US_PER_S)};
    return select(highest + 1, &ready, NULL, NULL, &timeout) > 0 && with_steps &&
           FD_ISSET(STDIN_FILENO, &ready);
}

static bool application_runs(const preview_t *preview) {
    const char *failure = rig_failure(&preview->revision->instances[0]->rig);
    if (failure != NULL) {
        fputs("fascia: error: the application ", stderr);
        preview_print_safely(preview->revision->arena, failure, stderr);
    }
    return failure == NULL;
}

bool preview_run_headless(preview_t *preview) {
    /* A job in the background would be stopped for reading its terminal. */
    steps_t steps = {.is_open = !isatty(STDIN_FILENO) && fcntl(STDIN_FILENO, F_GETFD) >= 0};
    catch_signals();
    preview->actions = stdout;
    script_line_t shown;
    bool going = load(preview);
    if (going) {
        (void)revision_play(preview->revision, "show", &shown);
    }
    while (going && !must_end) {
        if (watch_saw_change(&preview->watch)) {
            (void)load(preview);
        }
        const uint64_t due_us = links_poll(&preview->links, preview->revision);
        (void)fflush(stdout);
        going = application_runs(preview) &&
                (!wait_for_bytes(preview, steps.is_open, due_us) || take_steps(preview, &steps));
    }
    return going;
}
