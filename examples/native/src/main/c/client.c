/* Calls the service "counter" with a listener and a descriptor, and then waits for it to die. */
#include <stdio.h>
#include <unistd.h>

#include "counter.h"
#include "ipc.h"

static bool serve_listener(int binder, struct message *call, struct parcel *reply) {
    (void)binder;
    if (call->header.code != LISTENER_ON_CHANGED || !is_request_for(call, LISTENER)) {
        return false;
    }
    printf("The listener heard %d.\n", get_int(call));
    put_int(reply, 0); /* No exception. */
    return true;
}

int main(void) {
    static struct object listener = {serve_listener};
    struct message reply;
    setvbuf(stdout, NULL, _IOLBF, 0);
    int binder = ipc_open("/dev/binder");
    uint32_t counter = ipc_lookup(binder, "counter");

    struct parcel add = request_for(COUNTER);
    put_int(&add, 42);
    put_object(&add, &listener);
    require(ipc_call(binder, counter, COUNTER_ADD, &add, &reply) == BR_REPLY && get_int(&reply) == 0, "add");
    printf("add returned %d.\n", get_int(&reply));
    ipc_free(&reply);

    struct parcel print = request_for(COUNTER);
    put_descriptor(&print, STDOUT_FILENO);
    require(ipc_call(binder, counter, COUNTER_PRINT, &print, &reply) == BR_REPLY && get_int(&reply) == 0, "print");
    ipc_free(&reply);

    ipc_watch(binder, counter);
    puts("Watching the counter.");
    ipc_serve(binder);
    puts("The counter died.");
}
