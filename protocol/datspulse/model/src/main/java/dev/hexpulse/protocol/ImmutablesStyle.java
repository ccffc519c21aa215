package dev.hexpulse.protocol;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.immutables.value.Value;

/**
 * The settings of the Immutables generator, which keep the generated classes out of the API. They are here and not on
 * each type, because users compile without Immutables, and javac warns about an annotation with values whose class it
 * cannot find.
 */
@Retention(RetentionPolicy.SOURCE)
@Value.Style(
        visibility = Value.Style.ImplementationVisibility.PACKAGE,
        overshadowImplementation = true,
        jdkOnly = true,
        allowedClasspathAnnotations = Override.class,
        defaults = @Value.Immutable(copy = false))
@interface ImmutablesStyle {}
