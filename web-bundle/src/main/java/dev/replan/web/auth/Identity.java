package dev.replan.web.auth;

import java.time.Instant;

/**
 * Whom a token was issued to.
 *
 * @param id names the token without giving it away
 */
public record Identity(String id, String name, Role role, Instant created) {}
