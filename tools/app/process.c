#include "tools/app/process.h"

#include "drivers/terminal/tty.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { GLANCE_US = 100000, US_PER_MS = 1000, US_PER_S = 1000000, BLOCK_BYTES = 4096 };
enum { READ_END, WRITE_END };

extern char **environ;

static void close_end(int *end) {
    if (*end >= 0) {
        close(*end);
        *end = -1;
    }
}

static void close_all(process_t *process) {
    for (size_t end = READ_END; end <= WRITE_END; end++) {
        close_end(&process->calls[end]);
        close_end(&process->answers[end]);
        close_end(&process->printed[end]);
    }
    if (process->place != NULL) {
        fclose(process->place);
        process->place = NULL;
    }
}

static void keep_from_children(int descriptor) {
    (void)fcntl(descriptor, F_SETFD, FD_CLOEXEC);
}

static bool open_channels(process_t *process) {
    if (pipe(process->calls) != 0 || pipe(process->answers) != 0 || pipe(process->printed) != 0 ||
        (process->place = tmpfile()) == NULL ||
        ftruncate(fileno(process->place), sizeof(fascia_app_trail_t)) != 0) {
        return false;
    }
    keep_from_children(process->calls[WRITE_END]);
    keep_from_children(process->answers[READ_END]);
    keep_from_children(process->printed[READ_END]);
    return true;
}

/* Returns 0 or an errno. */
static int spawn(process_t *process, arena_t *arena, const char *path) {
    char *const words[] = {arena_format(arena, "%s", path),
                           arena_format(arena, "%d", process->calls[READ_END]),
                           arena_format(arena, "%d", process->answers[WRITE_END]),
                           arena_format(arena, "%d", fileno(process->place)), NULL};
    posix_spawn_file_actions_t files;
    int error = posix_spawn_file_actions_init(&files);
    if (error != 0) {
        return error;
    }
    (void)posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    (void)posix_spawn_file_actions_adddup2(&files, process->printed[WRITE_END], STDOUT_FILENO);
    if (process->out != stdout) {
        (void)posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    }
    error = posix_spawn(&process->id, path, &files, NULL, words, environ);
    (void)posix_spawn_file_actions_destroy(&files);
    /* With this end still open here, a call to a process that has died raises no SIGPIPE. */
    keep_from_children(process->calls[READ_END]);
    keep_from_children(fileno(process->place));
    close_end(&process->answers[WRITE_END]);
    close_end(&process->printed[WRITE_END]);
    return error;
}

void process_start(process_t *process, file_content_t executable) {
    *process = (process_t){
        .out = process->out, .calls = {-1, -1}, .answers = {-1, -1}, .printed = {-1, -1}};
    arena_t *arena = arena_new();
    scratch_t scratch;
    int error = 0;
    if (!scratch_open(&scratch, report_new(arena, NULL))) {
        error = errno;
    } else {
        const char *path = scratch_path(&scratch, "app.exe");
        error = scratch_put(&scratch, "app.exe", executable.bytes, executable.size) &&
                        chmod(path, S_IRWXU) == 0 && open_channels(process)
                    ? spawn(process, arena, path)
                    : errno;
        scratch_close(&scratch);
    }
    if (error != 0 || process->id == 0) {
        process->id = 0;
        close_all(process);
        (void)snprintf(process->failure, sizeof process->failure,
                       "could not be started (%s); CC must build for this computer, and TMPDIR "
                       "must allow programs",
                       strerror(error));
    }
    arena_free(arena);
}

static void pass_on_output(process_t *process) {
    char block[BLOCK_BYTES];
    const ssize_t count = read(process->printed[READ_END], block, sizeof block);
    if (count > 0) {
        fwrite(block, 1, (size_t)count, process->out);
    } else {
        close_end(&process->printed[READ_END]);
    }
}

/* False if it takes too long. A glance counts for no more than its length, so that the time for
 * which the command was suspended does not. What was printed comes first, to keep the order. */
static bool wait_for_answer(process_t *process) {
    while (process->waited_us < (uint64_t)PROCESS_PATIENCE_S * US_PER_S) {
        struct pollfd ends[] = {{process->printed[READ_END], POLLIN, 0},
                                {process->answers[READ_END], POLLIN, 0}};
        const int ready = poll(ends, 2, GLANCE_US / US_PER_MS);
        const uint64_t now_us = tty_now_us();
        const uint64_t passed_us = now_us - process->looked_us;
        process->waited_us += passed_us < GLANCE_US ? passed_us : GLANCE_US;
        process->looked_us = now_us;
        if (ready > 0 && ends[0].revents != 0) {
            pass_on_output(process);
        } else if (ready > 0) {
            return true;
        }
    }
    return false;
}

static void be_patient_again(process_t *process) {
    process->waited_us = 0;
    process->looked_us = tty_now_us();
}

/* Returns its status, as waitpid gives it. One that has ended already keeps its own. */
static int end_process(process_t *process) {
    int status = 0;
    (void)kill(process->id, SIGKILL);
    while (waitpid(process->id, &status, 0) < 0 && errno == EINTR) {
    }
    process->id = 0;
    return status;
}

static void note_failure(process_t *process, const char *what, const char *detail) {
    fascia_app_trail_t trail = {0};
    const bool is_known =
        pread(fileno(process->place), &trail, sizeof trail, 0) > 0 && *trail.place != '\0';
    trail.place[sizeof trail.place - 1] = '\0';
    process->untold_us = trail.slept_us;
    (void)snprintf(process->failure, sizeof process->failure, "%s%s%s (%s)", what,
                   is_known ? " in " : "", trail.place, detail);
    close_all(process);
}

static void note_end(process_t *process, bool hangs) {
    const int status = end_process(process);
    char detail[sizeof "no answer for -2147483648 s"];
    if (hangs) {
        (void)snprintf(detail, sizeof detail, "no answer for %d s", PROCESS_PATIENCE_S);
        note_failure(process, "hung", detail);
    } else if (WIFSIGNALED(status)) {
        note_failure(process, "crashed", strsignal(WTERMSIG(status)));
    } else {
        (void)snprintf(detail, sizeof detail, "status %d", WEXITSTATUS(status));
        note_failure(process, "exited", detail);
    }
}

void process_fail(process_t *process, const char *how) {
    if (process->id != 0) {
        (void)end_process(process);
        note_failure(process, "failed", how);
    }
}

void process_stop(process_t *process) {
    if (process->id != 0) {
        close_end(&process->calls[WRITE_END]);
        be_patient_again(process);
        (void)wait_for_answer(process);
        (void)end_process(process);
        close_all(process);
    }
}

void process_send(process_t *process, const fascia_app_message_t *message, bool is_call) {
    const size_t size = sizeof message->header + message->header.size;
    for (size_t done = 0; process->id != 0 && done < size;) {
        const ssize_t count =
            write(process->calls[WRITE_END], (const char *)message + done, size - done);
        if (count < 0 && errno != EINTR) {
            process_fail(process, strerror(errno));
        }
        done += count > 0 ? (size_t)count : 0;
    }
    if (is_call) {
        be_patient_again(process);
    }
}

/* The process sends one message and then waits, so whatever can be read is of that message. */
bool process_receive(process_t *process, fascia_app_message_t *message) {
    for (size_t done = 0; process->id != 0;) {
        if (done >= sizeof message->header &&
            done - sizeof message->header >= message->header.size) {
            return true;
        }
        const bool hangs = !wait_for_answer(process);
        const ssize_t count = hangs ? 0
                                    : read(process->answers[READ_END], (char *)message + done,
                                           sizeof *message - done);
        if (count <= 0) {
            note_end(process, hangs);
        }
        done += count > 0 ? (size_t)count : 0;
    }
    return false;
}
