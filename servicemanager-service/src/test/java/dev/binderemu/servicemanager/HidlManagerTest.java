package dev.binderemu.servicemanager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Process;
import android.os.ServiceManager;
import dev.binderemu.protocol.internal.hidl.HidlMethod;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.ipc.HidlCalls;
import dev.binderemu.runtime.internal.parcel.HidlReader;
import dev.binderemu.runtime.internal.parcel.HidlWriter;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HidlManagerTest {

    @TempDir
    static Path folder;

    static ManagedContexts device;

    @AfterAll
    static void stop() {
        device.stop();
    }

    @BeforeAll
    static void start() {
        device = new ManagedContexts(folder);
        device.add(
                "hwbinder",
                settings -> settings.withDeclared(List.of("a.declared@1.1::IFoo/x"))
                        .withClientCheckInterval(Duration.ofMillis(20)));
    }

    /** A service with a chain, and a listener that remembers what it hears. */
    static final class Hal extends Binder {
        final List<String> chain;
        final List<String> heard = new CopyOnWriteArrayList<>();

        Hal(String... interfaces) {
            chain = Stream.concat(Stream.of(interfaces), Stream.of(HidlMethod.BASE))
                    .toList();
        }

        @Override
        protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
            HidlReader in = new HidlReader(data);
            switch (in.token()) {
                case "android.hidl.manager@1.0::IServiceNotification" ->
                    heard.add(in.string() + "/" + in.string() + " " + in.bool());
                case "android.hidl.manager@1.2::IClientCallback" -> heard.add((in.binder() == this) + " " + in.bool());
                default -> new HidlWriter(reply).ok().strings(chain);
            }
            return true;
        }
    }

    private static IBinder manager() {
        return ThreadBinding.context().session().contextObject();
    }

    private static <T> T call(
            ProcessState process, HidlMethod method, Consumer<HidlWriter> arguments, Function<HidlReader, T> results)
            throws Exception {
        return process.context("hwbinder").call(() -> HidlCalls.call(manager(), method, arguments, results));
    }

    private static boolean ask(ProcessState process, HidlMethod method, Consumer<HidlWriter> arguments)
            throws Exception {
        return call(process, method, arguments, HidlReader::bool);
    }

    private static boolean add(ProcessState process, String instance, IBinder service) throws Exception {
        return ask(process, HidlMethod.ADD, out -> out.string(instance).binder(service));
    }

    private static IBinder get(ProcessState process, String name, String instance) throws Exception {
        return call(process, HidlMethod.GET, out -> out.string(name).string(instance), HidlReader::binder);
    }

    private static List<String> list(ProcessState process) throws Exception {
        return call(process, HidlMethod.LIST, out -> {}, HidlReader::strings);
    }

    @Test
    void theManagerIsAServiceWithTheMethodsOfIBase() throws Exception {
        ProcessState client = device.guest();
        assertThat(get(client, HidlMethod.MANAGER_1_0, "default")).isNotNull();
        assertThat(call(client, HidlMethod.INTERFACE_CHAIN, out -> {}, HidlReader::strings))
                .containsExactly(
                        HidlMethod.MANAGER_1_2, HidlMethod.MANAGER_1_1, HidlMethod.MANAGER_1_0, HidlMethod.BASE);
        assertThat(call(client, HidlMethod.INTERFACE_DESCRIPTOR, out -> {}, HidlReader::string))
                .isEqualTo(HidlMethod.MANAGER_1_2);
        assertThat(call(client, HidlMethod.GET_HASH_CHAIN, out -> {}, in -> in.vector(32))
                        .limit())
                .isEqualTo(4 * 32);
        assertThat(client.context("hwbinder").call(ServiceManager::listServices))
                .containsExactly("manager");
    }

    @Test
    void aServiceIsFoundUnderItsWholeChainUntilItDies() throws Exception {
        ProcessState server = device.guest();
        ProcessState client = device.guest();
        int manager = call(client, HidlMethod.GET_DEBUG_INFO, out -> {}, in -> in.struct(24))
                .getInt(0);
        long before = device.references("hwbinder", manager);
        assertThat(add(server, "é", new Hal("a.chain@1.1::IFoo", "a.chain@1.0::IFoo")))
                .isTrue();

        assertThat(list(client))
                .containsSubsequence("a.chain@1.0::IFoo/é", "a.chain@1.1::IFoo/é", HidlMethod.BASE + "/é");
        assertThat(call(
                        client,
                        HidlMethod.LIST_BY_INTERFACE,
                        out -> out.string("a.chain@1.0::IFoo"),
                        HidlReader::strings))
                .containsExactly("é");
        assertThat(get(client, "a.chain@1.0::IFoo", "é")).isNotNull().isSameAs(get(client, "a.chain@1.1::IFoo", "é"));
        assertThat(get(client, "a.chain@1.2::IFoo", "é")).isNull();

        server.close();
        await().untilAsserted(() -> assertThat(list(client)).noneMatch(name -> name.endsWith("/é")));
        await().until(() -> device.references("hwbinder", manager) == before);
        assertThat(call(
                        client,
                        HidlMethod.LIST_BY_INTERFACE,
                        out -> out.string("a.chain@1.0::IFoo"),
                        HidlReader::strings))
                .isEmpty();
    }

    @Test
    void aParentThatRegistersOverItsChildRemovesTheChild() throws Exception {
        ProcessState server = device.guest();
        Hal parent = new Hal("a.over@1.0::IFoo");
        add(server, "over", new Hal("a.over@1.1::IFoo", "a.over@1.0::IFoo"));
        for (int round = 0; round < 2; round++) {
            assertThat(ask(
                            server,
                            HidlMethod.ADD_WITH_CHAIN,
                            out -> out.string("over").binder(parent).strings(parent.chain)))
                    .isTrue();
        }
        assertThat(get(server, "a.over@1.1::IFoo", "over")).isNull();
        assertThat(get(server, "a.over@1.0::IFoo", "over")).isSameAs(parent);
    }

    @Test
    void listenersHearOfPresentAndLaterInstancesUntilTheyLeave() throws Exception {
        String name = "a.heard@1.0::IFoo";
        ProcessState server = device.guest();
        ProcessState client = device.guest();
        Hal all = new Hal();
        Hal one = new Hal();
        add(server, "first", new Hal(name));
        ask(
                client,
                HidlMethod.REGISTER_FOR_NOTIFICATIONS,
                out -> out.string(name).string("").binder(all));
        ask(
                client,
                HidlMethod.REGISTER_FOR_NOTIFICATIONS,
                out -> out.string(name).string("second").binder(one));
        add(server, "second", new Hal(name));

        await().untilAsserted(
                        () -> assertThat(all.heard).containsExactly(name + "/first true", name + "/second false"));
        await().untilAsserted(() -> assertThat(one.heard).containsExactly(name + "/second false"));
        Consumer<HidlWriter> everywhere = out -> out.string("").string("").binder(one);
        assertThat(ask(client, HidlMethod.UNREGISTER_FOR_NOTIFICATIONS, everywhere))
                .isTrue();
        assertThat(ask(client, HidlMethod.UNREGISTER_FOR_NOTIFICATIONS, everywhere))
                .isFalse();
    }

    @Test
    void theManifestCoversLowerMinorVersionsAndMustListParents() throws Exception {
        ProcessState client = device.guest();
        for (var version : Map.of("1.0", 1, "1.1", 1, "1.2", 0, "2.0", 0).entrySet()) {
            String name = "a.declared@" + version.getKey() + "::IFoo";
            assertThat(call(
                            client,
                            HidlMethod.GET_TRANSPORT,
                            out -> out.string(name).string("x"),
                            HidlReader::int32))
                    .isEqualTo(version.getValue());
            assertThat(call(
                            client,
                            HidlMethod.LIST_MANIFEST_BY_INTERFACE,
                            out -> out.string(name),
                            HidlReader::strings))
                    .hasSize(version.getValue());
        }
        assertThat(add(client, "x", new Hal("a.declared@1.1::IFoo", "a.other@1.0::IBar")))
                .isFalse();
        assertThat(device.why("hwbinder")).contains("add a.other@1.0::IBar/x to binder.servicemanager.declared");
    }

    @Test
    void aLazyServiceLeavesOnlyWhenItsClientsHave() throws Exception {
        String name = "a.lazy@1.1::IFoo";
        ProcessState server = device.guest();
        ProcessState client = device.guest();
        Hal lazy = new Hal(name, "a.lazy@1.0::IFoo");
        Consumer<HidlWriter> itself = out -> out.string(name).string("lazy").binder(lazy);
        add(server, "lazy", lazy);
        assertThat(ask(server, HidlMethod.REGISTER_CLIENT_CALLBACK, itself.andThen(out -> out.binder(lazy))))
                .isTrue();

        IBinder held = get(client, "a.lazy@1.0::IFoo", "lazy");
        await().untilAsserted(() -> assertThat(lazy.heard).containsExactly("true true"));
        assertThat(ask(server, HidlMethod.TRY_UNREGISTER, itself)).isFalse();
        assertThat(held.pingBinder()).isTrue();
        client.close();
        await().untilAsserted(() -> assertThat(lazy.heard).containsExactly("true true", "true false"));
        assertThat(ask(server, HidlMethod.TRY_UNREGISTER, itself)).isTrue();
        assertThat(list(server)).noneMatch(listed -> listed.endsWith("/lazy"));
    }

    @Test
    void theDumpHasServersAndPassthroughClients() throws Exception {
        ProcessState process = device.guest();
        int pid = process.call(Process::myPid);
        add(process, "dump", new Hal("a.dump@1.0::IFoo"));
        call(
                process,
                HidlMethod.REGISTER_PASSTHROUGH_CLIENT,
                out -> out.string("a.dump@1.0::IBar").string("dump"),
                in -> in);
        List<String> rows = call(process, HidlMethod.DEBUG_DUMP, out -> {}, in -> {
            ByteBuffer infos = in.vector(64);
            List<String> read = new ArrayList<>();
            for (int at = 0; at < infos.limit(); at += 64) {
                String row = in.stringIn(infos, at) + "/" + in.stringIn(infos, at + 16) + " " + infos.getInt(at + 32);
                ByteBuffer clients = in.vectorIn(infos, at + 40, 4);
                read.add(clients.limit() == 0 ? row : row + " " + clients.getInt(0));
            }
            return read;
        });
        assertThat(rows).contains("a.dump@1.0::IBar/dump -1 " + pid, "a.dump@1.0::IFoo/dump " + pid);
    }

    @Test
    void aRefusalIsFalseAndWhyHasTheReason() throws Exception {
        ProcessState other = device.guest();
        add(device.guest(), "taken", new Hal("a.taken@1.0::IFoo"));
        assertThat(add(other, "taken", new Hal("a.taken@1.0::IFoo"))).isFalse();
        assertThat(add(other, "taken", new Hal())).isFalse();
        assertThat(add(other, "taken", new Hal("a.taken@1.0::IBar"))).isTrue();
        assertThat(add(other, "bad", new Hal("no name"))).isFalse();
        assertThat(add(other, "aidl", new Binder())).isFalse();
        assertThat(add(other, "null", null)).isFalse();
        assertThat(device.why("hwbinder"))
                .contains(
                        HidlMethod.MANAGER_1_0 + ".add",
                        "cannot replace a.taken@1.0::IFoo/taken",
                        "which 'no name/bad' does not",
                        "did not answer interfaceChain",
                        "is null");
    }

    @Test
    void aMalformedCallGetsAStatusAndTheManagerGoesOn() throws Exception {
        ProcessState client = device.guest();
        List<Consumer<HidlWriter>> malformed = List.of(
                out -> {},
                out -> out.int32(1).int32(2),
                out -> out.struct(8),
                out -> out.vector(3, 1),
                out -> out.vectorIn(out.struct(16), 0, 1, 2).bytes().put(1, (byte) 1));
        for (Consumer<HidlWriter> arguments : malformed) {
            assertThatIllegalArgumentException().isThrownBy(() -> ask(client, HidlMethod.LIST_BY_INTERFACE, arguments));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> client.context("hwbinder").call(() -> {
                    Parcel data = Parcel.obtain();
                    new HidlWriter(data).token(HidlMethod.MANAGER_1_2);
                    return manager().transact(HidlMethod.LIST.code(), data, Parcel.obtain(), 0);
                }));
        assertThat(device.why("hwbinder"))
                .contains(
                        "Expected a buffer of 16 bytes",
                        "ends with a zero",
                        "The token of list is " + HidlMethod.MANAGER_1_0);
        assertThat(list(client)).contains(HidlMethod.MANAGER_1_0 + "/default");
    }
}
