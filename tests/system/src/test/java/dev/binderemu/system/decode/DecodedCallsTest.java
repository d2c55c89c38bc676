package dev.binderemu.system.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.ClipData;
import android.content.ComponentName;
import android.content.Intent;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.ServiceSpecificException;
import android.os.TransactionTooLargeException;
import dev.binderemu.cli.internal.shell.BadValueException;
import dev.binderemu.cli.internal.shell.NamedCall;
import dev.binderemu.driver.internal.insight.decode.Signatures;
import dev.binderemu.runtime.internal.ipc.StubSignatures;
import dev.binderemu.starter.internal.contract.Contract;
import dev.binderemu.starter.internal.contract.Contracts;
import dev.binderemu.starter.internal.contract.ServedBinder;
import dev.binderemu.system.aidl.classic.Point;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import dev.binderemu.testkit.RecordedCall;
import java.io.IOException;
import java.lang.ref.Reference;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.ResolvableType;

@BinderTest
class DecodedCallsTest {
    private final Orders stub = new Orders();
    private BinderDevice device;
    private IOrders orders;

    sealed interface Outcome {}

    record Paid(BigDecimal sum, Instant at) implements Outcome {}

    record Line<T>(T item, Integer count, Line<T> next) {}

    interface Shop {
        Outcome buy(Line<String> line, Map<DayOfWeek, Optional<Long>> days);

        CompletableFuture<String> later(IOrders.Order order);
    }

    static final class Till implements Shop {
        @Override
        public Outcome buy(Line<String> line, Map<DayOfWeek, Optional<Long>> days) {
            return new Paid(new BigDecimal("1.50"), Instant.EPOCH);
        }

        @Override
        public CompletableFuture<String> later(IOrders.Order order) {
            return CompletableFuture.completedFuture(order.id);
        }
    }

    /** It cannot be read, so a decoder that ran its code would fail. */
    static final class WriteOnly implements Parcelable {
        @Override
        public void writeToParcel(Parcel out, int flags) {
            out.writeInt(3);
            out.writeString("own");
        }

        @Override
        public int describeContents() {
            return 0;
        }
    }

    /** As from a compiler that writes no names. */
    static class Stub extends Binder {
        static final int TRANSACTION_old = 700;

        Stub() {
            super("test.IOld");
        }
    }

    @BeforeEach
    void publish(BinderDevice given) {
        device = given;
        device.process("server").publish("orders", stub);
        orders = IOrders.Stub.asInterface(ServiceManager.getService("orders"));
    }

    private RecordedCall last(String service) {
        List<RecordedCall> calls = device.calls().service(service).list();
        return calls.get(calls.size() - 1);
    }

    private static void raw(String service, String token, int code, int flags, Consumer<Parcel> arguments)
            throws RemoteException {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(token);
        arguments.accept(data);
        ServiceManager.getService(service).transact(code, data, Parcel.obtain(), flags);
    }

    private String byName(String method, String... words) throws Exception {
        return byName("orders", stub, method, words);
    }

    private static String byName(String service, Binder local, String method, String... words) throws Exception {
        Signatures signatures = Signatures.parse(StubSignatures.of(local));
        return new NamedCall(local.getInterfaceDescriptor(), signatures, method, List.of(words))
                .sendTo(ServiceManager.getService(service))
                .text();
    }

    @Test
    void aCallShowsItsArgumentsAndItsResult() throws RemoteException {
        orders.hang("order-42", 600_000);

        assertThat(last("orders").arguments())
                .containsExactly(Map.entry("order", "\"order-42\""), Map.entry("millis", "600000"));
        assertThat(last("orders").toString()).endsWith("IOrders.hang(order: \"order-42\", millis: 600000) = 8");
    }

    @Test
    void anExceptionTakesThePlaceOfTheResultAndTextCannotSteerATerminal() {
        assertThatThrownBy(() -> orders.hang("\"\n\u001b[2J", -1)).isInstanceOf(ServiceSpecificException.class);

        assertThat(last("orders").arguments()).containsEntry("order", "\"\\\"\\n\\u001b[2J\"");
        assertThat(last("orders").result()).isEqualTo("threw ServiceSpecificException(\"too early\", errorCode: 7)");
    }

    @Test
    void outParametersFollowTheResult() throws RemoteException {
        orders.fill(new int[2], new ArrayList<>(List.of("a")));

        assertThat(last("orders").toString())
                .contains("fill(numbers: out[2], names: [\"a\"]) = true, numbers: [5, 5], names: [\"a\", \"b\"]");
    }

    @Test
    void anIntentShowsWhatWasSetAndABundleSurvivesAClassThatWritesItself() throws RemoteException {
        Intent intent = new Intent("go", Uri.parse("app://x/1"))
                .setComponent(new ComponentName("a", "a.B"))
                .addFlags(0x20)
                .putExtra("n", 1L);
        intent.setClipData(ClipData.newPlainText("label", "copied"));
        Bundle options = new Bundle();
        options.putParcelable("a", new WriteOnly());
        options.putParcelable("b", Uri.parse("app://y"));
        options.putStringArrayList("c", new ArrayList<>(List.of("x")));
        orders.send(intent, options);

        assertThat(last("orders").arguments().get("intent"))
                .startsWith("Intent{action: \"go\", data: \"app://x/1\", flags: 0x20, component: a/a.B, clipData: ")
                .endsWith("items: [Item{text: \"copied\"}]}, extras: {\"n\": 1}}");
        assertThat(last("orders").arguments().get("options"))
                .isEqualTo("{\"a\": WriteOnly{raw: 3, \"own\"}, \"b\": \"app://y\", \"c\": [\"x\"]}");
    }

    @Test
    void whatFollowsAClassThatWritesItselfIsNotGuessed() throws RemoteException {
        orders.move(new Point(3), 9);

        assertThat(last("orders").toString()).endsWith("move(point: Point{raw: 3, 9}, after: ?)");
    }

    @Test
    void aLongPayloadIsShownAsFarAsItWasKept() throws RemoteException {
        orders.hang("x".repeat(5000), 1);

        assertThat(last("orders").toString()).endsWith("xxx\"… (length 5000), millis: …) = 5000");
    }

    @Test
    void aMalformedPayloadIsShownAsFarAsItGoes() throws RemoteException {
        raw("orders", IOrders.DESCRIPTOR, 1, 0, data -> data.writeString("short"));
        assertThat(last("orders").toString()).contains("hang(order: \"short\", millis: <missing>)");

        raw("orders", IOrders.DESCRIPTOR, 1, 0, data -> data.writeInt(1000));
        assertThat(last("orders").toString()).contains("(order: <claims 2000 bytes, and 0 are left>, millis: ?)");
    }

    @Test
    void aSensitiveCallAndOneForAnotherInterfaceAreNotDecoded() throws RemoteException {
        raw("orders", IOrders.DESCRIPTOR, 1, IBinder.FLAG_CLEAR_BUF, data -> data.writeString("secret"));
        raw("orders", "other.IThing", 1, 0, data -> data.writeString("other"));

        assertThat(device.calls().method("hang").list()).hasSize(2).allSatisfy(call -> {
            assertThat(call.arguments()).isNull();
            assertThat(call.result()).isNull();
        });
    }

    @Test
    void aFirstCallThatNeverArrivesHasItsNameWhateverItsCode() {
        device.process("old").publish("old", new Stub());

        assertThatThrownBy(() -> orders.upload(new byte[2_000_000])).isInstanceOf(TransactionTooLargeException.class);
        assertThatThrownBy(() -> raw("old", "test.IOld", 700, 0, data -> data.writeByteArray(new byte[2_000_000])))
                .isInstanceOf(TransactionTooLargeException.class);

        assertThat(device.why()).contains("IOrders.upload", "test.IOld.old");
    }

    @Test
    void aSpringInterfaceNeedsNoSetUp() throws Exception {
        Contract contract = new Contracts(ServedBinder::binder).of(ResolvableType.forClass(Shop.class));
        Till till = new Till();
        Binder served = contract.publish(till, ServedBinder::binder);
        device.process("shop").publish("shop", served);
        Shop shop = (Shop) contract.proxy(ServiceManager.getService("shop"));
        String bought = "buy(line: Line{item: \"tea\", count: 2, next: null}, days: {MONDAY: 3})"
                + " = Paid{sum: 1.50, at: 1970-01-01T00:00:00Z}";

        shop.buy(new Line<>("tea", 2, null), Map.of(DayOfWeek.MONDAY, Optional.of(3L)));
        assertThat(last("shop").toString()).endsWith(bought);

        byName("shop", served, "buy", "{\"item\": \"tea\", \"count\": 2}", "{\"MONDAY\": 3}");
        assertThat(last("shop").toString()).endsWith(bought);
        assertThat(byName("shop", served, "later", "{\"id\": \"o\"}")).isEqualTo("\"o\"");
        assertThat(last("shop").toString())
                .endsWith("later(order: Order{id: \"o\", speed: SLOW, payment: null, items: null}) = a future");
        assertThat(shop.later(new IOrders.Order()).get()).isNull();
        assertThat(last("shop").failureAboveDriver()).isNull();
        Reference.reachabilityFence(till);
    }

    @Test
    void aidlFilesDecodeAnyStubAlsoItsEarlierCalls(@TempDir Path folder) throws IOException, RemoteException {
        device.process("native").publish("light", new Binder());
        raw("light", "hal.ILight", 2, 0, data -> data.writeInt(80));
        assertThat(last("light").arguments()).isNull();

        Path file = folder.resolve("ILight.aidl");
        Files.writeString(file, "package hal; interface ILight { void lost(in Gone g); void dim(int percent); }");
        device.describe(folder);

        assertThat(last("light").toString()).contains("hal.ILight.dim(percent: 80)");
        Files.writeString(file, "interface {");
        assertThatThrownBy(() -> device.describe(file)).hasMessageContaining("ILight.aidl:1");
    }

    @Test
    void serviceCallTakesOrdinaryValues() throws Exception {
        assertThat(byName("hang", "order-42", "600000")).isEqualTo("8");
        assertThat(byName(
                        "place",
                        "{\"id\": \"o\", \"speed\": \"FAST\", \"payment\": {\"cents\": 5}, \"items\": [\"a\"]}"))
                .isEqualTo("Order{id: \"o\", speed: FAST, payment: Payment{cents: 5}, items: [\"a\"]}");
        assertThat(byName("send", "{\"action\": \"go\", \"data\": \"app://x\"}", "{\"n\": 1, \"in\": {\"b\": true}}"))
                .contains("\"action\": \"go\"", "\"n\": 1", "\"in\": {\"b\": true}");
        assertThat(byName("fill", "1", "[]")).isEqualTo("true, numbers: [5], names: [\"b\"]");
        assertThat(byName("note", "[1, 255]", "x", "null")).isEqualTo("sent one-way");
        assertThat(last("orders").toString()).endsWith("note(bytes: byte[2]{01ff}, letter: 'x', token: null)");
    }

    @Test
    void serviceCallSendsNothingIfAValueIsBad() {
        Map.of(
                        List.of("hung"), "hang(String order, long millis)",
                        List.of("hang", "a"), "does not take 1 value",
                        List.of("hang", "a", "soon"),
                                "In 'millis' of hang(String order, long millis): 'soon' is no long",
                        List.of("hang", "a", "9223372036854775808"), "does not fit into 64 bits",
                        List.of("place", "{\"name\": 1}"), "Order has no 'name', only id, speed, payment, items",
                        List.of("place", "{"), "is not JSON",
                        List.of("move", "{}", "1"), "only its own class can write a Point")
                .forEach((words, cause) -> assertThatThrownBy(() -> byName(
                                words.get(0), words.subList(1, words.size()).toArray(String[]::new)))
                        .isInstanceOf(BadValueException.class)
                        .hasMessageContaining(cause));

        device.calls().service("orders").assertCount(0);
    }
}
