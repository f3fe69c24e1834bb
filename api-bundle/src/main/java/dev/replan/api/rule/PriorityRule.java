package dev.replan.api.rule;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Says which waiting task a free machine takes next. Register one as an OSGi service, and it becomes the strategy
 * {@code rule:NAME}. Urgent orders are planned before all others whatever the rule says.
 */
@ConsumerType
public interface PriorityRule {
    /** The name after {@code rule:}, such as {@code spt}. */
    String name();

    /**
     * How pressing a task is: the highest goes first, and on a tie the one listed first. It is asked millions of times
     * in a large shop, and for several shops at once.
     */
    double priority(Candidate candidate);
}
