package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import java.util.List;

/**
 * One file.
 *
 * @param complete false if parts are missing because they did not parse
 */
public record Document(String file, List<Import> imports, List<Declaration> declarations, boolean complete) {
    public record Import(Position position, String name) {
        public String simpleName() {
            return name.substring(name.lastIndexOf('.') + 1);
        }
    }
}
