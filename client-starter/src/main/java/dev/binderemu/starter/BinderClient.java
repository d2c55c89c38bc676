package dev.binderemu.starter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.annotation.AliasFor;

/**
 * Injects a proxy for the service with a name, as an AIDL interface, a plain interface or an {@code IBinder}.
 *
 * <p>Every proxy is an {@code IInterface}, whose {@code asBinder()} is the binder to pass on or to link to.
 *
 * <p>The proxy finds the service when it is first used, waiting for up to {@code binder.lookup-wait}, and again after
 * the service has died. It never sends a call twice. A call that fails throws a {@code RemoteException} if the method
 * declares one, and a {@link BinderCallException} otherwise.
 */
@Documented
@Autowired
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.METHOD})
public @interface BinderClient {
    /** The same as {@link #name}. */
    @AliasFor("name")
    String value() default "";

    /** The service's name. It may hold <code>${placeholders}</code>. */
    @AliasFor("value")
    String name() default "";

    /** The context, such as {@code vndbinder}, if not that of {@code binder.context}. It may hold placeholders. */
    String context() default "";
}
