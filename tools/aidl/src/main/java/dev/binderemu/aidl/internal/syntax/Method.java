package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import java.util.List;

/**
 * A method of an interface.
 *
 * @param oneway whether it or its interface is marked so
 * @param id its transaction code less {@code FIRST_CALL_TRANSACTION}
 * @param explicitId whether the id was written, rather than counted
 */
public record Method(
        Position position,
        String name,
        Doc doc,
        TypeUse type,
        List<Parameter> parameters,
        boolean oneway,
        int id,
        boolean explicitId)
        implements Member {

    /** The last hundred transaction codes are kept for methods that the compiler adds. */
    public static final int MAX_ID = 0xfffffe - 100;

    public static final Method GET_VERSION = added("int", "getInterfaceVersion", 0xfffffe);
    public static final Method GET_HASH = added("String", "getInterfaceHash", 0xfffffd);

    private static Method added(String result, String name, int id) {
        Position nowhere = Position.wholeFile(name);
        return new Method(nowhere, name, Doc.NONE, TypeUse.plain(nowhere, result), List.of(), false, id, true);
    }
}
