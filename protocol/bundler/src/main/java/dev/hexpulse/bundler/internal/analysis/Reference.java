package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.Tree;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A token that declares or uses an element. A constructor is used by the token {@code new}, {@code this} or
 * {@code super}, or by a brace if the call is implicit.
 *
 * @param token its index in its source
 * @param qualifier the type that the bundle must write before it, if any
 * @param member the method or field in which it stands
 */
public record Reference(
        int token,
        Element element,
        boolean isDeclaration,
        @Nullable TypeElement qualifier,
        Tree member) {}
