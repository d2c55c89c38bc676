package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Expression;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One permission as {@code @EnforcePermission} spells it. */
public record Permission(String spelling) {
    private static final String MANIFEST = "android.Manifest.permission.";

    /** The constants of the SDK's {@code Manifest.permission} whose values are not in {@code android.permission}. */
    private static final Map<String, String> OTHER_PACKAGES = Map.of(
            "ADD_VOICEMAIL", "com.android.voicemail",
            "READ_VOICEMAIL", "com.android.voicemail",
            "WRITE_VOICEMAIL", "com.android.voicemail",
            "INSTALL_SHORTCUT", "com.android.launcher",
            "UNINSTALL_SHORTCUT", "com.android.launcher",
            "SET_ALARM", "com.android.alarm",
            "INSTALL_EXISTING_PACKAGES", "com.android",
            "USE_INSTALLER_V2", "com.android",
            "USE_SYSTEM_DATA_LOADERS", "com.android");

    /** Those in one argument of the annotation. Whatever is not a string is left out. */
    public static List<Permission> listedIn(Expression argument, Evaluator evaluator, Declaration scope) {
        List<Expression> items = argument instanceof Expression.Array array ? array.elements() : List.of(argument);
        return items.stream()
                .flatMap(item -> evaluator.text(Optional.of(item), scope).stream())
                .map(Permission::new)
                .toList();
    }

    public boolean isWellFormed() {
        return Arrays.stream(spelling.split("\\.", -1)).allMatch(part -> part.matches("[A-Za-z_]\\w*"));
    }

    /** Whether it is the permission's own name, such as {@code com.example.READ}, and not that of a constant. */
    public boolean isLiteral() {
        return spelling.contains(".") && !spelling.matches("(.*\\.)?[A-Z]\\w*\\..+");
    }

    /** A Java expression for its name. The platform's constants become text, as the runtime has no Manifest class. */
    public String inJava() {
        String constant = spelling.startsWith(MANIFEST) ? spelling.substring(MANIFEST.length()) : spelling;
        if (!constant.contains(".")) {
            return '"' + OTHER_PACKAGES.getOrDefault(constant, "android") + ".permission." + constant + '"';
        }
        return isLiteral() ? '"' + spelling + '"' : spelling;
    }
}
