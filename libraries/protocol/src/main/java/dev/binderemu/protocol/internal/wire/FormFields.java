package dev.binderemu.protocol.internal.wire;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Named values for the rare messages, written as an HTML form is: {@code name=value&name=value}. */
public final class FormFields {
    /** The data MIME type of a connection's SETUP frame. */
    public static final String MIME_TYPE = "application/vnd.binderemu.v1";

    /** SETUP: who the client is. The response to OPEN: the same, or a guest's new one. */
    public static final String CREDENTIAL = "credential";
    /** The response to OPEN: what lets further connections share the open file. SETUP: that key. */
    public static final String KEY = "key";
    /** SETUP with a key: the one thread that the connection is for. */
    public static final String TID = "tid";
    /** OPEN: the process's name. SETUP with a key: the thread's. */
    public static final String NAME = "name";
    /** SETUP with a key: present if a thread that owes a reply outlasts its connection, as it outlasts its task in Linux. */
    public static final String LINGER = "linger";

    /** OPEN: present for {@code O_NONBLOCK}. */
    public static final String NONBLOCK = "nonblock";

    /** OPEN: the opening thread's nice value, to which idle threads return. It is 0 if absent. */
    public static final String NICE = "nice";
    /** The response to OPEN: the context's name. */
    public static final String CONTEXT = "context";
    /** The response to OPEN: the path of the socket that hands out shared memory, if there is one. */
    public static final String SHARED_MEMORY = "shm";
    /** The response to OPEN: the path of the socket that descriptors pass through, if there is one. */
    public static final String DEPOT = "depot";

    private final Map<String, String> values = new LinkedHashMap<>();

    public static FormFields parse(@Nullable String text) {
        FormFields fields = new FormFields();
        if (text != null && !text.isEmpty()) {
            for (String pair : text.split("&")) {
                int split = pair.indexOf('=');
                fields.with(split < 0 ? pair : pair.substring(0, split), split < 0 ? "" : decode(pair, split + 1));
            }
        }
        return fields;
    }

    private static String decode(String pair, int from) {
        try {
            return URLDecoder.decode(pair.substring(from), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new MalformedMessageException("a field's value has a broken % escape");
        }
    }

    /** Adds a field, unless its value is null. */
    public FormFields with(String name, @Nullable Object value) {
        if (value != null) {
            values.put(name, value.toString());
        }
        return this;
    }

    public @Nullable String get(String name) {
        return values.get(name);
    }

    public String require(String name) {
        String value = values.get(name);
        if (value == null) {
            throw new MalformedMessageException("the field '" + name + "' is missing");
        }
        return value;
    }

    public int requireInt(String name) {
        try {
            return Integer.parseInt(require(name));
        } catch (NumberFormatException e) {
            throw new MalformedMessageException("the field '" + name + "' is not a number");
        }
    }

    public String encode() {
        StringJoiner text = new StringJoiner("&");
        for (Map.Entry<String, String> field : values.entrySet()) {
            text.add(field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8));
        }
        return text.toString();
    }
}
