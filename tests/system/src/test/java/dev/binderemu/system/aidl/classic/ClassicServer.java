package dev.binderemu.system.aidl.classic;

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
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A method with three parameters copies the given value into the other two, and returns what the third held
 * before. So each direction has something of its own to carry.
 */
public final class ClassicServer extends IClassic.Stub {
    public static void main(String[] args) {
        ServiceManager.addService(args[0] + ".versioned", new IVersioned.Stub() {
            @Override
            public void ping() {}

            @Override
            public int getInterfaceVersion() {
                return 3;
            }

            public String getInterfaceHash() {
                return "";
            }
        });
        ServiceManager.addService(args[0], new ClassicServer());
        Binder.joinThreadPool();
    }

    @Override
    public String describe(boolean z, byte b, char c, int i, long l, float f, double d) {
        return List.of(z, b, c, i, l, f, d).toString();
    }

    @Override
    public boolean not(boolean value) {
        return !value;
    }

    @Override
    public byte negateByte(byte value) {
        return (byte) -value;
    }

    @Override
    public char nextChar(char value) {
        return (char) (value + 1);
    }

    @Override
    public long negateLong(long value) {
        return -value;
    }

    @Override
    public float halveFloat(float value) {
        return value / 2;
    }

    @Override
    public double halveDouble(double value) {
        return value / 2;
    }

    @Override
    public String echoString(String value) {
        return value;
    }

    @Override
    public CharSequence echoText(CharSequence value) {
        return value;
    }

    @Override
    public IBinder echoBinder(IBinder value) {
        return value;
    }

    @Override
    public IListener echoListener(IListener value) {
        return value;
    }

    @Override
    public FileDescriptor echoDescriptor(FileDescriptor value) {
        return value;
    }

    @Override
    public ParcelFileDescriptor echoFile(ParcelFileDescriptor value) {
        return value;
    }

    @Override
    public boolean[] booleans(boolean[] given, boolean[] copy, boolean[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public byte[] bytes(byte[] given, byte[] copy, byte[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public char[] chars(char[] given, char[] copy, char[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public int[] ints(int[] given, int[] copy, int[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public long[] longs(long[] given, long[] copy, long[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public float[] floats(float[] given, float[] copy, float[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public double[] doubles(double[] given, double[] copy, double[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public String[] strings(String[] given, String[] copy, String[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public IBinder[] binders(IBinder[] given, IBinder[] copy, IBinder[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public Point[] points(Point[] given, Point[] copy, Point[] swapped) {
        return fill(given, copy, swapped, swapped.clone());
    }

    @Override
    public List<String> stringList(List<String> given, List<String> copy, List<String> swapped) {
        return fill(given, copy, swapped);
    }

    @Override
    public List<IBinder> binderList(List<IBinder> given, List<IBinder> copy, List<IBinder> swapped) {
        return fill(given, copy, swapped);
    }

    @Override
    public List<Point> pointList(List<Point> given, List<Point> copy, List<Point> swapped) {
        return fill(given, copy, swapped);
    }

    @SuppressWarnings({"rawtypes", "unchecked"}) // The API of an untyped collection is raw.
    @Override
    public List untypedList(List given, List copy, List swapped) {
        return fill(given, copy, swapped);
    }

    @SuppressWarnings({"rawtypes", "unchecked"}) // The API of an untyped collection is raw.
    @Override
    public Map untypedMap(Map given, Map swapped) {
        Map<?, ?> before = new HashMap<>(swapped);
        swapped.putAll(given);
        return before;
    }

    @Override
    public Point point(Point given, Point copy, Point swapped) {
        Point before = new Point(swapped.x);
        copy.x = given.x;
        swapped.x = given.x;
        return before;
    }

    @Override
    public Settings settings(Settings given, Settings copy, Settings swapped) {
        copy.name = swapped.name;
        swapped.name = given.name;
        return given;
    }

    @Override
    public Bundle bundle(Bundle given, Bundle copy, Bundle swapped) {
        copy.putAll(swapped);
        swapped.putAll(given);
        return given;
    }

    @Override
    public FileDescriptor[] descriptors(FileDescriptor[] given, FileDescriptor[] copy) {
        copy[0] = given[1];
        return Arrays.copyOf(given, 1);
    }

    @Override
    public ParcelFileDescriptor[] files(ParcelFileDescriptor[] given, ParcelFileDescriptor[] copy) {
        copy[0] = given[1];
        return Arrays.copyOf(given, 1);
    }

    @Override
    public void shout(IListener listener, String text) throws RemoteException {
        listener.onText(text + "!");
        listener.onDone();
    }

    @Override
    public void fail(int code, String message) {
        throw new ServiceSpecificException(code, message);
    }

    @Override
    public int pid() {
        return Process.myPid();
    }

    private static <A> A fill(A given, A copy, A swapped, A before) {
        System.arraycopy(given, 0, copy, 0, Array.getLength(given));
        System.arraycopy(given, 0, swapped, 0, Array.getLength(given));
        return before;
    }

    private static <T> List<T> fill(List<T> given, List<T> copy, List<T> swapped) {
        List<T> before = new ArrayList<>(swapped);
        copy.addAll(given);
        swapped.clear();
        swapped.addAll(given);
        return before;
    }
}
