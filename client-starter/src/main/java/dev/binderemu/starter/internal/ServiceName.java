package dev.binderemu.starter.internal;

import java.util.regex.Pattern;

/** A service's name within its context. */
public record ServiceName(String context, String name) {
    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9_./-]{1,127}");

    /** Refuses now what the service manager would refuse later. */
    public static ServiceName checked(String context, String name) {
        if (!VALID.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not a service's name, which is 1 to 127 characters of A-Z, a-z, 0-9 and _-./");
        }
        return new ServiceName(context, name);
    }

    @Override
    public String toString() {
        return "'" + name + "' in the context " + context;
    }
}
