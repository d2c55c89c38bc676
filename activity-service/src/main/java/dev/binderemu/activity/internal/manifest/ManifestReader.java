package dev.binderemu.activity.internal.manifest;

import android.content.pm.ApplicationInfo;
import android.content.pm.PermissionInfo;
import android.os.Build;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a text {@code AndroidManifest.xml}, and passes over whatever does not concern IPC. */
public final class ManifestReader {
    public static final int MAX_BYTES = 1 << 20;

    private static final Map<String, Integer> LEVELS = Map.of(
            "normal",
            PermissionInfo.PROTECTION_NORMAL,
            "dangerous",
            PermissionInfo.PROTECTION_DANGEROUS,
            "signature",
            PermissionInfo.PROTECTION_SIGNATURE,
            "signatureOrSystem",
            PermissionInfo.PROTECTION_SIGNATURE,
            "internal",
            PermissionInfo.PROTECTION_INTERNAL);

    /** These grant a permission to apps of the system image, or in other ways that do not exist here. */
    private static final Set<String> LEVEL_FLAGS = Set.of(
            "privileged system development appop pre23 installer verifier preinstalled setup instant runtime oem vendorPrivileged textClassifier configurator incidentReportApprover appPredictor module companion retailDemo recents role knownSigner"
                    .split(" "));

    private static final String[] COMPONENTS = {"service", "receiver", "provider"};

    private final ManifestElement root;
    private final AttributeValues values;

    private ManifestReader(ManifestElement root, AttributeValues values) {
        this.root = root;
        this.values = values;
    }

    /**
     * @param applicationId overrides or supplies the manifest's {@code package}
     * @throws IllegalArgumentException with the file, the line and the cause of the first mistake
     */
    public static AppManifest read(byte[] bytes, String file, @Nullable String applicationId) {
        ManifestElement root = ManifestXml.parse(bytes, file);
        if (!root.name().equals("manifest")) {
            throw root.location().mistake("the root element is <" + root.name() + ">, and must be <manifest>");
        }
        String written = root.attributes().get("package");
        String namespace = written == null || written.contains("${") ? applicationId : written;
        if (namespace == null) {
            throw root.location()
                    .mistake(
                            "<manifest> does not name its package; give the app's application id as the package name, or use the manifest that Gradle has merged");
        }
        String name = applicationId == null ? namespace : applicationId;
        if (!AttributeValues.isName(name) || !name.contains(".")) {
            throw root.locationOf("package")
                    .mistake("\"" + name + "\" is not a package name such as \"com.example.app\"");
        }
        return new ManifestReader(root, new AttributeValues(name, namespace)).read();
    }

    private AppManifest read() {
        ManifestElement element = applicationElement();
        Integer target = sdkVersion("targetSdkVersion");
        ApplicationInfo application = application(element);
        // Gradle writes the versions into the merged manifest only, so Android's default of 1 would mislead.
        application.targetSdkVersion = Objects.requireNonNullElse(target, Build.VERSION.SDK_INT);
        application.minSdkVersion = Objects.requireNonNullElse(sdkVersion("minSdkVersion"), 1);
        ComponentReader components =
                new ComponentReader(values, application, target != null && target >= Build.VERSION_CODES.S);
        return new AppManifest(
                values.packageName(),
                root.location(),
                sharedUserId(),
                Objects.requireNonNullElse(AttributeValues.asInteger(root.android("versionCode")), 0),
                values.description(root, "versionName"),
                application,
                element.children("service").stream().map(components::service).toList(),
                element.children("receiver").stream().map(components::receiver).toList(),
                element.children("provider").stream()
                        .flatMap(components::provider)
                        .toList(),
                element.children("activity", "activity-alias").stream()
                        .map(values::className)
                        .toList(),
                root.children("permission").stream().map(this::permission).toList(),
                requestedPermissions(),
                values.warnings());
    }

    private ManifestElement applicationElement() {
        for (ManifestElement misplaced : root.children(COMPONENTS)) {
            throw misplaced.location().mistake("<" + misplaced.name() + "> must be inside <application>");
        }
        List<ManifestElement> found = root.children("application");
        if (found.size() > 1) {
            throw found.get(1).location().mistake("a manifest may have only one <application>");
        }
        if (found.isEmpty()) {
            return new ManifestElement("application", Map.of(), List.of(), root.location(), List.of());
        }
        for (ManifestElement misplaced : found.get(0).children("uses-permission", "permission")) {
            throw misplaced.location().mistake("<" + misplaced.name() + "> must be outside <application>");
        }
        return found.get(0);
    }

    private ApplicationInfo application(ManifestElement element) {
        ApplicationInfo info = new ApplicationInfo();
        info.packageName = values.packageName();
        String name = values.description(element, "name");
        if (name != null && AttributeValues.isUnresolved(name)) {
            values.warnUnresolved(element, "name", "taken as android.app.Application");
        } else if (name != null) {
            info.className = values.className(element);
            info.name = info.className;
        }
        info.processName = values.process(element, info.packageName);
        info.permission = values.permission(element, "permission", null);
        info.enabled = values.flag(element, "enabled", true);
        info.flags = ApplicationInfo.FLAG_INSTALLED
                | ApplicationInfo.FLAG_HAS_CODE
                | (values.flag(element, "debuggable", false) ? ApplicationInfo.FLAG_DEBUGGABLE : 0);
        String label = values.description(element, "label");
        info.nonLocalizedLabel = label == null || AttributeValues.isUnresolved(label) ? null : label;
        info.metaData = values.metaData(element);
        return info;
    }

    /** Null if the manifest gives no number, as with a preview's code name. */
    private @Nullable Integer sdkVersion(String attribute) {
        List<ManifestElement> found = root.children("uses-sdk");
        return found.isEmpty() ? null : AttributeValues.asInteger(found.get(0).android(attribute));
    }

    private @Nullable String sharedUserId() {
        String id = values.text(root, "sharedUserId");
        if (id == null
                || id.isEmpty()
                || values.number(root, "sharedUserMaxSdkVersion", Integer.MAX_VALUE) < Build.VERSION.SDK_INT) {
            return null;
        }
        if (!AttributeValues.isUnresolved(id) && !(AttributeValues.isName(id) && id.contains("."))) {
            throw AttributeValues.mistake(root, "sharedUserId", "must be a name such as \"com.example.shared\"");
        }
        return id;
    }

    @SuppressWarnings("deprecation")
    private AppManifest.DeclaredPermission permission(ManifestElement element) {
        PermissionInfo info = new PermissionInfo();
        info.packageName = values.packageName();
        info.name = values.required(element, "name");
        info.group = values.description(element, "permissionGroup");
        info.protectionLevel = level(element);
        info.metaData = values.metaData(element);
        return new AppManifest.DeclaredPermission(info, element.location());
    }

    private int level(ManifestElement element) {
        String written = Objects.requireNonNullElse(element.android("protectionLevel"), "normal");
        if (AttributeValues.isUnresolved(written)) {
            values.warnUnresolved(element, "protectionLevel", "taken as signature");
            return PermissionInfo.PROTECTION_SIGNATURE;
        }
        // A manifest that was decoded from an APK has a number here.
        Integer number = AttributeValues.asInteger(written);
        if (number != null) {
            return number;
        }
        int level = PermissionInfo.PROTECTION_NORMAL;
        for (String word : written.strip().split("\\s*\\|\\s*")) {
            if (!LEVELS.containsKey(word) && !LEVEL_FLAGS.contains(word)) {
                throw AttributeValues.mistake(element, "protectionLevel", "must be normal, dangerous or signature");
            }
            level = Math.max(level, LEVELS.getOrDefault(word, level));
        }
        return level;
    }

    private List<String> requestedPermissions() {
        return root.children("uses-permission", "uses-permission-sdk-23", "uses-permission-sdk-m").stream()
                .filter(element -> values.number(element, "maxSdkVersion", Integer.MAX_VALUE) >= Build.VERSION.SDK_INT)
                .map(element -> values.required(element, "name"))
                .distinct()
                .toList();
    }
}
