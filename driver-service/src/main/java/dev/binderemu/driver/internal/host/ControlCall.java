package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.insight.failure.RecentDeaths;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** A request on a process's own connection that is not an ioctl. None of them sleeps. */
record ControlCall(
        DriverHost host,
        ClientConnection connection,
        Credential credential,
        MessageReader request,
        MessageWriter response) {

    void run(Op op) {
        int tid = request.tid();
        response.response(Errno.OK, tid, 0);
        switch (op) {
            case OPEN -> open(FormFields.parse(request.text()));
            case MMAP -> mmap(argument(24));
            case POLL -> response.response(Errno.OK, tid, session().file.poll(tid) ? 1 : 0);
            case FLUSH -> session().file.flush();
            case RELEASE -> connection.leaveSession(RecentDeaths.Sign.CLOSED);
            case ENDING -> noteEnding(argument(ProcessEnding.BYTES));
            case INTERRUPT -> session().file.interrupt(tid);
            case OUTCOME -> response.copy(outcome(tid));
            case PEEK -> peek(argument(16));
            case NICE -> response.response(Errno.OK, tid, nice(tid, request.argument()));
            case NONBLOCK -> session().file.setNonblocking(request.value() != 0);
            case MUNMAP -> session().file.munmap();
            case PING, WATCH, STACKS, IOCTL, REPLY_AND_WAIT -> {}
        }
    }

    private void open(FormFields wanted) {
        ProcessSession session = connection.open(credential.identity(), wanted);
        SharedBuffers shared = host.sharedBuffers();
        response.text(new FormFields()
                .with(FormFields.CONTEXT, host.context())
                .with(FormFields.CREDENTIAL, credential.token())
                .with(FormFields.KEY, session.key)
                .with(FormFields.DEPOT, host.depot().socket())
                .with(FormFields.SHARED_MEMORY, shared == null ? null : shared.socket())
                .encode());
    }

    private void mmap(ByteBuffer argument) {
        long flags = argument.getLong(16);
        SharedBuffers shared = (flags & Op.MMAP_SHARED) == 0 ? null : host.sharedBuffers();
        if ((flags & Op.MMAP_PREPARE) != 0) {
            Path prepared = session().prepare(shared);
            if (prepared != null) {
                response.text(prepared.toString());
            }
            return;
        }
        Errno errno = session().mmap(argument.getLong(0), argument.getLong(8), (flags & Op.MMAP_WRITABLE) != 0, shared);
        response.response(errno, 0, 0);
        Path file = session().sharedFile();
        if (errno == Errno.OK && file != null) {
            response.text(file.toString());
        }
    }

    private void noteEnding(ByteBuffer argument) {
        int pid = argument.getInt(0);
        ProcessEnding ending = ProcessEnding.of(argument.getInt(4));
        Identity teller = credential.identity();
        if (ending == null) {
            throw new RequestRefusedException(Errno.EINVAL, "there is no such way to end");
        }
        if (pid != teller.pid() && !teller.privileged()) {
            throw new RequestRefusedException(Errno.EPERM, "only a privileged process may say how another has ended");
        }
        host.insight().told(pid, ending, argument.getInt(8));
    }

    private ByteBuffer outcome(int tid) {
        session().file.interrupt(tid);
        ByteBuffer outcome = session().latestResponses.take(tid);
        if (outcome == null) {
            throw new RequestRefusedException(Errno.ENOENT, "thread " + tid + " has no response to collect");
        }
        return outcome;
    }

    private void peek(ByteBuffer argument) {
        long length = argument.getLong(8);
        session().copyOut(session().offsetOf(argument.getLong(0), length), (int) length, response);
    }

    private int nice(int tid, ByteBuffer argument) {
        if (argument.capacity() >= Integer.BYTES && !session().file.setNice(tid, argument.getInt(0))) {
            throw new RequestRefusedException(Errno.ENOMEM, host.limits().reached(Limit.THREADS));
        }
        return session().file.nice(tid);
    }

    private ByteBuffer argument(int length) {
        ByteBuffer argument = request.argument();
        if (argument.capacity() < length) {
            throw new RequestRefusedException(
                    Errno.EFAULT, "the argument needs " + length + " bytes and has " + argument.capacity());
        }
        return argument;
    }

    private ProcessSession session() {
        return connection.session();
    }
}
