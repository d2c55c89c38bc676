package dev.binderemu.activity.internal.broadcast;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The actions that only the system may send. These are the ones that apps commonly listen for. */
final class ProtectedBroadcasts {
    private static final String INTENT = "android.intent.action.";

    /** The system sends these to manifests' receivers too, although they are implicit. */
    private static final Set<String> FOR_MANIFESTS = named(INTENT, """
            BOOT_COMPLETED LOCKED_BOOT_COMPLETED LOCALE_CHANGED TIME_SET TIMEZONE_CHANGED PACKAGE_DATA_CLEARED
            PACKAGE_FULLY_REMOVED""").collect(Collectors.toSet());

    private static final Set<String> OTHERS = Stream.of(
                    named(INTENT, """
                            SCREEN_ON SCREEN_OFF USER_PRESENT USER_UNLOCKED USER_FOREGROUND USER_BACKGROUND TIME_TICK
                            DATE_CHANGED CONFIGURATION_CHANGED BATTERY_CHANGED BATTERY_LOW BATTERY_OKAY
                            ACTION_POWER_CONNECTED ACTION_POWER_DISCONNECTED ACTION_SHUTDOWN REBOOT AIRPLANE_MODE
                            DEVICE_STORAGE_LOW DEVICE_STORAGE_OK DREAMING_STARTED DREAMING_STOPPED HEADSET_PLUG
                            PACKAGE_ADDED PACKAGE_CHANGED PACKAGE_REMOVED PACKAGE_REPLACED PACKAGE_RESTARTED
                            PACKAGES_SUSPENDED PACKAGES_UNSUSPENDED MY_PACKAGE_REPLACED UID_REMOVED PHONE_STATE
                            EXTERNAL_APPLICATIONS_AVAILABLE EXTERNAL_APPLICATIONS_UNAVAILABLE MEDIA_MOUNTED
                            MEDIA_UNMOUNTED MEDIA_REMOVED MEDIA_EJECT"""),
                    named("android.os.action.", "POWER_SAVE_MODE_CHANGED DEVICE_IDLE_MODE_CHANGED"),
                    named("android.net.", "conn.CONNECTIVITY_CHANGE wifi.STATE_CHANGE wifi.WIFI_STATE_CHANGED"),
                    named("android.media.", "AUDIO_BECOMING_NOISY RINGER_MODE_CHANGED"),
                    named("android.location.", "MODE_CHANGED PROVIDERS_CHANGED"),
                    named("android.bluetooth.", """
                            adapter.action.STATE_CHANGED device.action.ACL_CONNECTED device.action.ACL_DISCONNECTED
                            device.action.BOND_STATE_CHANGED device.action.FOUND"""))
            .flatMap(actions -> actions)
            .collect(Collectors.toSet());

    private ProtectedBroadcasts() {}

    private static Stream<String> named(String prefix, String names) {
        return Arrays.stream(names.split("\\s+")).map(prefix::concat);
    }

    static boolean contains(@Nullable String action) {
        return OTHERS.contains(action) || reachesManifests(action);
    }

    static boolean reachesManifests(@Nullable String action) {
        return FOR_MANIFESTS.contains(action);
    }
}
