package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driver.internal.insight.failure.RecentDeaths;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Op;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One admitted client connection: a process's own, whose end is that process's death, or one thread's, whose end is
 * that thread's exit. Any thread may call the public methods; each is one entry into the host.
 */
public final class ClientConnection {
    private static final Logger log = LoggerFactory.getLogger(ClientConnection.class);
    private static final long KILL_GRACE_MILLIS = 5000;
    private static final long DEATH_GRACE_MILLIS = 250;

    private final DriverHost host;
    private final TransportEnd peer;
    private final Role role;
    private @Nullable ProcessSession session;
    private boolean orphan;
    private boolean closed;

    private sealed interface Role {}

    private record OfProcess(Credential credential) implements Role {}

    private record OfThread(int tid, boolean lingers) implements Role {}

    private ClientConnection(DriverHost host, TransportEnd peer, Role role, @Nullable ProcessSession session) {
        this.host = host;
        this.peer = peer;
        this.role = role;
        this.session = session;
    }

    static ClientConnection ofProcess(DriverHost host, TransportEnd peer, Credential credential) {
        return new ClientConnection(host, peer, new OfProcess(credential), null);
    }

    static ClientConnection ofThread(
            DriverHost host, TransportEnd peer, ProcessSession session, int tid, boolean lingers) {
        return new ClientConnection(host, peer, new OfThread(tid, lingers), session);
    }

    /** Serves a request, whose bytes are not used after this returns. The response may come much later. */
    public void handle(MessageReader request, Responder responder) {
        host.enter();
        try {
            serve(request, responder);
        } catch (RequestRefusedException refusal) {
            refuse(responder, request.tid(), refusal.errno(), refusal);
        } catch (MalformedMessageException malformed) {
            refuse(responder, request.tid(), Errno.EPROTO, malformed);
        } catch (RuntimeException | VirtualMachineError e) {
            failed(e);
        } finally {
            request.forget();
            host.leave();
        }
    }

    /** Answers bytes that are no request at all. */
    public void handleMalformed(MalformedMessageException malformed, Responder responder) {
        host.run(() -> refuse(responder, 0, Errno.EPROTO, malformed));
    }

    /** The client gave up on the request of thread {@code tid}, which is a signal to that thread. */
    public void cancel(int tid) {
        host.run(() -> {
            if (session != null) {
                session.file.interrupt(tid);
            }
        });
    }

    /** The transport's connection has ended. No response is written after this returns. */
    public void close() {
        close(RecentDeaths.Sign.CONNECTION_LOST);
    }

    /** As {@link #close()}, where the transport knows more of why. */
    public void close(RecentDeaths.Sign sign) {
        host.run(() -> {
            if (!closed) {
                closed = true;
                orphan = true;
                leaveSession(sign);
                host.forget(this);
            }
        });
    }

    /** Ends the whole process, since the driver cannot tell it what became of its request. */
    void cutOff() {
        ClientConnection own = session == null ? this : session.own;
        own.close(RecentDeaths.Sign.CUT_OFF);
        host.whenAtRest(own.peer::hangUp);
    }

    boolean isDamaged() {
        return !peer.isIntact() || (role instanceof OfProcess && session != null && !session.isIntact());
    }

    private void serve(MessageReader request, Responder responder) {
        Op op = Op.of(request.code());
        if (op == null) {
            throw new MalformedMessageException("there is no operation " + request.code());
        }
        boolean ioctl = op == Op.IOCTL || op == Op.REPLY_AND_WAIT;
        if (role instanceof OfThread own && (!ioctl || request.tid() != own.tid())) {
            throw new RequestRefusedException(
                    Errno.EPERM, "this connection carries only the ioctls of thread " + own.tid());
        }
        if (op == Op.WATCH) {
            host.watches().serve(session(), request, responder);
        } else if (op == Op.STACKS) {
            host.stackQuestions().serve(session(), request, responder);
        } else if (!ioctl && role instanceof OfProcess process) {
            new ControlCall(host, this, process.credential(), request, responder.writer()).run(op);
            host.post(responder);
        } else {
            ioctl(request, responder);
        }
    }

    private void ioctl(MessageReader request, Responder responder) {
        ProcessSession open = session();
        if (role instanceof OfProcess) {
            open.latestResponses.take(request.tid());
        }
        open.files.expire(request.tid());
        NoteSections.apply(request, open, host.insight());
        NameUpdates nameUpdates = NameUpdates.in(request);
        open.file.ioctl(new IoctlCall(this, open, request, responder));
        nameUpdates.applyTo(open);
    }

    ProcessSession open(Identity identity, FormFields wanted) {
        if (session != null || closed) {
            throw new RequestRefusedException(
                    Errno.EBUSY, "a connection stands for one open file, and this one has opened it");
        }
        session = host.open(this, identity, wanted);
        return session;
    }

    ProcessSession session() {
        if (session == null) {
            throw new RequestRefusedException(Errno.EBADF, "the device is not open");
        }
        return session;
    }

    void leaveSession(RecentDeaths.Sign sign) {
        ProcessSession left = session;
        session = null;
        if (left != null && role instanceof OfThread own) {
            loseThread(left, own.tid(), own.lingers());
        } else if (left != null) {
            host.release(left, sign);
        }
    }

    /**
     * A killed JVM's sockets close in any order. A thread that is lost in the middle of a call is nearly always the
     * first sign of that, so its caller waits a moment to be told of the death rather than of one thread.
     */
    private void loseThread(ProcessSession open, int tid, boolean lingers) {
        if (lingers && open.file.isServing(tid)) {
            open.threads.remove(tid);
            open.file.interrupt(tid);
            return;
        }
        Runnable exit = () -> {
            open.threads.remove(tid);
            open.file.threadGone(tid);
        };
        if (open.file.isServing(tid)) {
            host.after(DEATH_GRACE_MILLIS, exit);
        } else {
            exit.run();
        }
    }

    private void refuse(Responder responder, int tid, Errno errno, RuntimeException reason) {
        responder.writer().response(errno, tid, 0).text(String.valueOf(reason.getMessage()));
        host.post(responder);
    }

    /** Makes a call again, as its thread would do at once. */
    void repeat(IoctlCall call) {
        host.whenAtRest(() -> {
            if (session == null) {
                call.finish(Errno.EBADF);
            } else {
                repeatNow(session, call);
            }
        });
    }

    private void repeatNow(ProcessSession open, IoctlCall call) {
        try {
            open.file.ioctl(call);
        } catch (RuntimeException | VirtualMachineError e) {
            failed(e);
        }
    }

    private void failed(Throwable fault) {
        log.error("Ending a process whose request the driver could not serve", fault);
        cutOff();
    }

    /** @param stallMillis how long an injected fault holds the response back */
    void finished(ProcessSession open, int tid, Responder responder, long stallMillis) {
        if (role instanceof OfProcess) {
            open.latestResponses.keep(tid, responder.writer().message());
        }
        if (stallMillis == 0) {
            host.post(responder);
        } else {
            host.after(stallMillis, () -> postUnlessOrphan(responder));
        }
    }

    private void postUnlessOrphan(Responder responder) {
        if (!orphan) {
            host.post(responder);
        }
    }

    /** The runtime ends by itself when it is told. A client that does not is cut off. */
    void expectDeath(ProcessSession doomed) {
        host.after(KILL_GRACE_MILLIS, () -> doomed.own.hangUpIfOpen(doomed));
    }

    private void hangUpIfOpen(ProcessSession doomed) {
        if (session == doomed) {
            host.whenAtRest(peer::hangUp);
        }
    }

    /** Whether the client reads received bytes out of the mapping itself. */
    boolean seesMapping() {
        return peer.transport() == Transport.SHARED_MEMORY;
    }

    @Nullable
    CallerMemory region(long address, int length) {
        return peer.region(address, length);
    }

    /** Whether nobody is left to read a response. */
    boolean isOrphan() {
        return orphan;
    }

    /** The thread's process has died. */
    void orphan() {
        orphan = true;
        session = null;
        host.whenAtRest(peer::hangUp);
    }
}
