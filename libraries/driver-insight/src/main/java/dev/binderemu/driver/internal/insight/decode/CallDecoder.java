package dev.binderemu.driver.internal.insight.decode;

import dev.binderemu.driver.internal.insight.decode.Signatures.MethodSignature;
import dev.binderemu.driver.internal.insight.decode.Signatures.Part;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads a request and its reply by the signature of their method. No input makes it throw. */
public final class CallDecoder {
    private static final int MAX_CHARS = 4096;
    private static final int BEFORE_DESCRIPTOR = 12;
    private static final int APP_OPS_HEADER = -127;
    private static final int STRICT_MODE_HEADER = -128;
    private static final int SERVICE_SPECIFIC = -8;
    private static final WireType INT = WireType.parse("int");
    private static final WireType BINDER = WireType.parse("binder");
    private static final Map<Integer, String> EXCEPTIONS = Map.of(
            -1, "SecurityException",
            -2, "BadParcelableException",
            -3, "IllegalArgumentException",
            -4, "NullPointerException",
            -5, "IllegalStateException",
            -6, "NetworkOnMainThreadException",
            -7, "UnsupportedOperationException",
            -8, "ServiceSpecificException",
            -9, "a Parcelable exception");

    /** @param threw whether the reply is an exception, or does not get as far as saying */
    public record Answer(String text, boolean threw) {}

    private CallDecoder() {}

    /** Null if the method is unknown or sensitive, or if the request is for another interface. */
    public static @Nullable DecodedCall decode(
            Signatures signatures, int code, Payload request, @Nullable Payload reply) {
        MethodSignature method = signatures.method(code);
        PayloadCursor in = new PayloadCursor(request);
        if (method == null || signatures.isSensitive() || !passToken(signatures, in)) {
            return null;
        }
        ValueDecoder values = new ValueDecoder(signatures, in, MAX_CHARS);
        if (method.isFuture()) {
            values.next(BINDER);
        }
        Map<String, String> arguments = new LinkedHashMap<>();
        for (Part parameter : method.parameters()) {
            String value = parameter.isSent()
                    ? values.next(parameter.type())
                    : parameter.sendsLength() ? "out[" + values.next(INT) + "]" : "out";
            arguments.put(Wording.plain(parameter.name()), value);
        }
        if (reply == null) {
            return new DecodedCall(arguments, null);
        }
        Answer answer = answer(signatures, method, reply, MAX_CHARS);
        // A future's own reply is empty, unless the method threw.
        boolean later = method.isFuture() && (reply.size() == 0 || !answer.threw());
        return new DecodedCall(arguments, later ? "a future" : answer.text());
    }

    private static boolean passToken(Signatures signatures, PayloadCursor in) {
        try {
            in.readBytes(BEFORE_DESCRIPTOR);
            return signatures.descriptors().contains(ScalarText.name(in));
        } catch (UnreadableException e) {
            return false;
        }
    }

    public static Answer answer(Signatures signatures, MethodSignature method, Payload reply, int maxChars) {
        PayloadCursor in = new PayloadCursor(reply);
        try {
            int exception = exceptionCode(in);
            if (exception != 0) {
                return new Answer("threw " + exception(exception, in), true);
            }
        } catch (UnreadableException e) {
            return new Answer(String.valueOf(e.getMessage()), true);
        }
        ValueDecoder values = new ValueDecoder(signatures, in, maxChars);
        StringJoiner text = new StringJoiner(", ").add(values.next(method.result()));
        for (Part parameter : method.parameters()) {
            if (parameter.isReturned()) {
                text.add(Wording.plain(parameter.name()) + ": " + values.next(parameter.type()));
            }
        }
        return new Answer(text.toString(), false);
    }

    /** Android's own services may put reports before the code, each with a size that counts itself. */
    private static int exceptionCode(PayloadCursor in) throws UnreadableException {
        int code = in.readInt();
        if (code == APP_OPS_HEADER) {
            skipSized(in);
            code = in.readInt();
        }
        if (code == STRICT_MODE_HEADER) {
            skipSized(in);
            return 0;
        }
        return code;
    }

    private static void skipSized(PayloadCursor in) throws UnreadableException {
        in.readBytes(Math.max(0, in.readInt() - (long) Integer.BYTES));
    }

    private static String exception(int code, PayloadCursor in) {
        StringBuilder text = new StringBuilder(EXCEPTIONS.getOrDefault(code, "exception " + code)).append('(');
        try {
            text.append(ScalarText.string(in.readString(2)));
            if (code == SERVICE_SPECIFIC) {
                skipSized(in); // The stack trace.
                text.append(", errorCode: ").append(in.readInt());
            }
        } catch (UnreadableException e) {
            text.append(e.getMessage());
        }
        return text.append(')').toString();
    }
}
