package android.os;

import android.util.Log;
import com.android.internal.os.IShellCallback;
import org.jspecify.annotations.Nullable;

/** Lets a shell command open files with the rights of the shell that started it. */
public class ShellCallback implements Parcelable {
    public static final Parcelable.Creator<ShellCallback> CREATOR = new Parcelable.Creator<>() {
        @Override
        public ShellCallback createFromParcel(Parcel in) {
            return new ShellCallback(in);
        }

        @Override
        public ShellCallback[] newArray(int size) {
            return new ShellCallback[size];
        }
    };

    /** The original's way in. A copy that was read from a Parcel has only this. */
    private final @Nullable IShellCallback shell;

    public ShellCallback() {
        shell = new IShellCallback.Stub() {
            @Override
            public @Nullable ParcelFileDescriptor openFile(String path, String seLinuxContext, String mode) {
                return onOpenFile(path, seLinuxContext, mode);
            }
        };
    }

    private ShellCallback(Parcel in) {
        IBinder binder = in.readStrongBinder();
        shell = binder == null ? null : IShellCallback.Stub.asInterface(binder);
    }

    /** Asks the shell for a file, and is null if it has none to give. */
    public @Nullable ParcelFileDescriptor openFile(String path, String seLinuxContext, String mode) {
        try {
            return shell == null ? null : shell.openFile(path, seLinuxContext, mode);
        } catch (RemoteException e) {
            Log.w("ShellCallback", "Failure opening " + path, e);
            return null;
        }
    }

    public @Nullable ParcelFileDescriptor onOpenFile(String path, String seLinuxContext, String mode) {
        return null;
    }

    public static void writeToParcel(@Nullable ShellCallback callback, Parcel out) {
        if (callback == null) {
            out.writeStrongBinder(null);
        } else {
            callback.writeToParcel(out, 0);
        }
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeStrongInterface(shell);
    }
}
