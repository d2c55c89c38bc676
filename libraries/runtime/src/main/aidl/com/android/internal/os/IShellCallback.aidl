package com.android.internal.os;

/** What a {@code ShellCallback} asks through. */
interface IShellCallback {
    @nullable @JavaPassthrough(annotation="@org.jspecify.annotations.Nullable")
    ParcelFileDescriptor openFile(String path, String seLinuxContext, String mode);
}
