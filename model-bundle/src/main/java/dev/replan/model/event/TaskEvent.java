package dev.replan.model.event;

import dev.replan.model.plan.TaskKey;
import java.util.OptionalDouble;

/** Work starts, is completed or is interrupted (TE). */
public sealed interface TaskEvent extends Event {
    TaskKey task();

    String machine();

    /** Processing began. */
    record Started(String id, long at, TaskKey task, String machine) implements TaskEvent {
        @Override
        public String type() {
            return "task.started";
        }
    }

    /** Processing ended with the operation done. */
    record Completed(String id, long at, TaskKey task, String machine) implements TaskEvent {
        @Override
        public String type() {
            return "task.completed";
        }
    }

    /** Processing stopped. Without the share that is done, it is taken from the time worked. */
    record Interrupted(String id, long at, TaskKey task, String machine, OptionalDouble share) implements TaskEvent {
        @Override
        public String type() {
            return "task.interrupted";
        }
    }
}
