package dev.binderemu.driver.internal.core.failure;

import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Return;
import java.util.List;

/** Why a transaction failed. Each cause knows what Linux answers to it, and what Linux leaves unsaid. */
public sealed interface FailureCause {
    /** What the waiting thread reads. */
    default Return reply() {
        return Return.BR_FAILED_REPLY;
    }

    /** The parameter of the extended error and of the transaction log, before it is negated. */
    default Errno errno() {
        return Errno.OK;
    }

    String sentence();

    /** The sender has no such handle, or only a weak reference where a strong one is needed. */
    record BadHandle(ProcessLabel sender, int handle, boolean onlyWeak) implements FailureCause {
        @Override
        public Errno errno() {
            return Errno.EINVAL;
        }

        @Override
        public String sentence() {
            String number = Integer.toUnsignedString(handle);
            return onlyWeak
                    ? "Handle %s is only a weak reference in %s, and a strong one is needed.".formatted(number, sender)
                    : "There is no handle %s in %s: it was released, or never received.".formatted(number, sender);
        }
    }

    /** Handle 0 leads nowhere. */
    record NoContextManager(String context) implements FailureCause {
        @Override
        public Return reply() {
            return Return.BR_DEAD_REPLY;
        }

        @Override
        public Errno errno() {
            return Errno.EINVAL;
        }

        @Override
        public String sentence() {
            return "The context '%s' has no service manager to answer on handle 0.".formatted(context);
        }
    }

    /** The object's process was dead before the call was made. */
    record TargetDead(ProcessLabel target) implements FailureCause {
        @Override
        public Return reply() {
            return Return.BR_DEAD_REPLY;
        }

        @Override
        public Errno errno() {
            return Errno.EINVAL;
        }

        @Override
        public String sentence() {
            return "The object belonged to %s, which has died.".formatted(target);
        }
    }

    /**
     * The call was accepted, and will never be answered.
     *
     * @param wholeProcess whether the process died, rather than one thread leaving the driver
     * @param started whether a thread had read the call
     */
    record Abandoned(ProcessLabel target, boolean wholeProcess, boolean started) implements FailureCause {
        @Override
        public Return reply() {
            return Return.BR_DEAD_REPLY;
        }

        @Override
        public String sentence() {
            return "The call went to %s, %s before %s."
                    .formatted(
                            target,
                            wholeProcess ? "which died" : "whose thread exited",
                            started ? "replying" : "reading it");
        }
    }

    /** A reply has nobody to go to. */
    record CallerGone(ProcessLabel caller) implements FailureCause {
        @Override
        public Return reply() {
            return Return.BR_DEAD_REPLY;
        }

        @Override
        public String sentence() {
            return "The calling thread of %s ended while it waited for a reply.".formatted(caller);
        }
    }

    /** A frozen process takes no synchronous call. */
    record Frozen(ProcessLabel target, long sinceNanos) implements FailureCause {
        @Override
        public Return reply() {
            return Return.BR_FROZEN_REPLY;
        }

        @Override
        public String sentence() {
            return "The object belongs to %s, which is frozen and takes only one-way calls.".formatted(target);
        }
    }

    /** The receiver has nowhere to receive. */
    record NotMapped(ProcessLabel target) implements FailureCause {
        @Override
        public Return reply() {
            return Return.BR_DEAD_REPLY;
        }

        @Override
        public Errno errno() {
            return Errno.ESRCH;
        }

        @Override
        public String sentence() {
            return "The receiver, %s, has not mapped its buffer.".formatted(target);
        }
    }

    /**
     * The transaction does not fit into the receiver's mapping. All sizes are in bytes.
     *
     * @param wanted unsigned
     * @param holders what took the most room
     */
    record NoSpace(
            ProcessLabel target,
            TransactionKind kind,
            long wanted,
            int mapped,
            int free,
            int largestGap,
            int freeOneWay,
            List<BufferOccupant> holders)
            implements FailureCause {
        @Override
        public Errno errno() {
            return Errno.ENOSPC;
        }

        @Override
        public String sentence() {
            return "The %s needs %s bytes in the buffer of %s, %s."
                    .formatted(kind, Long.toUnsignedString(wanted), target, shortage());
        }

        private String shortage() {
            if (Long.compareUnsigned(wanted, mapped) > 0) {
                return "which has only %s bytes in all".formatted(mapped);
            }
            if (kind == TransactionKind.ONE_WAY && wanted > freeOneWay) {
                return "where one-way calls may use %s bytes and %s of those are free"
                        .formatted(mapped / 2, freeOneWay);
            }
            return wanted > free
                    ? "where only %s of %s bytes are free".formatted(free, mapped)
                    : "where %s bytes are free but the largest gap has only %s".formatted(free, largestGap);
        }
    }

    /** The receiver did not agree to take descriptors. */
    record DescriptorsRefused(ProcessLabel target, TransactionKind kind) implements FailureCause {
        @Override
        public Errno errno() {
            return Errno.EPERM;
        }

        @Override
        public String sentence() {
            return "The %s carries a file descriptor, which %s %s does not accept."
                    .formatted(kind, kind == TransactionKind.REPLY ? "the call from" : "the object in", target);
        }
    }

    /** The receiver's table of descriptors is full. */
    record TooManyFiles(ProcessLabel target, int descriptors) implements FailureCause {
        @Override
        public String sentence() {
            return "The receiver, %s, has no room for %s more file descriptors.".formatted(target, descriptors);
        }
    }

    /** Root asked for it, with the codes of a real failure. */
    record Injected(Return reply, Errno errno, String sentence) implements FailureCause {}

    /** A process would have had more of the driver than it may. Linux answers so when its own memory runs out. */
    record OverLimit(ProcessLabel process, String limit) implements FailureCause {
        @Override
        public Errno errno() {
            return Errno.ENOMEM;
        }

        @Override
        public String sentence() {
            return "There is no more room for %s: %s.".formatted(process, limit);
        }
    }

    /** The sender broke the protocol, or described its data wrongly. */
    record Malformed(Errno errno, String sentence) implements FailureCause {}
}
