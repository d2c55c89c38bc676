package dev.binderemu.driver.internal.insight.decode;

import dev.binderemu.driver.internal.insight.decode.Signatures.Layout;
import dev.binderemu.driver.internal.insight.decode.Signatures.Part;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.List;

/** Spells the values of one payload, one after another. Neither its bytes nor the signatures are trusted. */
final class ValueDecoder {
    private static final int MAX_DEPTH = 48;
    private static final WireType STRING = WireType.parse("String");
    private static final WireType TAGGED = WireType.parse("value");
    private static final List<Integer> BUNDLE_MAGIC = List.of(0x4c444e42, 0x4c444e44);

    private final Signatures signatures;
    private final PayloadCursor in;
    private final int maxChars;
    private final StringBuilder out = new StringBuilder();

    /** A value may take no bytes and leave no text, so the work has a bound of its own. */
    private int stepsLeft;

    private int depth;
    private boolean stopped;

    /** Whether the text already shows why the exception on its way up was thrown. */
    private boolean marked;

    private interface Reading {
        void run() throws UnreadableException;
    }

    ValueDecoder(Signatures signatures, PayloadCursor in, int maxChars) {
        this.signatures = signatures;
        this.in = in;
        this.maxChars = maxChars;
        this.stepsLeft = maxChars;
    }

    /** The next value as far as it goes, or a question mark if an earlier one has made its place unknown. */
    String next(WireType type) {
        if (stopped) {
            return "?";
        }
        int start = out.length();
        try {
            between("", "", () -> value(type));
        } catch (UnreadableException e) {
            stopped = true;
        }
        return Wording.plain(out.substring(start));
    }

    private void value(WireType type) throws UnreadableException {
        if (--stepsLeft < 0 || out.length() > maxChars || depth == MAX_DEPTH) {
            throw UnreadableException.cutOff();
        }
        depth++;
        try {
            String scalar = ScalarText.read(type.name(), in);
            if (scalar == null) {
                compound(type);
            } else {
                out.append(scalar);
            }
        } finally {
            depth--;
        }
    }

    private void compound(WireType type) throws UnreadableException {
        switch (type.name()) {
            case "nullable" -> orElse(in.readInt() != 0, type.content(), "null");
            case "optional" -> {
                int count = in.readInt();
                orElse(count > 0, type.content(), count < 0 ? "null" : "empty");
            }
            case "list" -> sequence("[", "]", () -> value(type.content()));
            case "map" -> entries(type.key(), type.content());
            case "sized" -> sized(in.readInt(), () -> value(type.content()));
            case "bundle" -> bundle();
            case "value" -> tagged();
            case "named" -> named();
            case "holder" -> holder();
            default -> declared(type);
        }
    }

    private void orElse(boolean present, WireType type, String absent) throws UnreadableException {
        if (present) {
            value(type);
        } else {
            out.append(absent);
        }
    }

    private void sequence(String open, String close, Reading element) throws UnreadableException {
        int count = in.readInt();
        if (count < 0) {
            out.append("null");
            return;
        }
        between(open, close, () -> {
            for (int index = 0; index < count; index++) {
                out.append(index == 0 ? "" : ", ");
                element.run();
            }
        });
    }

    private void entries(WireType key, WireType content) throws UnreadableException {
        sequence("{", "}", () -> {
            value(key);
            out.append(": ");
            value(content);
        });
    }

    private void bundle() throws UnreadableException {
        int size = in.readInt();
        if (size <= 0) {
            out.append(size == 0 ? "{}" : "null");
        } else if (BUNDLE_MAGIC.contains(in.readInt())) {
            sized(size, () -> entries(STRING, TAGGED));
        } else {
            throw UnreadableException.malformed("no Bundle");
        }
    }

    private void tagged() throws UnreadableException {
        int tag = in.readInt();
        WireType type = AndroidLayouts.ofTag(tag);
        if (type != null) {
            value(type);
        } else if (tag == -1) {
            out.append("null");
        } else {
            throw UnreadableException.malformed("unknown tag " + tag);
        }
    }

    /** A Parcelable after the name of its class. */
    private void named() throws UnreadableException {
        boolean present = in.peekInt() != -1;
        String name = ScalarText.name(in).replace('$', '.');
        if (present) {
            declared(new WireType(
                    name.startsWith("android.net.") && name.endsWith("Uri") ? "android.net.Uri" : name, List.of()));
        } else {
            out.append("null");
        }
    }

    private void holder() throws UnreadableException {
        in.readInt(); // Its stability.
        int size = in.readInt();
        if (size == 0) {
            out.append("empty");
        } else {
            sized(size, this::named);
        }
    }

    private void declared(WireType type) throws UnreadableException {
        Layout layout = signatures.layout(type.name());
        String open = type.simpleName() + "{";
        if (layout == null) {
            between(open + "raw: ", "}", this::rawWords);
            throw UnreadableException.lost();
        }
        List<Part> parts = layout.parts();
        switch (layout.kind()) {
            case "parcelable" -> between(open, "}", () -> sized(in.readInt() - 4L, () -> fields(parts, true)));
            case "struct" -> between(open, "}", () -> fields(parts, false));
            case "union" -> between(open, "}", () -> fields(List.of(numbered(parts, in.readInt())), false));
            case "sealed" -> {
                Part chosen = numbered(parts, in.readInt());
                orElse(!chosen.name().equals("null"), chosen.type(), "null");
            }
            case "enum" -> constant(parts);
            default -> value(parts.get(0).type());
        }
    }

    /** @param mayEndEarly whether the sender may have an older version, with fewer fields */
    private void fields(List<Part> fields, boolean mayEndEarly) throws UnreadableException {
        int first = out.length();
        for (Part field : fields) {
            if (mayEndEarly && in.remaining() == 0) {
                return;
            }
            int before = out.length();
            out.append(before == first ? "" : ", ").append(field.name()).append(": ");
            int start = out.length();
            value(field.type());
            if (fields.size() > 1 && out.substring(start).equals(field.note())) {
                out.setLength(before);
            }
        }
    }

    private static Part numbered(List<Part> cases, int number) throws UnreadableException {
        String wanted = String.valueOf(number);
        return cases.stream()
                .filter(each -> each.note().equals(wanted))
                .findFirst()
                .orElseThrow(() -> UnreadableException.malformed("unknown case " + number));
    }

    private void constant(List<Part> constants) throws UnreadableException {
        boolean wide = constants.get(0).type().name().equals("long");
        String number = String.valueOf(wide ? in.readLong() : in.readInt());
        out.append(constants.stream()
                .filter(each -> each.note().equals(number))
                .map(Part::name)
                .findFirst()
                .orElse(number));
    }

    /** Only the class itself knows its layout, so what is left is shown as numbers and as what look like strings. */
    private void rawWords() throws UnreadableException {
        for (String separator = ""; in.remaining() >= Integer.BYTES; separator = ", ") {
            out.append(separator);
            value(in.looksLikeString() ? STRING : WireType.parse("int"));
        }
    }

    /** Whatever is wrong inside a value of a known size, the next one can be read. */
    private void sized(long bytes, Reading content) throws UnreadableException {
        long outer = in.enter(bytes);
        try {
            between("", "", content);
        } catch (UnreadableException e) {
            if (e.isCutOff()) {
                throw e;
            }
            marked = false;
        }
        in.leave(outer);
    }

    private void between(String open, String close, Reading content) throws UnreadableException {
        out.append(open);
        try {
            content.run();
        } catch (UnreadableException e) {
            if (!marked) {
                out.append(e.getMessage());
                marked = true;
            }
            throw e;
        } finally {
            out.append(close);
        }
    }
}
