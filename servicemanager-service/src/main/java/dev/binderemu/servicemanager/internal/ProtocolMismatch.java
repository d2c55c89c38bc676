package dev.binderemu.servicemanager.internal;

import android.os.Parcel;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.hidl.HidlToken;
import dev.binderemu.runtime.internal.parcel.HidlReader;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import dev.binderemu.runtime.internal.parcel.Strings;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Recognises a request in a protocol that this manager does not speak, and says which setting would mend it. */
final class ProtocolMismatch {
    private static final String INTERFACE = "android.os.IServiceManager";
    private static final String SET_API_LEVEL =
            "If it uses libgbinder, set ApiLevel=34 under [General] in /etc/gbinder.conf.";
    private static final String SPEAKS = "and this manager speaks that of Android 11 to 14. ";
    private static final String VENDOR_CONTEXT = "vndbinder";

    /** Where the interface's name starts. Android 10 put a work source before it, and Android 11 a header. */
    private static final int NAME_IN_ANDROID_9 = 4;

    private static final int NAME_IN_ANDROID_10 = 8;
    private static final int NAME_TODAY = 12;
    private static final int HEADER = 8;

    /** An object, and its stability. */
    private static final int BINDER_BYTES = FlatObject.BYTES + Integer.BYTES;

    private static final int ADD_SERVICE = 3;
    private static final int LIST_SERVICES = 4;
    private static final int REGISTER_FOR_NOTIFICATIONS = 5;
    private static final int UNREGISTER_FOR_NOTIFICATIONS = 6;

    private final String context;

    ProtocolMismatch(String context) {
        this.context = context;
    }

    /** Null if nothing is known to be wrong. The Parcel is left at its start. */
    @Nullable
    String in(int code, Parcel data) {
        try {
            if (new HidlReader(data).token() != null) {
                return hidl();
            }
            if (hasNameAt(data, NAME_TODAY)) {
                int arguments = data.dataPosition();
                String header = header(data);
                data.setDataPosition(arguments);
                return header != null ? header : methods(code, data);
            }
            if (hasNameAt(data, NAME_IN_ANDROID_10)) {
                return older("Android 10 (libgbinder's aidl2)");
            }
            return hasNameAt(data, NAME_IN_ANDROID_9) ? older("Android 9 or older (libgbinder's default, aidl)") : null;
        } finally {
            data.setDataPosition(0);
        }
    }

    private static boolean hasNameAt(Parcel data, int position) {
        data.setDataPosition(position);
        return Strings.skipUtf16(ParcelAccess.buffer(data), INTERFACE);
    }

    private String hidl() {
        return "The client speaks HIDL, and only the manager of hwbinder does. Have it open /dev/hwbinder. If it uses"
                + " libgbinder and means this context, " + setForDevice("aidl3");
    }

    private String older(String version) {
        return "The client speaks the protocol of " + version + ", " + SPEAKS + libgbinderSetting();
    }

    /** libgbinder's API levels cover only the two usual devices of AIDL. */
    private String libgbinderSetting() {
        return switch (context) {
            case "binder" -> SET_API_LEVEL;
            case VENDOR_CONTEXT ->
                "libgbinder cannot write the header VNDR that it wants, so have such a client open"
                        + " /dev/binder, and set ApiLevel=34 under [General] in /etc/gbinder.conf.";
            default -> "If it uses libgbinder, " + setForDevice(context.equals(HidlToken.CONTEXT) ? "hidl" : "aidl3");
        };
    }

    private String setForDevice(String protocol) {
        return "set /dev/" + context + "=" + protocol + " under [Protocol] and [ServiceManager] in /etc/gbinder.conf.";
    }

    private @Nullable String header(Parcel data) {
        data.setDataPosition(HEADER);
        byte[] letters =
                ByteBuffer.allocate(Integer.BYTES).putInt(data.readInt()).array();
        String found = new String(letters, StandardCharsets.US_ASCII);
        String wanted = context.equals(VENDOR_CONTEXT) ? "VNDR" : "SYST";
        if (found.equals(wanted)) {
            return null;
        }
        String shown = found.matches("[A-Z]{4}") ? found : "0x" + HexFormat.of().formatHex(letters);
        String advice = switch (found) {
            case "SYST" ->
                "Have it open /dev/binder, or build its libbinder with __ANDROID_VNDK__ defined."
                        + " libgbinder writes SYST whatever its settings are.";
            case "VNDR" -> "Have it open /dev/vndbinder, or build its libbinder without __ANDROID_VNDK__.";
            case "UNKN" -> "Its libbinder was not built for Android, so build that with __ANDROID__ defined.";
            case "RECO" -> "Build its libbinder without __ANDROID_RECOVERY__.";
            default -> "The header is the third word of the interface token.";
        };
        return "The client writes the header " + shown + ", and the manager of " + context + " wants " + wanted + ". "
                + advice;
    }

    /** Other versions have the same token, and show only in arguments that belong to another code. */
    private @Nullable String methods(int code, Parcel data) {
        int all = data.dataAvail();
        int afterName = all > Integer.BYTES && data.readString() != null ? data.dataAvail() : -1;
        boolean listing = all == Integer.BYTES && data.readInt() > 0;
        boolean adding = afterName == BINDER_BYTES + 2 * Integer.BYTES;
        boolean checking = afterName == 0;
        boolean newer = switch (code) {
            case ADD_SERVICE -> checking;
            case LIST_SERVICES -> checking || adding;
            case REGISTER_FOR_NOTIFICATIONS -> listing || adding;
            case UNREGISTER_FOR_NOTIFICATIONS -> listing;
            default -> false;
        };
        boolean older = (code == LIST_SERVICES && all == 2 * Integer.BYTES)
                || (code == ADD_SERVICE && afterName == BINDER_BYTES + Integer.BYTES);
        if (!newer && !older) {
            return null;
        }
        return "The client calls the service manager's interface of Android " + (newer ? "15 or newer" : "10 or older")
                + ", " + SPEAKS + libgbinderSetting() + " If it uses libbinder, build it against that of Android 14.";
    }
}
