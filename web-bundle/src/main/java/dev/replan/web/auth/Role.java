package dev.replan.web.auth;

import dev.replan.model.InputException;
import java.util.Locale;
import java.util.stream.Stream;

/** What a token may do. Each role may do all that the ones before it may. */
public enum Role {
    /** Reads. */
    VIEWER,
    /** Also sends events, and asks for and commits quotes. */
    OPERATOR,
    /** Also creates and deletes shops, changes policies and issues tokens. */
    ADMIN;

    /** The role that a word names. */
    public static Role named(String word) {
        return Stream.of(values())
                .filter(role -> role.word().equals(word))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("role", "\"" + word + "\" is not a role; use viewer, operator or admin"));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
