package dev.binderemu.servicemanager.internal;

import java.util.regex.Pattern;

/** What a service may be called. */
final class ServiceNames {
    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9_./-]{1,127}");

    private ServiceNames() {}

    static boolean isValid(String name) {
        return VALID.matcher(name).matches();
    }

    static void requireValid(String name) {
        if (!isValid(name)) {
            throw new IllegalArgumentException(
                    "Invalid service name. A name is 1 to 127 characters of A-Z, a-z, 0-9 and _-./");
        }
    }
}
