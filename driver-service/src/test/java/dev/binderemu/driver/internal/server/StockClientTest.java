package dev.binderemu.driver.internal.server;

import static dev.binderemu.driver.internal.server.TestDriver.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import io.rsocket.RSocket;
import io.rsocket.core.RSocketConnector;
import io.rsocket.transport.netty.client.TcpClientTransport;
import io.rsocket.util.DefaultPayload;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;

/** rsocket-java's own client, with fragmentation on, as the context manager. */
class StockClientTest {
    private TestDriver driver;
    private RSocket socket;

    @BeforeEach
    void becomeManager(@TempDir Path folder) {
        driver = new TestDriver(folder, settings -> settings);
        socket = connect(FormFields.MIME_TYPE);
        MessageWriter mmap = request(Op.MMAP, 0);
        mmap.add(Section.ARGUMENT, 0, 24).putLong(0x10_0000).putLong(4096).putLong(0);
        assertThat(errno(request(Op.OPEN, 0))).isEqualTo(Errno.OK);
        assertThat(errno(mmap)).isEqualTo(Errno.OK);
        assertThat(errno(request(Op.IOCTL, Ioctl.BINDER_SET_CONTEXT_MGR.code()).add(Section.ARGUMENT, 0, new byte[4])))
                .isEqualTo(Errno.OK);
    }

    @AfterEach
    void stop() {
        socket.dispose();
        driver.close();
    }

    @Test
    void cancellingASleepingReadIsEintrAndKeepsWhatItWrote() {
        Disposable read = send(enterLooperAndRead()).subscribe();
        driver.awaitSleep(1001);

        read.dispose();

        MessageReader outcome = send(request(Op.OUTCOME, 0)).block();
        assertThat(Errno.of(outcome.code())).isEqualTo(Errno.EINTR);
        assertThat(outcome.argument().getLong(WriteRead.WRITE_CONSUMED)).isEqualTo(4);
    }

    @Test
    void aResponseThatCrossedTheCancelCanBeCollected() throws IOException {
        RawThread caller = new RawThread(driver.open(OpenOptions.of("caller", driver.credential(2000, Identity.APP)))
                .attach(1, "main"));
        caller.send(Command.BC_TRANSACTION, TransactionData.TF_ONE_WAY, new byte[] {42})
                .exchange(0);
        send(enterLooperAndRead()).block();

        MessageReader outcome = send(request(Op.OUTCOME, 0)).block();

        assertThat(RawThread.returnsIn(outcome)).endsWith(Return.BR_TRANSACTION);
        assertThat(outcome.memory(0x10_0000, 1).get()).isEqualTo((byte) 42);
    }

    @Test
    void aMalformedRequestGetsAnErrorAndTheConnectionLives() {
        MessageWriter cut = request(Op.PING, 0).text("a section that will lose its end");
        byte[] bytes = new byte[40];
        cut.message().get(bytes);

        MessageReader response = new MessageReader()
                .wrap(socket.requestResponse(DefaultPayload.create(bytes))
                        .block()
                        .getData());

        assertThat(Errno.of(response.code())).isEqualTo(Errno.EPROTO);
        assertThat(response.text()).isEqualTo("section 0 runs past the end of its message");
        assertThat(errno(request(Op.PING, 0))).isEqualTo(Errno.OK);
    }

    @Test
    void aClientCannotPeekOutsideItsMapping() {
        MessageWriter peek = request(Op.PEEK, 0);
        peek.add(Section.ARGUMENT, 0, 16).putLong(0x10_0000).putLong(4097);

        assertThat(errno(peek)).isEqualTo(Errno.EFAULT);
    }

    @Test
    void aClientOfAnotherProtocolIsToldWhatThisIs() {
        RSocket stranger = connect("application/json");

        assertThatThrownBy(() -> stranger.onClose().block()).hasMessageContaining(FormFields.MIME_TYPE);
    }

    @Test
    void hangingUpLeavesNothing() {
        socket.dispose();

        eventually().until(() -> driver.debugfs("state").equals("binder state:\n"));
        assertThat(driver.server.host().connectionCount()).isZero();
    }

    private RSocket connect(String mimeType) {
        String token = driver.credential(1000, Identity.SERVICE_MANAGER).token();
        return RSocketConnector.create()
                .dataMimeType(mimeType)
                .fragment(64)
                .setupPayload(DefaultPayload.create(
                        new FormFields().with(FormFields.CREDENTIAL, token).encode()))
                .connect(TcpClientTransport.create(driver.server.endpoint().resolve()))
                .block();
    }

    private static MessageWriter enterLooperAndRead() {
        MessageWriter request = request(Op.IOCTL, Ioctl.BINDER_WRITE_READ.code());
        request.add(Section.ARGUMENT, 0, RawThread.argument(4, 256));
        request.add(Section.MEMORY, 0x1000, 4).putInt(Command.BC_ENTER_LOOPER.code());
        return request;
    }

    private static MessageWriter request(Op op, int value) {
        return new MessageWriter(0).request(op, 1001, value);
    }

    private Errno errno(MessageWriter request) {
        return Errno.of(send(request).block().code());
    }

    private Mono<MessageReader> send(MessageWriter request) {
        return socket.requestResponse(DefaultPayload.create(request.message()))
                .map(payload -> new MessageReader().wrap(payload.getData()));
    }
}
