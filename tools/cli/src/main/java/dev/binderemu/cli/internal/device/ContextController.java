package dev.binderemu.cli.internal.device;

import dev.binderemu.cli.internal.CommandFailure;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.springframework.messaging.handler.annotation.MessageExceptionHandler;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.stereotype.Controller;

/** What binderfs's control file does. Each request is answered by itself, once it has taken effect. */
@Controller
public class ContextController {
    public static final String ADD = "context.add";
    public static final String ADD_DRIVER = "context.add-driver";
    public static final String REMOVE = "context.remove";

    private final CompletableFuture<HostedDevice> device = new CompletableFuture<>();

    /** The context that a request is about. */
    public record Request(String name) {}

    void control(HostedDevice controlled) {
        device.complete(controlled);
    }

    @MessageMapping(ADD)
    CompletableFuture<Request> add(Request request) {
        return perform(request, controlled -> controlled.add(request.name(), true));
    }

    @MessageMapping(ADD_DRIVER)
    CompletableFuture<Request> addDriver(Request request) {
        return perform(request, controlled -> controlled.add(request.name(), false));
    }

    @MessageMapping(REMOVE)
    CompletableFuture<Request> remove(Request request) {
        return perform(request, controlled -> controlled.remove(request.name()));
    }

    /** Keeps a refusal out of the log. */
    @MessageExceptionHandler
    CompletableFuture<Request> refuse(CommandFailure refusal) {
        return CompletableFuture.failedFuture(refusal);
    }

    private CompletableFuture<Request> perform(Request request, Consumer<HostedDevice> change) {
        return device.thenAcceptAsync(change, work -> new Thread(work, "context-change").start())
                .thenApply(done -> request);
    }
}
