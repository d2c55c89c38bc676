package dev.binderemu.servicemanager.internal;

import dev.binderemu.protocol.internal.hidl.HidlToken;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** An instance of a HIDL interface, such as {@code android.hardware.light@2.0::ILight/default}. */
record HidlName(String interfaceName, String instance) implements Comparable<HidlName> {
    private static final int MAX_INSTANCE_CHARS = 255;
    private static final Comparator<HidlName> ORDER =
            Comparator.comparing(HidlName::interfaceName).thenComparing(HidlName::instance);

    /** With no slash, the instance is empty. */
    static HidlName parse(String name) {
        int slash = name.indexOf('/');
        return slash < 0 ? new HidlName(name, "") : new HidlName(name.substring(0, slash), name.substring(slash + 1));
    }

    boolean isValid() {
        return HidlToken.INTERFACE.matcher(interfaceName).matches() && instance.length() <= MAX_INSTANCE_CHARS;
    }

    /** Whether a manifest that lists this also lists the other, which it does for every lower minor version. */
    boolean covers(HidlName other) {
        Matcher mine = HidlToken.INTERFACE.matcher(interfaceName);
        Matcher theirs = HidlToken.INTERFACE.matcher(other.interfaceName);
        return instance.equals(other.instance)
                && mine.matches()
                && theirs.matches()
                && IntStream.of(1, 2, 4).allMatch(part -> mine.group(part).equals(theirs.group(part)))
                && Integer.parseInt(mine.group(3)) >= Integer.parseInt(theirs.group(3));
    }

    @Override
    public int compareTo(HidlName other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return interfaceName + "/" + instance;
    }
}
