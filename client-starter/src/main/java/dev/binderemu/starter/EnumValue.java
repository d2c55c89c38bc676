package dev.binderemu.starter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fixes the number that stands for an enum's constant, which otherwise follows from its name. This keeps old clients
 * working when the constant is renamed, and lets it stand for a constant of an AIDL enum.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface EnumValue {
    /** Any number but {@link Integer#MIN_VALUE}, which stands for null. */
    int value();
}
