package dev.replan.cli;

import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Scheduler;
import dev.replan.cli.spi.CommandHost;
import dev.replan.cli.spi.PolicyOptions;
import dev.replan.model.InputException;
import picocli.CommandLine.Mixin;

/** The options of every command that searches. */
final class PlanningOptions {
    @Mixin
    private PolicyOptions settings;

    @Mixin
    private PluginsOption plugins;

    /** Loads the plugins, and returns the policy once it is known that they and the built-in bundles can serve it. */
    Policy prepare(CommandHost host) {
        Policy policy = settings.over(Policy.DEFAULT);
        plugins.load(host);
        try {
            host.service(Scheduler.class).validate(policy);
        } catch (InputException wrong) {
            throw PolicyOptions.inTermsOfOptions(wrong);
        }
        return policy;
    }
}
