package dev.binderemu.system.aidl.classic;

import android.os.Bundle;
import dev.binderemu.system.aidl.classic.IListener;
import dev.binderemu.system.aidl.classic.Point;
import dev.binderemu.system.aidl.classic.Settings;

/** Every construct that Android 10's compiler knows. Each method sends its "in" values back some other way. */
interface IClassic {
    const int ANSWER = 42;
    const int ALL_BITS = 0xffffffff;
    const int NEGATIVE = -7;
    const String GREETING = "hello";

    String describe(boolean z, byte b, char c, int i, long l, float f, double d);
    boolean not(boolean value);
    byte negateByte(byte value);
    char nextChar(char value);
    long negateLong(long value);
    float halveFloat(float value);
    double halveDouble(double value);
    @nullable @utf8InCpp String echoString(@nullable @utf8InCpp String value);
    CharSequence echoText(CharSequence value);
    IBinder echoBinder(IBinder value);
    IListener echoListener(IListener value);

    boolean[] booleans(in boolean[] given, out boolean[] copy, inout boolean[] swapped);
    byte[] bytes(in byte[] given, out byte[] copy, inout byte[] swapped);
    char[] chars(in char[] given, out char[] copy, inout char[] swapped);
    int[] ints(in int[] given, out int[] copy, inout int[] swapped);
    long[] longs(in long[] given, out long[] copy, inout long[] swapped);
    float[] floats(in float[] given, out float[] copy, inout float[] swapped);
    double[] doubles(in double[] given, out double[] copy, inout double[] swapped);
    String[] strings(in String[] given, out String[] copy, inout String[] swapped);
    IBinder[] binders(in IBinder[] given, out IBinder[] copy, inout IBinder[] swapped);
    Point[] points(in Point[] given, out Point[] copy, inout Point[] swapped);

    List<String> stringList(in List<String> given, out List<String> copy, inout List<String> swapped);
    List<IBinder> binderList(in List<IBinder> given, out List<IBinder> copy, inout List<IBinder> swapped);
    List<Point> pointList(in List<Point> given, out List<Point> copy, inout List<Point> swapped);
    List untypedList(in List given, out List copy, inout List swapped);
    // Android 10 writes Java that does not compile for "out Map".
    Map untypedMap(in Map given, inout Map swapped);

    Point point(in Point given, out Point copy, inout Point swapped);
    Settings settings(in Settings given, out Settings copy, inout Settings swapped);
    Bundle bundle(in Bundle given, out Bundle copy, inout Bundle swapped);

    FileDescriptor echoDescriptor(in FileDescriptor value);
    FileDescriptor[] descriptors(in FileDescriptor[] given, out FileDescriptor[] copy);
    ParcelFileDescriptor echoFile(in ParcelFileDescriptor value);
    ParcelFileDescriptor[] files(in ParcelFileDescriptor[] given, out ParcelFileDescriptor[] copy);

    oneway void shout(IListener listener, String text);
    void fail(int code, String message);
    int pid();
}
