package dev.binderemu.cli.internal.device;

import java.nio.charset.StandardCharsets;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The rule for a context's name. In binderfs it is a file's name. */
public final class ContextName implements ITypeConverter<String> {
    private static final int MAX_BYTES = 255;

    @Override
    public String convert(String name) {
        return check(name);
    }

    static String check(String name) {
        int bytes = name.getBytes(StandardCharsets.UTF_8).length;
        if (bytes == 0 || bytes > MAX_BYTES) {
            throw new TypeConversionException("a context's name has 1 to " + MAX_BYTES + " bytes, not " + bytes);
        }
        if (name.matches("\\.\\.?") || name.chars().anyMatch(c -> c == '/' || Character.isISOControl(c))) {
            throw new TypeConversionException(
                    "a context's name cannot be '.' or '..', or hold '/' or a control character");
        }
        return name;
    }
}
