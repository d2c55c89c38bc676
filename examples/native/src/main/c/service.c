/* Publishes an ICounter as "counter", and serves it until it is killed. */
#include <stdio.h>
#include <unistd.h>

#include "counter.h"
#include "ipc.h"

static int total;

static void tell(int binder, uint32_t listener) {
    struct parcel data = request_for(LISTENER);
    struct message reply;
    put_int(&data, total);
    if (listener != 0 && ipc_call(binder, listener, LISTENER_ON_CHANGED, &data, &reply) == BR_REPLY) {
        ipc_free(&reply);
    }
}

static bool serve_counter(int binder, struct message *call, struct parcel *reply) {
    if (!is_request_for(call, COUNTER)) {
        return false;
    }
    switch (call->header.code) {
    case COUNTER_ADD:
        total += get_int(call);
        printf("pid %d with uid %d made it %d\n", call->header.sender_pid, call->header.sender_euid, total);
        tell(binder, get_handle(call));
        put_int(reply, 0); /* No exception. */
        put_int(reply, total);
        return true;
    case COUNTER_PRINT: {
        int fd = get_descriptor(call);
        dprintf(fd, "The total is %d.\n", total);
        close(fd);
        put_int(reply, 0);
        return true;
    }
    default:
        return false;
    }
}

int main(void) {
    static struct object counter = {serve_counter};
    setvbuf(stdout, NULL, _IOLBF, 0);
    int binder = ipc_open("/dev/binder");
    ipc_publish(binder, "counter", &counter);
    puts("Serving.");
    ipc_serve(binder);
}
