package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.meaning.Type.Kind;
import java.util.stream.Collectors;

/** Writes the statements that move values in and out of one Parcel. This class alone decides a value's bytes. */
final class Marshaller {
    private static final String CLASS_LOADER = "getClass().getClassLoader()";

    private final SourceBuilder code;
    private final JavaTypes types;
    private final String parcel;
    private int locals;

    /** @param parcel the name of the variable that holds the Parcel */
    Marshaller(JavaFile file, String parcel) {
        this.code = file.code();
        this.types = file.types();
        this.parcel = parcel;
    }

    void write(Type type, String value, String flags) {
        switch (type.kind()) {
            case BINDER -> call("writeStrongBinder(%s)", value);
            case INTERFACE -> call("writeStrongInterface(%s)", value);
            case CHAR -> call("writeInt(%s)", value);
            case PARCELABLE, PARCEL_FILE_DESCRIPTOR -> call("writeTypedObject(%s, %s)", value, flags);
            case PARCELABLE_HOLDER -> call("writeTypedObject(%s, 0)", value);
            case FIXED_ARRAY -> call("writeFixedArray(%s, %s%s)", value, flags, sizes(type));
            case ARRAY, LIST -> writeSequence(type, value, flags);
            case MAP -> writeMap(type, value, flags);
            case CHAR_SEQUENCE -> code.add("""
                    if (%2$s == null) {
                        %1$s.writeInt(0);
                    } else {
                        %1$s.writeInt(1);
                        TextUtils.writeToParcel(%2$s, %1$s, %3$s);
                    }""", parcel, value, flags);
            default -> call("write%s(%s)", word(type), value);
        }
    }

    /** Gives an expression that makes a new value. It must be used at once, and once. */
    String read(Type type) {
        return switch (type.kind()) {
            case BINDER -> on("readStrongBinder()");
            case INTERFACE -> types.of(type) + ".Stub.asInterface(" + on("readStrongBinder()") + ")";
            case CHAR -> "(char) " + on("readInt()");
            case PARCELABLE, PARCEL_FILE_DESCRIPTOR -> on("readTypedObject(%s)", creator(type));
            case CHAR_SEQUENCE -> on("readTypedObject(TextUtils.CHAR_SEQUENCE_CREATOR)");
            case FIXED_ARRAY ->
                on("createFixedArray(%s.class%s%s)", types.erased(type), thenFactory(type), sizes(type));
            case ARRAY -> readArray(type);
            case LIST ->
                type.isUntypedCollection()
                        ? on("readArrayList(%s)", CLASS_LOADER)
                        : on("create%sArrayList(%s)", word(type.element()), factory(type.element()));
            case MAP -> type.isUntypedCollection() ? on("readHashMap(%s)", CLASS_LOADER) : readMap(type);
            default -> on("read%s()", word(type));
        };
    }

    /** Updates an object that the caller already holds. */
    void readInto(Type type, String target) {
        switch (type.kind()) {
            case PARCELABLE, PARCELABLE_HOLDER -> code.add("""
                    if (%1$s.readInt() != 0) {
                        %2$s.readFromParcel(%1$s);
                    }""", parcel, target);
            case FIXED_ARRAY -> call("readFixedArray(%s%s)", target, thenFactory(type));
            case ARRAY -> call("read%sArray(%s%s)", word(type.element()), target, thenFactory(type));
            case LIST -> {
                if (type.isUntypedCollection()) {
                    call("readList(%s, %s)", target, CLASS_LOADER);
                } else {
                    call("read%sList(%s%s)", word(type.element()), target, thenFactory(type));
                }
            }
            default -> {
                if (type.is(Kind.MAP) && !type.isUntypedCollection()) {
                    readIntoMap(type, target);
                } else {
                    code.add("%s; // As on Android, this does not reach the caller.", read(type));
                }
            }
        }
    }

    private void writeSequence(Type type, String value, String flags) {
        if (type.isUntypedCollection()) {
            call("writeList(%s)", value);
            return;
        }
        String shape = type.is(Kind.LIST) ? "List" : "Array";
        String thenFlags = isParcelable(type.element()) ? ", " + flags : "";
        call("write%s%s(%s%s)", word(type.element()), shape, value, thenFlags);
    }

    private String readArray(Type type) {
        Type element = type.element();
        String arguments = element.is(Kind.INTERFACE) ? types.of(type) + "::new" + thenFactory(type) : factory(element);
        return on("create%sArray(%s)", word(element), arguments);
    }

    private void writeMap(Type type, String value, String flags) {
        if (type.isUntypedCollection()) {
            call("writeMap(%s)", value);
            return;
        }
        String entry = local("entry");
        code.add("""
                if (%2$s == null) {
                    %1$s.writeInt(-1);
                } else {
                    %1$s.writeInt(%2$s.size());
                    for (Map.Entry<String, %3$s> %4$s : %2$s.entrySet()) {
                        %1$s.writeString(%4$s.getKey());""", parcel, value, types.of(type.element()), entry);
        write(type.element(), entry + ".getValue()", flags);
        code.end();
        code.end();
    }

    private String readMap(Type type) {
        String size = readMapSize();
        String map = local("map");
        code.add("%s %s = %s < 0 ? null : new HashMap<>();", types.of(type), map, size);
        readEntries(type, map, size);
        return map;
    }

    private void readIntoMap(Type type, String target) {
        code.add("""
                if (%1$s != null) {
                    %1$s.clear();
                }""", target);
        readEntries(type, target, readMapSize());
    }

    private String readMapSize() {
        String size = local("size");
        code.add("""
                int %2$s = %1$s.readInt();
                if (%2$s > %1$s.dataAvail()) {
                    throw new BadParcelableException("Map larger than its parcel: " + %2$s);
                }""", parcel, size);
        return size;
    }

    private void readEntries(Type type, String map, String size) {
        String key = local("key");
        code.add("for (; %1$s > 0; %1$s--) {", size);
        code.add("String %s = %s.readString();", key, parcel);
        code.add("%s.put(%s, %s);", map, key, read(type.element()));
        code.end();
    }

    /** The word for a value or an element in the names of Parcel's methods. */
    private static String word(Type type) {
        return switch (type.kind()) {
            case STRING -> "String";
            case BINDER -> "Binder";
            case INTERFACE -> "Interface";
            case FILE_DESCRIPTOR -> "RawFileDescriptor";
            case PARCELABLE, PARCEL_FILE_DESCRIPTOR -> "Typed";
            default -> JavaTypes.primitiveWord(type);
        };
    }

    /** What Parcel needs in order to make an element, if anything. */
    private String factory(Type element) {
        if (element.is(Kind.INTERFACE)) {
            return types.of(element) + ".Stub::asInterface";
        }
        return isParcelable(element) ? creator(element) : "";
    }

    private String thenFactory(Type container) {
        String factory = factory(container.element());
        return factory.isEmpty() ? "" : ", " + factory;
    }

    private String creator(Type type) {
        String creator = types.erased(type) + ".CREATOR";
        return type.arguments().isEmpty()
                ? creator
                : code.format("(Parcelable.Creator<%s>) (Parcelable.Creator<?>) %s", types.of(type), creator);
    }

    private static boolean isParcelable(Type type) {
        return type.is(Kind.PARCELABLE, Kind.PARCEL_FILE_DESCRIPTOR);
    }

    private static String sizes(Type array) {
        return array.sizes().stream().map(size -> ", " + size).collect(Collectors.joining());
    }

    /** No name in AIDL holds a dollar sign, and each Parcel has its own marshaller. */
    private String local(String role) {
        return parcel + "$" + role + ++locals;
    }

    private String on(String template, Object... arguments) {
        return parcel + "." + code.format(template, arguments);
    }

    private void call(String template, Object... arguments) {
        code.add("%s;", on(template, arguments));
    }
}
