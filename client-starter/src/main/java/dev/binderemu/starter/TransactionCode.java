package dev.binderemu.starter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fixes the code of a plain interface's method, which otherwise follows from its name and types. This keeps old
 * clients working when the method is renamed, and lets it stand for a method of an AIDL interface.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface TransactionCode {
    /** The code on the wire, from 1 to 0xffffff. The first method of an AIDL interface has 1, the next 2. */
    int value();
}
