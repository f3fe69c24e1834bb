package dev.replan.runtime;

import org.apache.felix.framework.Logger;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Keeps Felix's own messages off standard output, where the results go. */
final class FrameworkLog extends Logger {

    @Override
    protected void doLogOut(int level, String message, @Nullable Throwable cause) {
        LoggerFactory.getLogger("org.apache.felix.framework").warn(message, cause);
    }
}
