package dev.binderemu.starter;

import static dev.binderemu.starter.TestDevice.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.BadParcelableException;
import android.os.Bundle;
import android.os.IInterface;
import android.os.RemoteException;
import android.os.ServiceSpecificException;
import android.os.TransactionTooLargeException;
import java.io.File;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;

/** Calls between two processes, through a driver. */
class PlainInterfaceTest {
    private static TestDevice device;
    private static Server server;
    private static BinderClients clients;
    private static Values values;
    private static Hub hub;

    enum Color {
        RED,
        GREEN {},
        BLUE
    }

    record Scalars(boolean z, byte b, char c, short s, int i, long j, float f, double d, Integer boxed, String text) {}

    record Tree(String name, List<Tree> children) {}

    record Box<T>(T content) {}

    record Link(Link next) {}

    interface Echo<T> {
        T echo(T value);
    }

    interface Values extends Echo<Scalars> {
        Tree echo(Tree tree);

        Map<Color, List<Box<Long>>> echo(Map<Color, List<Box<Long>>> map);

        int[][] echo(int[][] grid);

        Color[] echo(Color[] colors);

        Set<String> echo(Set<String> names);

        Bundle echo(Bundle bundle);

        Link echo(Link link);

        void fail(String how);

        int size(byte[] bytes) throws RemoteException;

        default String overridden() {
            return "default";
        }

        default File helper(String name) {
            return new File(echo(Set.of(name)).iterator().next());
        }
    }

    interface Listener {
        void heard(String word);
    }

    interface Hub {
        boolean subscribe(Listener listener);

        Listener giveBack(Listener listener);

        Hub self();

        int apply(Function<String, Integer> function);

        @OneWay
        void say(String word);
    }

    static class Server {
        final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
        final CountDownLatch maySpeak = new CountDownLatch(1);

        @Bean
        @BinderService("values")
        Values values() {
            return (Values) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {Values.class},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "echo" -> arguments[0];
                        case "size" -> ((byte[]) arguments[0]).length;
                        case "overridden" -> "server";
                        case "fail" -> throw failure((String) arguments[0]);
                        default -> method.invoke(this, arguments);
                    });
        }

        private static RuntimeException failure(String how) {
            return switch (how) {
                case "argument" -> new NumberFormatException("not a number");
                case "specific" -> new ServiceSpecificException(42, "sold out");
                default -> new ArithmeticException("private matter");
            };
        }

        @Bean
        @BinderService("hub")
        Hub hub() {
            return new Hub() {
                @Override
                public boolean subscribe(Listener listener) {
                    return listeners.add(listener);
                }

                @Override
                public Listener giveBack(Listener listener) {
                    return listener;
                }

                @Override
                public Hub self() {
                    return this;
                }

                @Override
                public int apply(Function<String, Integer> function) {
                    return function.andThen(length -> length * 2).apply("four");
                }

                @Override
                public void say(String word) {
                    eventually().until(() -> maySpeak.getCount() == 0);
                    listeners.forEach(listener -> listener.heard(word));
                }
            };
        }

        @Bean
        @BinderService("versioned")
        New.Api versioned() {
            return new New.Api() {
                @Override
                public String added() {
                    return "added";
                }

                @Override
                public String name(int number) {
                    return "int";
                }

                @Override
                public String name(long number) {
                    return "long";
                }

                @Override
                public List<New.Point> move(New.Point point, String after) {
                    return List.of(
                            new New.Point(point.x(), point.y() + 1, after),
                            new New.Point(point.y() + after.length(), 0, point.label()));
                }

                @Override
                public New.Level level(String name) {
                    return New.Level.valueOf(name);
                }
            };
        }

        @Bean
        @BinderService("aidl-mirror")
        IMirror aidlMirror() {
            return new IMirror.Stub() {
                @Override
                public List<Shape> reflect(Shape shape, boolean twice) {
                    shape.name += shape.colors[0];
                    return twice ? Arrays.asList(shape, null, shape) : List.of(shape);
                }

                @Override
                public int count(ICounter counter) throws RemoteException {
                    return counter.add(5);
                }

                @Override
                public int crash() {
                    throw new ArithmeticException();
                }
            };
        }
    }

    interface Old {
        record Point(int x) {}

        enum Level {
            LOW,
            HIGH
        }

        @InterfaceDescriptor("versioned.Api")
        interface Api {
            String removed();

            Level level(String name);

            List<Point> move(Point point, String after);

            String name(int number);

            default String optional() {
                return "fallback " + name(1);
            }
        }
    }

    interface New {
        record Point(int x, int y, String label) {}

        enum Level {
            MEDIUM,
            HIGH,
            LOW
        }

        @InterfaceDescriptor("versioned.Api")
        interface Api {
            String added();

            String name(long number);

            String name(int number);

            List<Point> move(Point point, String after);

            Level level(String name);
        }
    }

    @InterfaceDescriptor("dev.binderemu.starter.IMirror")
    interface Mirror {
        enum Color {
            @EnumValue(0)
            RED,
            @EnumValue(7)
            GREEN
        }

        record Shape(
                String name, long size, char initial, Color[] colors, List<String> tags, Map<String, String> notes) {}

        @TransactionCode(1)
        List<Shape> reflect(Shape shape, boolean twice);

        @TransactionCode(2)
        int count(ICounter counter);

        @TransactionCode(3)
        int crash();
    }

    @BeforeAll
    static void start(@TempDir Path folder) {
        device = new TestDevice(folder).start("binder");
        server = device.run(Server.class).getBean(Server.class);
        clients = device.run(TestDevice.Nothing.class).getBean(BinderClients.class);
        values = clients.proxy("values", Values.class);
        hub = clients.proxy("hub", Hub.class);
    }

    @AfterAll
    static void stop() {
        device.close();
    }

    @Test
    void valuesArriveAsEqualCopies() {
        Scalars scalars = new Scalars(true, (byte) -1, '\uffff', (short) -2, 3, 1L << 40, 1.5f, -0.25, null, "é😀");
        Tree tree = new Tree("root", Arrays.asList(new Tree("leaf", List.of()), null, new Tree(null, null)));
        Map<Color, List<Box<Long>>> map = Map.of(Color.GREEN, List.of(new Box<>(7L), new Box<>(null)));
        int[][] grid = {{1, 2}, null, {}};
        Bundle bundle = new Bundle();
        bundle.putString("key", "value");

        assertThat(values.echo(scalars)).isEqualTo(scalars).isNotSameAs(scalars);
        assertThat(values.echo(tree)).isEqualTo(tree);
        assertThat(values.echo(map)).isEqualTo(map);
        assertThat(values.echo(grid)).isEqualTo(grid);
        assertThat(values.echo(new Color[] {Color.BLUE, null})).containsExactly(Color.BLUE, null);
        assertThat(values.echo(new LinkedHashSet<>(List.of("b", "a")))).containsExactly("b", "a");
        assertThat(values.echo(bundle).getString("key")).isEqualTo("value");
    }

    @Test
    void nullCrossesAsNull() {
        assertThat(values.echo((Tree) null)).isNull();
        assertThat(values.echo((Color[]) null)).isNull();
        assertThat(values.echo((Bundle) null)).isNull();
        assertThat(values.echo((Map<Color, List<Box<Long>>>) null)).isNull();
        assertThat(hub.giveBack(null)).isNull();
    }

    @Test
    void aValueThatIsNestedTooDeeplyIsRefused() {
        Link chain = Stream.iterate(new Link(null), Link::new)
                .skip(10_000)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(() -> values.echo(chain))
                .isInstanceOf(BadParcelableException.class)
                .hasMessageContaining("nested");
    }

    @Test
    void onlyAndroidsExceptionsCross() {
        assertThatThrownBy(() -> values.fail("argument"))
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessage("not a number");
        assertThatThrownBy(() -> values.fail("specific"))
                .isInstanceOfSatisfying(
                        ServiceSpecificException.class,
                        e -> assertThat(e.errorCode).isEqualTo(42));
        assertThatThrownBy(() -> values.fail("other"))
                .isInstanceOf(BinderCallException.class)
                .hasMessageContaining("Values.fail(String) failed: the service threw an exception that cannot cross")
                .hasMessageNotContaining("private matter");
    }

    @Test
    void aMethodThatDeclaresRemoteExceptionThrowsIt() {
        assertThatThrownBy(() -> values.size(new byte[2 << 20])).isInstanceOf(TransactionTooLargeException.class);
    }

    @Test
    void aDefaultMethodRunsInTheServiceUnlessItsTypesCannotCross() {
        assertThat(values.overridden()).isEqualTo("server");
        assertThat(values.helper("name")).hasName("name");
    }

    @Test
    void aCallbackKeepsItsIdentityAndOneWayCallsTheirOrder() {
        List<String> heard = new CopyOnWriteArrayList<>();
        Listener listener = heard::add;
        List<String> words = IntStream.range(0, 20).mapToObj(String::valueOf).toList();

        assertThat(hub.subscribe(listener)).isTrue();
        System.gc();
        assertThat(hub.subscribe(listener)).isFalse();
        assertThat(hub.giveBack(listener)).isSameAs(listener);
        words.forEach(hub::say);
        server.maySpeak.countDown();

        eventually().untilAsserted(() -> assertThat(heard).isEqualTo(words));
    }

    @Test
    void aCallbackThatNobodyHoldsIsCollected() {
        Listener listener = new ArrayList<String>()::add;
        WeakReference<Listener> weak = new WeakReference<>(listener);
        assertThat(hub.giveBack(listener) == listener).isTrue();
        listener = null;

        eventually().pollInterval(Duration.ofMillis(100)).until(() -> {
            System.gc();
            hub.giveBack(null);
            return weak.get() == null;
        });
    }

    @Test
    void aServiceThatReturnsItselfReturnsItsPublishedBinder() {
        assertThat(((IInterface) hub.self()).asBinder()).isSameAs(((IInterface) hub).asBinder());
        assertThat(hub.self()).isSameAs(hub.self());
    }

    @Test
    void theJdksFunctionalInterfacesAreCallbacks() {
        assertThat(hub.apply(String::length)).isEqualTo(8);
    }

    @Test
    void aClientMayUseAnInterfaceThatTheServicesExtends() {
        @SuppressWarnings("unchecked")
        Echo<Scalars> echo = (Echo<Scalars>)
                clients.proxy("", "values", ResolvableType.forClassWithGenerics(Echo.class, Scalars.class));
        Scalars scalars = new Scalars(false, (byte) 0, 'a', (short) 0, 0, 0, 0, 0, 1, null);

        assertThat(echo.echo(scalars)).isEqualTo(scalars);
    }

    @Test
    void theWrongInterfaceIsRefusedByName() {
        assertThatThrownBy(() -> clients.proxy("values", Hub.class).self())
                .isInstanceOf(SecurityException.class)
                .hasMessageContainingAll("PlainInterfaceTest.Values", "PlainInterfaceTest.Hub");
    }

    @Test
    void anOldClientStillCallsTheRightMethods() {
        Old.Api api = clients.proxy("versioned", Old.Api.class);

        assertThat(api.name(1)).isEqualTo("int");
        assertThat(clients.proxy("versioned", New.Api.class).name(1L)).isEqualTo("long");
        assertThat(api.optional()).isEqualTo("fallback int");
        assertThatThrownBy(api::removed)
                .isInstanceOf(BinderCallException.class)
                .hasMessageContaining("has no such method, so");
    }

    @Test
    void aRecordMayGainComponents() {
        assertThat(clients.proxy("versioned", Old.Api.class).move(new Old.Point(3), "after"))
                .containsExactly(new Old.Point(3), new Old.Point("after".length()));
    }

    @Test
    void anEnumMayGainConstantsAndAnUnknownOneIsAnError() {
        Old.Api api = clients.proxy("versioned", Old.Api.class);

        assertThat(api.level("LOW")).isEqualTo(Old.Level.LOW);
        assertThatThrownBy(() -> api.level("MEDIUM"))
                .isInstanceOf(BadParcelableException.class)
                .hasMessageContaining("Old$Level has no constant");
    }

    @Test
    void aPlainInterfaceWithPinnedCodesCallsAnAidlStub() {
        Mirror mirror = clients.proxy("aidl-mirror", Mirror.class);
        Mirror.Color[] colors = {Mirror.Color.GREEN, Mirror.Color.RED};
        Mirror.Shape sent = new Mirror.Shape("star", 1L << 33, 's', colors, List.of("a"), Map.of("k", "v"));
        Mirror.Shape changed = new Mirror.Shape("star7", 1L << 33, 's', colors, List.of("a"), Map.of("k", "v"));

        assertThat(mirror.reflect(sent, true))
                .usingRecursiveComparison()
                .isEqualTo(Arrays.asList(changed, null, changed));
        assertThat(mirror.count(new AnnotationsTest.StubCounter())).isEqualTo(5);
        assertThatThrownBy(mirror::crash).hasMessageContaining("has no such method, or threw");
    }
}
