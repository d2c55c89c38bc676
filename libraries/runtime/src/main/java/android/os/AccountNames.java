package android.os;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;

/** The ids behind the names of Android's users and groups. A name has the same id as either. */
@NullMarked
final class AccountNames {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern OF_USER = Pattern.compile("u(\\d{1,4})_(?:([ai])(\\d{1,4})|(\\w+))");
    private static final Map<String, Integer> FIXED = Map.ofEntries(
            Map.entry("root", Process.ROOT_UID),
            Map.entry("system", Process.SYSTEM_UID),
            Map.entry("radio", Process.PHONE_UID),
            Map.entry("bluetooth", Process.BLUETOOTH_UID),
            Map.entry("graphics", 1003),
            Map.entry("input", 1004),
            Map.entry("audio", 1005),
            Map.entry("camera", 1006),
            Map.entry("log", 1007),
            Map.entry("wifi", Process.WIFI_UID),
            Map.entry("media", 1013),
            Map.entry("nfc", 1027),
            Map.entry("shell", Process.SHELL_UID),
            Map.entry("cache", 2001),
            Map.entry("inet", 3003),
            Map.entry("nobody", 9999));

    private AccountNames() {}

    static int idOf(String name) {
        if (NUMBER.matcher(name).matches()) {
            return Integer.parseInt(name);
        }
        Matcher parts = OF_USER.matcher(name);
        if (!parts.matches()) {
            return FIXED.getOrDefault(name, Process.INVALID_UID);
        }
        int user = Integer.parseInt(parts.group(1));
        if (parts.group(2) == null) {
            return UserHandle.getUid(user, FIXED.getOrDefault(parts.group(4), Process.INVALID_UID));
        }
        int first = parts.group(2).equals("a") ? Process.FIRST_APPLICATION_UID : Process.FIRST_APP_ZYGOTE_ISOLATED_UID;
        return UserHandle.getUid(user, first + Integer.parseInt(parts.group(3)));
    }
}
