package dev.binderemu.zygote.internal.boot;

import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.AppOutput;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.Zygote;
import dev.binderemu.zygote.internal.ZygoteException;
import dev.binderemu.zygote.internal.remote.ZygoteRoutes;
import io.rsocket.RSocket;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.messaging.handler.annotation.MessageExceptionHandler;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.messaging.rsocket.RSocketRequester;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Controller;
import reactor.core.publisher.Mono;

/** The {@link ZygoteRoutes}. */
@Controller
class ZygoteController implements AutoCloseable {
    private final Zygote zygote;
    private final ExecutorService workers = Executors.newCachedThreadPool(new CustomizableThreadFactory("zygote-"));
    /** The connection that each attached app belongs to. */
    private final Map<ForkedApp, RSocket> owners = new ConcurrentHashMap<>();

    ZygoteController(Zygote zygote) {
        this.zygote = zygote;
    }

    @MessageMapping(ZygoteRoutes.FORK)
    Mono<AppInfo> fork(ZygoteRoutes.Fork fork, RSocketRequester client) {
        ForkRequest request = ForkRequest.parse(Objects.requireNonNullElse(fork.arguments(), List.of()));
        return offEventLoop(() -> (fork.attached() ? forkAttached(request, client) : zygote.fork(request)).info());
    }

    private ForkedApp forkAttached(ForkRequest request, RSocketRequester client) {
        RSocket connection = Objects.requireNonNull(client.rsocket());
        ForkedApp app = zygote.forkAttached(request);
        owners.put(app, connection);
        connection.onClose().onErrorComplete().toFuture().thenRunAsync(() -> abandon(app), workers);
        return app;
    }

    private void abandon(ForkedApp app) {
        owners.remove(app);
        app.output().detach();
        app.kill();
    }

    @MessageMapping(ZygoteRoutes.APPS)
    Mono<List<AppInfo>> apps() {
        return offEventLoop(() -> zygote.apps().stream().map(ForkedApp::info).toList());
    }

    @MessageMapping(ZygoteRoutes.OUTPUT)
    Mono<OutputSlice> output(ZygoteRoutes.Read read, RSocketRequester client) {
        return offEventLoop(() -> zygote.app(read.pid())).flatMap(app -> {
            AppOutput output = app.output();
            if (owners.get(app) == client.rsocket()) {
                output.acknowledge(read.from());
            }
            return read.await() ? Mono.fromFuture(output.await(read.from())) : Mono.just(output.read(read.from()));
        });
    }

    @MessageMapping(ZygoteRoutes.KILL)
    Mono<AppInfo> kill(int pid) {
        return act(pid, ForkedApp::kill);
    }

    @MessageMapping(ZygoteRoutes.FREEZE)
    Mono<AppInfo> freeze(int pid) {
        return act(pid, ForkedApp::freeze);
    }

    @MessageMapping(ZygoteRoutes.THAW)
    Mono<AppInfo> thaw(int pid) {
        return act(pid, ForkedApp::thaw);
    }

    /** A refusal is the client's news. Without a handler, Spring would also log it as an error of ours. */
    @MessageExceptionHandler({ZygoteException.class, IllegalArgumentException.class})
    Mono<AppInfo> refuse(RuntimeException refusal) {
        return Mono.error(refusal);
    }

    private Mono<AppInfo> act(int pid, Consumer<ForkedApp> action) {
        return offEventLoop(() -> {
            ForkedApp app = zygote.app(pid).requireAlive();
            action.accept(app);
            return app.info();
        });
    }

    /** The work goes on if the client hangs up, so that no fork or freeze is left half done. */
    private <T> Mono<T> offEventLoop(Supplier<T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, workers);
        return Mono.fromFuture(result.copy());
    }

    @Override
    public void close() {
        workers.shutdown();
    }
}
