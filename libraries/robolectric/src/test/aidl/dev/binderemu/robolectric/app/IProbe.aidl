package dev.binderemu.robolectric.app;

import android.os.SharedMemory;
import dev.binderemu.robolectric.app.IListener;
import dev.binderemu.robolectric.app.Point;

interface IProbe {
    Bundle describe();
    int count();
    int measure(in byte[] bytes);
    Point mirror(in Point point);
    String open(in Bundle bundle, boolean withLoader);
    IBinder same(IBinder binder);
    void listen(IListener listener);
    int announce(String text);
    void announceLater(String text, long millis);
    void store(String key, String value);
    String load(String key);
    ParcelFileDescriptor shout(in ParcelFileDescriptor source);
    int firstByte(in SharedMemory memory);
    void refuse(String message);
    oneway void crash(String message);
}
