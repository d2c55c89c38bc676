package dev.binderemu.starter.internal.contract;

import android.os.Binder;
import java.lang.reflect.Method;
import java.util.Map;

/**
 * A binder, and what is known of the calls that it serves.
 *
 * @param implementation the object whose methods run
 * @param methods the interface's methods, by their codes
 */
public record ServedBinder(Binder binder, Object implementation, Map<Integer, Method> methods) {}
