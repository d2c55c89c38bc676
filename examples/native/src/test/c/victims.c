/* Forks one process after another that calls "killer" with its pid, an object and a descriptor, and never returns. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ipc.h"

static bool die_while_serving(int binder, struct message *call, struct parcel *reply) {
    (void)binder, (void)call, (void)reply;
    return raise(SIGKILL);
}

int main(int argc, char **argv) {
    static struct object callback = {die_while_serving};
    int killed = 0, status;
    for (int left = atoi(argv[argc - 1]); left > 0; left--) {
        if (fork() == 0) {
            int binder = ipc_open("/dev/binder");
            struct parcel data = {0};
            struct message reply;
            put_int(&data, getpid());
            put_object(&data, &callback);
            put_descriptor(&data, STDIN_FILENO);
            ipc_call(binder, ipc_lookup(binder, "killer"), 1, &data, &reply);
            return 1;
        }
        wait(&status);
        killed += WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
    }
    printf("%d were killed\n", killed);
    fflush(stdout);
    pause();
}
