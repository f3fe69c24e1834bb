/** Access tokens and their roles. */
@NullMarked
package dev.replan.web.auth;

import org.jspecify.annotations.NullMarked;
