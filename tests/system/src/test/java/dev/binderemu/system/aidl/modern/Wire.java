package dev.binderemu.system.aidl.modern;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RemoteException;
import java.util.ArrayList;
import java.util.List;

/** Stands between a proxy and a stub in one JVM, and keeps the last transaction for a test to look at. */
final class Wire extends Binder {
    private final IBinder target;

    int code;
    int flags;
    List<Integer> request;
    List<Integer> reply;

    Wire(IBinder target) {
        this.target = target;
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel answer, int flags) throws RemoteException {
        this.code = code;
        this.flags = flags;
        String descriptor = target.getInterfaceDescriptor();
        if (descriptor != null) {
            data.enforceInterface(descriptor);
        }
        this.request = rest(data);
        boolean known = target.transact(code, data, answer, flags);
        this.reply = answer == null ? null : rest(answer);
        return known;
    }

    /** The value's bytes as 32-bit words. */
    static List<Integer> words(Parcelable value) {
        return rest(parcelOf(value));
    }

    static Parcel parcelOf(Parcelable value) {
        Parcel parcel = Parcel.obtain();
        value.writeToParcel(parcel, 0);
        parcel.setDataPosition(0);
        return parcel;
    }

    static Parcel parcelOf(int... words) {
        Parcel parcel = Parcel.obtain();
        for (int word : words) {
            parcel.writeInt(word);
        }
        parcel.setDataPosition(0);
        return parcel;
    }

    private static List<Integer> rest(Parcel parcel) {
        List<Integer> words = new ArrayList<>();
        for (int at = parcel.dataPosition(); at < parcel.dataSize(); at += 4) {
            parcel.setDataPosition(at);
            words.add(parcel.readInt());
        }
        return words;
    }
}
