package dev.binderemu.system.values;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our infos of packages against Android 14's own classes. Each field gets a value that follows from its name. */
@EnabledIfSystemProperty(
        named = AndroidAllLoader.JAR_PROPERTY,
        matches = ".+",
        disabledReason = "needs the Maven profile framework-interfaces")
class AndroidPackageInfosTest {
    private static final String PACKAGE = "android.content.pm.";
    private static final String[] INFOS =
            "PackageItemInfo ApplicationInfo ComponentInfo ServiceInfo ProviderInfo ActivityInfo PackageInfo PermissionInfo ResolveInfo Signature SigningInfo PathPermission"
                    .split(" ");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ApplicationInfo",
                "ServiceInfo",
                "ProviderInfo",
                "ActivityInfo",
                "PackageInfo",
                "PermissionInfo",
                "ResolveInfo"
            })
    void hasAndroidsBytesInBothDirections(String name) throws Exception {
        try (AndroidAllLoader android =
                new AndroidAllLoader(System.getProperty(AndroidAllLoader.JAR_PROPERTY), INFOS)) {
            Class<?> ours = Class.forName(PACKAGE + name);
            Class<?> theirs = android.loadClass(PACKAGE + name);
            assertThat(theirs).isNotSameAs(ours);
            // A boolean has two values, so it takes several rounds to tell neighbours apart.
            for (int round = 0; round < 8; round++) {
                byte[] fromUs = bytes(new Samples(round, AndroidPackageInfosTest::isPublicInOurs).make(ours));
                byte[] sameFromAndroid =
                        bytes(new Samples(round, AndroidPackageInfosTest::isPublicInOurs).make(theirs));
                byte[] withHiddenFields =
                        bytes(new Samples(round, field -> Modifier.isPublic(field.getModifiers())).make(theirs));

                assertThat(fromUs).isEqualTo(sameFromAndroid);
                assertThat(bytes(read(ours, withHiddenFields))).isEqualTo(withHiddenFields);
                assertThat(bytes(read(theirs, fromUs))).isEqualTo(bytes(read(theirs, sameFromAndroid)));
            }
        }
    }

    private static boolean isPublicInOurs(Field field) {
        try {
            Class.forName(field.getDeclaringClass().getName()).getField(field.getName());
            return true;
        } catch (ReflectiveOperationException hidden) {
            return false;
        }
    }

    private static byte[] bytes(Object value) {
        Parcel parcel = Parcel.obtain();
        ((Parcelable) value).writeToParcel(parcel, 0);
        return parcel.marshall();
    }

    private static Object read(Class<?> type, byte[] bytes) throws ReflectiveOperationException {
        Parcel parcel = Parcel.obtain();
        parcel.unmarshall(bytes, 0, bytes.length);
        parcel.setDataPosition(0);
        Object value = ((Parcelable.Creator<?>) type.getField("CREATOR").get(null)).createFromParcel(parcel);
        parcel.enforceNoDataAvail();
        return value;
    }

    /** Makes one value, whose parts all share one ApplicationInfo, as those from a package manager do. */
    private static final class Samples {
        private final int round;
        private final Predicate<Field> filled;
        private Object application;

        Samples(int round, Predicate<Field> filled) {
            this.round = round;
            this.filled = filled;
        }

        Object make(Class<?> type) throws ReflectiveOperationException {
            Object info = type.getConstructor().newInstance();
            for (Field field : type.getFields()) {
                if (field.getName().equals("createTimestamp")) {
                    field.setLong(info, 0);
                }
                if (!Modifier.isStatic(field.getModifiers()) && filled.test(field)) {
                    Object value = value(field.getType(), field.getName());
                    if (value != null) {
                        field.setAccessible(true);
                        field.set(info, value);
                    }
                }
            }
            return info;
        }

        private Object value(Class<?> type, String field) throws ReflectiveOperationException {
            if (type.isArray()) {
                Object element = value(type.getComponentType(), field);
                if (element == null) {
                    return null;
                }
                Object array = Array.newInstance(type.getComponentType(), 1);
                Array.set(array, 0, element);
                return array;
            }
            int number = field.hashCode();
            return switch (type.getSimpleName()) {
                case "int" -> number;
                case "long" -> 31L * number;
                case "boolean" -> (number >> round & 1) == 1;
                case "String", "CharSequence" -> field;
                case "UUID" -> new UUID(number, round);
                case "Bundle" -> bundle(field);
                case "Signature" -> type.getConstructor(String.class).newInstance("c0ffee");
                case "SigningInfo" -> type.getConstructor().newInstance();
                case "PathPermission" ->
                    type.getConstructor(String.class, int.class, String.class, String.class)
                            .newInstance("/a", 1, "read", "write");
                case "WindowLayout" ->
                    type.getConstructor(int.class, float.class, int.class, float.class, int.class, int.class, int.class)
                            .newInstance(1, 2f, 3, 4f, 5, 6, 7);
                case "ApplicationInfo" -> application(type);
                default -> isChosen(field) && Set.of(INFOS).contains(type.getSimpleName()) ? make(type) : null;
            };
        }

        /** A ResolveInfo has one of three components. */
        private boolean isChosen(String field) {
            String[] components = {"activityInfo", "serviceInfo", "providerInfo"};
            return !Set.of(components).contains(field) || components[round % 3].equals(field);
        }

        private Object application(Class<?> type) throws ReflectiveOperationException {
            if (application == null) {
                application = make(type);
            }
            return application;
        }

        private static Bundle bundle(String key) {
            Bundle bundle = new Bundle();
            bundle.putInt(key, 1);
            return bundle;
        }
    }
}
