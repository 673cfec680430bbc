#include "tests/soak/run.h"

#include "tests/support/seeded.h"

enum { LOG_LINES = 40 };

run_t run;
reached_t reached;

static struct {
    const char *format, *text;
    int first, second;
} lines[LOG_LINES];

uint32_t below(size_t bound) {
    return seeded_below(&run.seed, (uint32_t)bound);
}

void note(const char *format, const char *text, int first, int second) {
    const long at = run.log_length++ % LOG_LINES;
    lines[at].format = format;
    lines[at].text = text;
    lines[at].first = first;
    lines[at].second = second;
}

void insist(bool holds, const char *subject, const char *fault) {
    if (!holds) {
        fail_msg("%s %s", subject, fault);
    }
}

void run_describe(void) {
    fascia_display_t *display = &run.rig->ui->display;
    printf("%s\n", run.source);
    for (long i = run.log_length > LOG_LINES ? run.log_length - LOG_LINES : 0; i < run.log_length;
         i++) {
        const long at = i % LOG_LINES;
        printf(lines[at].format, lines[at].text, lines[at].first, lines[at].second);
        printf("\n");
    }
    for (uint8_t row = 0; row < display->rows; row++) {
        printf("|");
        for (uint8_t column = 0; column < display->columns; column++) {
            const uint8_t code = fascia_screen_row(display, row)[column];
            printf("%c", code >= ' ' && code <= '}' ? code : '~');
        }
        printf("|\n");
    }
    printf("SOAK_RUN=%ld failed at step %ld, with work_us %d\n", run.number, run.step,
           run.rig->sim.work_us);
    fflush(stdout);
}
