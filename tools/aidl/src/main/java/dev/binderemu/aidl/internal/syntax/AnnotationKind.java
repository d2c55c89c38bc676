package dev.binderemu.aidl.internal.syntax;

import java.util.Arrays;
import java.util.Optional;

/** The annotations of the language. Users cannot define more. */
public enum AnnotationKind {
    BACKING("Backing"),
    DESCRIPTOR("Descriptor"),
    ENFORCE_PERMISSION("EnforcePermission"),
    FIXED_SIZE("FixedSize"),
    JAVA_DEFAULT("JavaDefault"),
    JAVA_DELEGATOR("JavaDelegator"),
    JAVA_DERIVE("JavaDerive"),
    JAVA_ONLY_IMMUTABLE("JavaOnlyImmutable"),
    JAVA_ONLY_STABLE_PARCELABLE("JavaOnlyStableParcelable"),
    JAVA_PASSTHROUGH("JavaPassthrough"),
    JAVA_SUPPRESS_LINT("JavaSuppressLint"),
    NDK_ONLY_STABLE_PARCELABLE("NdkOnlyStableParcelable"),
    NULLABLE("nullable"),
    PERMISSION_MANUALLY_ENFORCED("PermissionManuallyEnforced"),
    PROPAGATE_ALLOW_BLOCKING("PropagateAllowBlocking"),
    REQUIRES_NO_PERMISSION("RequiresNoPermission"),
    RUST_DERIVE("RustDerive"),
    RUST_ONLY_STABLE_PARCELABLE("RustOnlyStableParcelable"),
    SENSITIVE_DATA("SensitiveData"),
    SUPPRESS_WARNINGS("SuppressWarnings"),
    UNSUPPORTED_APP_USAGE("UnsupportedAppUsage"),
    UTF8_IN_CPP("utf8InCpp"),
    VINTF_STABILITY("VintfStability");

    private final String spelling;

    AnnotationKind(String name) {
        this.spelling = "@" + name;
    }

    /** Ignores case, so that the caller can suggest the right spelling. */
    static Optional<AnnotationKind> resembling(String text) {
        return Arrays.stream(values())
                .filter(kind -> kind.spelling.equalsIgnoreCase(text))
                .findFirst();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
