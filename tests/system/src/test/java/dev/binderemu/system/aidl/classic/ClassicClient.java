package dev.binderemu.system.aidl.classic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.ServiceSpecificException;
import dev.binderemu.system.aidl.versioned.IVersioned;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Calls every method of a {@link ClassicServer}. A wrong answer ends it with a failed assertion. */
public final class ClassicClient extends IListener.Stub {
    private final IClassic service;
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

    /** Android 10's proxies drop an array of binders or of bare descriptors that comes back in a parameter. */
    private final boolean android10;

    private ClassicClient(IClassic service, boolean android10) {
        this.service = service;
        this.android10 = android10;
    }

    interface ThreeWays<T> {
        T call(T given, T copy, T swapped) throws RemoteException;
    }

    public static void main(String[] args) throws Exception {
        IClassic service = IClassic.Stub.asInterface(ServiceManager.waitForService(args[0]));
        ClassicClient client = new ClassicClient(service, args[1].equals("debian"));
        client.checkConstants();
        client.checkSingleValues();
        client.checkArrays();
        client.checkCollections();
        client.checkParcelables();
        client.checkDescriptors();
        client.checkCalls();
        IBinder versioned = ServiceManager.waitForService(args[0] + ".versioned");
        assertThat(IVersioned.Stub.asInterface(versioned).getInterfaceVersion()).isEqualTo(3);
        System.out.println("stubs from "
                + IClassic.class.getProtectionDomain().getCodeSource().getLocation());
    }

    @Override
    public void onText(String text) {
        heard.add(text);
    }

    @Override
    public void onDone() {
        heard.add("done");
    }

    /** By reflection, because javac copied our constants into this class. */
    private void checkConstants() throws ReflectiveOperationException {
        Map<String, Object> expected = Map.of("ANSWER", 42, "ALL_BITS", -1, "NEGATIVE", -7, "GREETING", "hello");
        for (String name : expected.keySet()) {
            assertThat(IClassic.class.getField(name).get(null)).isEqualTo(expected.get(name));
        }
    }

    private void checkSingleValues() throws RemoteException {
        assertThat(service.describe(true, (byte) -1, 'é', -3, 1L << 40, 0.5f, -2.25))
                .isEqualTo("[true, -1, é, -3, 1099511627776, 0.5, -2.25]");
        assertThat(service.not(false)).isTrue();
        assertThat(service.negateByte((byte) 5)).isEqualTo((byte) -5);
        assertThat(service.nextChar('\ufffe')).isEqualTo('\uffff');
        assertThat(service.negateLong(Long.MAX_VALUE)).isEqualTo(-Long.MAX_VALUE);
        assertThat(service.halveFloat(3)).isEqualTo(1.5f);
        assertThat(service.halveDouble(5)).isEqualTo(2.5);
        assertThat(service.echoString("日本")).isEqualTo("日本");
        assertThat(service.echoString(null)).isNull();
        assertThat(service.echoText(new StringBuilder("text"))).hasToString("text");
        assertThat(service.echoText(null)).isNull();
        assertThat(service.echoBinder(this)).isSameAs(this);
        assertThat(service.echoListener(this)).isSameAs(this);
        assertThat(service.echoListener(null)).isNull();
    }

    private void checkArrays() throws RemoteException {
        checkArray(service::booleans, new boolean[] {true, false}, new boolean[] {false, true});
        checkArray(service::bytes, new byte[] {1, -2, 3}, new byte[] {4, 5, 6});
        checkArray(service::chars, new char[] {'a', '語'}, new char[] {'c', 'd'});
        checkArray(service::ints, new int[] {1, -2}, new int[] {3, 4});
        checkArray(service::longs, new long[] {1L << 40}, new long[] {-1});
        checkArray(service::floats, new float[] {0.5f}, new float[] {1.5f});
        checkArray(service::doubles, new double[] {0.25}, new double[] {-8});
        checkArray(service::strings, new String[] {"a", null}, new String[] {"", "b"});
        checkArray(service::points, new Point[] {new Point(1), null}, new Point[] {null, new Point(2)});

        IBinder[] given = {this, null};
        IBinder[] held = {new Binder(), service.asBinder()};
        if (android10) {
            assertThat(service.binders(given, new IBinder[2], held)).isEqualTo(held);
        } else {
            checkArray(service::binders, given, held);
        }
    }

    @SuppressWarnings("unchecked")
    private static <A> void checkArray(ThreeWays<A> method, A given, A held) throws RemoteException {
        int length = Array.getLength(given);
        A copy = (A) Array.newInstance(given.getClass().getComponentType(), length);
        A swapped = (A) Array.newInstance(given.getClass().getComponentType(), length);
        System.arraycopy(held, 0, swapped, 0, length);

        assertThat(method.call(given, copy, swapped)).isEqualTo(held);
        assertThat(copy).isEqualTo(given);
        assertThat(swapped).isEqualTo(given);
    }

    @SuppressWarnings("unchecked")
    private void checkCollections() throws RemoteException {
        checkList(service::stringList, Arrays.asList("a", null), List.of("b"));
        checkList(service::binderList, List.<IBinder>of(this), List.of(new Binder(), service.asBinder()));
        checkList(service::pointList, Arrays.asList(new Point(1), null), List.of());
        checkList(service::untypedList, List.<Object>of(1, "two", new Point(3)), List.of());

        Map<String, Object> swapped = new HashMap<>(Map.of("b", new Point(2)));
        assertThat(service.untypedMap(Map.of("a", 1), swapped)).isEqualTo(Map.of("b", new Point(2)));
        assertThat(swapped)
                .as("Android's proxies drop an untyped map that comes back")
                .containsOnlyKeys("b");
    }

    private static <T> void checkList(ThreeWays<List<T>> method, List<T> given, List<T> held) throws RemoteException {
        List<T> copy = new ArrayList<>();
        List<T> swapped = new ArrayList<>(held);

        assertThat(method.call(given, copy, swapped)).isEqualTo(held);
        assertThat(copy).isEqualTo(given);
        assertThat(swapped).isEqualTo(given);
    }

    private void checkParcelables() throws RemoteException {
        Point copy = new Point();
        Point swapped = new Point(2);
        assertThat(service.point(new Point(1), copy, swapped)).isEqualTo(new Point(2));
        assertThat(List.of(copy, swapped)).containsOnly(new Point(1));

        Settings given = new Settings();
        given.name = "given";
        given.tags = List.of("tag");
        given.origin = new Point(9);
        given.listener = this;
        Settings defaults = new Settings();
        defaults.timeout = 0;
        Settings renamed = new Settings();
        assertThat(fieldsOf(service.settings(given, defaults, renamed))).isEqualTo(fieldsOf(given));
        assertThat(fieldsOf(defaults)).as("the service's defaults").isEqualTo(fieldsOf(new Settings()));
        assertThat(renamed.name).isEqualTo("given");

        Bundle one = new Bundle();
        one.putInt("one", 1);
        Bundle both = new Bundle();
        both.putString("two", "2");
        Bundle filled = new Bundle();
        assertThat(service.bundle(one, filled, both).getInt("one")).isEqualTo(1);
        assertThat(filled.getString("two")).isEqualTo("2");
        assertThat(both.keySet()).containsExactlyInAnyOrder("one", "two");
    }

    private static List<Object> fieldsOf(Settings s) {
        return Arrays.asList(
                List.of(s.enabled, s.level, s.grade, s.retries, s.timeout, s.ratio, s.scale, s.name),
                Arrays.toString(s.ports),
                Arrays.toString(s.hosts),
                s.tags,
                s.origin,
                s.listener);
    }

    private void checkDescriptors() throws IOException, RemoteException {
        assertThat(read(service.echoFile(pipeOf("a")).getFileDescriptor())).isEqualTo("a");
        ParcelFileDescriptor[] files = new ParcelFileDescriptor[1];
        ParcelFileDescriptor first = service.files(new ParcelFileDescriptor[] {pipeOf("b"), pipeOf("c")}, files)[0];
        assertThat(read(first.getFileDescriptor()) + read(files[0].getFileDescriptor()))
                .isEqualTo("bc");

        try (ParcelFileDescriptor d = pipeOf("d");
                ParcelFileDescriptor e = pipeOf("e");
                ParcelFileDescriptor f = pipeOf("f")) {
            assertThat(read(service.echoDescriptor(d.getFileDescriptor()))).isEqualTo("d");
            FileDescriptor[] copy = new FileDescriptor[1];
            FileDescriptor[] given = {e.getFileDescriptor(), f.getFileDescriptor()};
            assertThat(read(service.descriptors(given, copy)[0])).isEqualTo("e");
            if (!android10) {
                assertThat(read(copy[0])).isEqualTo("f");
            }
        }
    }

    private static ParcelFileDescriptor pipeOf(String letter) throws IOException {
        ParcelFileDescriptor[] ends = ParcelFileDescriptor.createPipe();
        try (OutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(ends[1])) {
            out.write(letter.getBytes(UTF_8));
        }
        return ends[0];
    }

    private static String read(FileDescriptor descriptor) throws IOException {
        return Character.toString(new FileInputStream(descriptor).read());
    }

    private void checkCalls() throws InterruptedException, RemoteException {
        assertThat(service.pid()).isNotEqualTo(Process.myPid());
        assertThat(service.asBinder().getInterfaceDescriptor()).isEqualTo(IClassic.class.getName());

        service.shout(this, "hey");
        assertThat(heard.poll(60, SECONDS)).isEqualTo("hey!");
        assertThat(heard.poll(60, SECONDS)).isEqualTo("done");

        ServiceSpecificException failure =
                catchThrowableOfType(ServiceSpecificException.class, () -> service.fail(7, "no luck"));
        assertThat(failure).hasMessage("no luck");
        assertThat(failure.errorCode).isEqualTo(7);
    }
}
