package dev.replan.service.osgi;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/**
 * Describes the settings to configuration consoles. The values are checked by the policy's own parser, which also takes
 * each strategy's {@code parameters.STRATEGY.NAME}.
 */
@ObjectClassDefinition(name = "Replan policy", description = "How one shop's decisions are made.")
public @interface PolicyConfiguration {
    @AttributeDefinition(required = false, description = "The shop's id, if the configuration is not named after it.")
    String shop();

    @AttributeDefinition(
            required = false,
            description = "When a full reschedule runs.",
            options = {@Option(value = "threshold"), @Option(value = "always"), @Option(value = "never")})
    String policy();

    @AttributeDefinition(required = false, min = "0", description = "The σ up to which right-shift stands.")
    double threshold();

    @AttributeDefinition(required = false, description = "Who makes full plans.")
    String strategy();

    @AttributeDefinition(required = false, description = "Bands of σ, such as 1.2=rule:atcs,1.8=igsa.")
    String ladder();

    @AttributeDefinition(required = false, description = "The budget for each decision, such as 500ms.")
    String time();

    @AttributeDefinition(required = false, min = "0", description = "A number of iterations in place of the time.")
    long iterations();

    @AttributeDefinition(required = false, description = "The seed of the search.")
    long seed();

    @AttributeDefinition(required = false, min = "0", description = "Search threads; 0 is one for each core.")
    int threads();

    @AttributeDefinition(
            required = false,
            description = "What plans are ranked by.",
            options = {@Option(value = "default"), @Option(value = "makespan"), @Option(value = "weighted")})
    String objective();

    @AttributeDefinition(required = false, description = "Tardiness, utilisation and changeover cost: 0.5,0.3,0.2.")
    String weights();

    @AttributeDefinition(required = false, description = "How far ahead a full reschedule moves nothing.")
    String frozen();

    @AttributeDefinition(required = false, description = "The share by which a full plan must beat right-shift.")
    String leastGain();

    @AttributeDefinition(
            required = false,
            description = "How full plans are placed in time.",
            options = {@Option(value = "forward"), @Option(value = "backward"), @Option(value = "hybrid")})
    String timing();

    @AttributeDefinition(required = false, description = "The measure that gives σ.")
    String impact();

    @AttributeDefinition(required = false, description = "A strategy that is compared, and never published.")
    String shadow();

    @AttributeDefinition(required = false, description = "How often to reschedule unasked, such as 30m.")
    String period();

    @AttributeDefinition(required = false, description = "Whether learned corrections are applied.")
    boolean learn();

    @AttributeDefinition(required = false, description = "How long a finished order stays in the plan, such as 7d.")
    String retain();
}
