package dev.binderemu.protocol.internal.hidl;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The methods of hwservicemanager, with those of {@code IBase}, which every HIDL object has. */
public enum HidlMethod {
    GET(HidlMethod.MANAGER_1_0, 1, "get"),
    ADD(HidlMethod.MANAGER_1_0, 2, "add"),
    GET_TRANSPORT(HidlMethod.MANAGER_1_0, 3, "getTransport"),
    LIST(HidlMethod.MANAGER_1_0, 4, "list"),
    LIST_BY_INTERFACE(HidlMethod.MANAGER_1_0, 5, "listByInterface"),
    REGISTER_FOR_NOTIFICATIONS(HidlMethod.MANAGER_1_0, 6, "registerForNotifications"),
    DEBUG_DUMP(HidlMethod.MANAGER_1_0, 7, "debugDump"),
    REGISTER_PASSTHROUGH_CLIENT(HidlMethod.MANAGER_1_0, 8, "registerPassthroughClient"),
    UNREGISTER_FOR_NOTIFICATIONS(HidlMethod.MANAGER_1_1, 9, "unregisterForNotifications"),
    REGISTER_CLIENT_CALLBACK(HidlMethod.MANAGER_1_2, 10, "registerClientCallback"),
    UNREGISTER_CLIENT_CALLBACK(HidlMethod.MANAGER_1_2, 11, "unregisterClientCallback"),
    ADD_WITH_CHAIN(HidlMethod.MANAGER_1_2, 12, "addWithChain"),
    LIST_MANIFEST_BY_INTERFACE(HidlMethod.MANAGER_1_2, 13, "listManifestByInterface"),
    TRY_UNREGISTER(HidlMethod.MANAGER_1_2, 14, "tryUnregister"),
    PING(HidlMethod.BASE, 0x0f504e47, "ping"),
    INTERFACE_CHAIN(HidlMethod.BASE, 0x0f43484e, "interfaceChain"),
    INTERFACE_DESCRIPTOR(HidlMethod.BASE, 0x0f445343, "interfaceDescriptor"),
    NOTIFY_SYSPROPS_CHANGED(HidlMethod.BASE, 0x0f535953, "notifySyspropsChanged"),
    SET_HAL_INSTRUMENTATION(HidlMethod.BASE, 0x0f494e54, "setHALInstrumentation"),
    GET_DEBUG_INFO(HidlMethod.BASE, 0x0f524546, "getDebugInfo"),
    DEBUG(HidlMethod.BASE, 0x0f444247, "debug"),
    GET_HASH_CHAIN(HidlMethod.BASE, 0x0f485348, "getHashChain");

    public static final String BASE = "android.hidl.base@1.0::IBase";
    public static final String MANAGER_1_0 = "android.hidl.manager@1.0::IServiceManager";
    public static final String MANAGER_1_1 = "android.hidl.manager@1.1::IServiceManager";
    public static final String MANAGER_1_2 = "android.hidl.manager@1.2::IServiceManager";

    private final String token;
    private final int code;
    private final String methodName;

    HidlMethod(String token, int code, String methodName) {
        this.token = token;
        this.code = code;
        this.methodName = methodName;
    }

    public static @Nullable HidlMethod of(int code) {
        return Arrays.stream(values())
                .filter(method -> method.code == code)
                .findAny()
                .orElse(null);
    }

    /** The interface that declares it. */
    public String token() {
        return token;
    }

    public int code() {
        return code;
    }

    public String methodName() {
        return methodName;
    }
}
