package dev.binderemu.driver.internal.boot;

import dev.binderemu.driver.internal.host.ProcessStatus;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driverclient.internal.transport.Transport;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Read-only views of the driver. */
@RestController
class DriverController {
    private static final MediaType TEXT = MediaType.parseMediaType("text/plain;charset=UTF-8");

    private final DriverServer server;

    DriverController(DriverServer server) {
        this.server = server;
    }

    /** @param transport the best one that the driver offers; each process says which it got */
    record Status(String context, String rsocket, Transport transport, List<ProcessStatus> processes) {}

    @GetMapping("/status")
    Status status() {
        return new Status(
                server.host().context(),
                server.endpoint().toString(),
                server.sharesMemory() ? Transport.SHARED_MEMORY : Transport.TCP,
                server.host().processes());
    }

    @GetMapping("/debugfs/{*path}")
    ResponseEntity<?> debugfs(@PathVariable String path, ServerHttpResponse response) {
        String file = path.isEmpty() ? path : path.substring(1);
        String text = server.host().withDriver(driver -> driver.debugfs(file));
        if (text == null) {
            return ErrorResponses.refusal(
                    HttpStatus.NOT_FOUND,
                    "debugfs has no file '" + file + "'. It has state, stats, transactions, transaction_log,"
                            + " failed_transaction_log, and proc/PID for each process.");
        }
        // Spring would keep a String, and three bytes for each character, until the client has read it.
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return ResponseEntity.ok()
                .contentType(TEXT)
                .body(response.bufferFactory().allocateBuffer(bytes.length).write(bytes));
    }
}
