package dev.hexpulse.harness.internal.transcript;

import java.util.Locale;

/** The kinds of referee that a transcript can come from. */
public enum RefereeKind {
    /** A game of the SDK, whose referee runs in this process. */
    JAVA,
    /** A program that starts the bots itself: {@code --referee}. */
    PROGRAM,
    /** A game on CodinGame's engine: {@code --codingame}. */
    CODINGAME,
    /** A program with cg-brutaltester's old protocol: {@code --old-referee}. */
    OLD;

    /** Returns the word that a file has for it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A kind that a later version has added counts as a program. */
    static RefereeKind of(String id) {
        for (RefereeKind kind : values()) {
            if (kind.id().equals(id)) {
                return kind;
            }
        }
        return PROGRAM;
    }
}
