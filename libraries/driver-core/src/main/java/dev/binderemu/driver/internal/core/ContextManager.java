package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Errno;
import org.jspecify.annotations.Nullable;

/** The one object that every process can call without having been given it, as handle 0. */
final class ContextManager {
    private static final int NOBODY = -1;

    private @Nullable Node node;

    /** The first manager's uid. It outlives that process, so no other user can take its place. */
    private int uid = NOBODY;

    @Nullable
    Node node() {
        return node;
    }

    boolean isHeldBy(BinderProcess process) {
        return node != null && node.owner == process;
    }

    Errno claim(BinderProcess process, Syscall call, long pointer, long cookie, int flags) {
        if (node != null) {
            call.explain("The context manager is already " + node.owner.label + ".");
            return Errno.EBUSY;
        }
        if (!process.identity.privileged()) {
            call.explain("A process labelled " + process.identity.label() + " may not become the context manager.");
            return Errno.EACCES;
        }
        if (uid != NOBODY && uid != process.identity.uid()) {
            call.explain("Only uid " + uid + ", which was the context manager before, may become it again.");
            return Errno.EPERM;
        }
        uid = process.identity.uid();
        node = process.node(pointer, cookie, flags);
        node.holdForEver();
        return Errno.OK;
    }

    void resign(BinderProcess process) {
        if (isHeldBy(process)) {
            node = null;
        }
    }
}
