package dev.hexpulse.protocol;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.immutables.value.Value;

/**
 * Keeps the generated classes out of the API. The settings sit here, and not on the types, because users compile
 * without Immutables, and javac warns about any annotation with values whose class it cannot find.
 */
@Retention(RetentionPolicy.SOURCE)
@Value.Style(
        visibility = Value.Style.ImplementationVisibility.PACKAGE,
        overshadowImplementation = true,
        jdkOnly = true,
        allowedClasspathAnnotations = Override.class,
        defaults = @Value.Immutable(copy = false))
@interface HiddenImplementations {}
