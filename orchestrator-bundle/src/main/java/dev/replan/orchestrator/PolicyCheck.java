package dev.replan.orchestrator;

import dev.replan.api.schedule.ImpactMeasure;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.api.schedule.RightShift;
import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.Fault;
import dev.replan.model.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds a policy against what is installed. */
record PolicyCheck(Catalog<Strategy> strategies, Catalog<ImpactMeasure> measures) {
    List<Fault> faults(Policy policy) {
        List<Fault> faults = new ArrayList<>();
        strategy("strategy", policy.strategy(), faults);
        policy.ladder().forEach(band -> strategy("ladder", band.strategy(), faults));
        policy.shadow().ifPresent(candidate -> strategy("shadow", candidate, faults));
        if (!policy.impact().equals(ImpactMeasure.DEFAULT_NAME)
                && measures.find(policy.impact()).isEmpty()) {
            List<String> known = Stream.concat(
                            Stream.of(ImpactMeasure.DEFAULT_NAME), measures.serving().keySet().stream())
                    .toList();
            faults.add(new Fault(
                    "impact",
                    "no impact measure \"" + policy.impact() + "\" is installed; "
                            + Suggestions.remedy(policy.impact(), known)));
        }
        policy.parameters().forEach((key, value) -> parameter(key, value, faults));
        return faults;
    }

    private void strategy(String setting, String name, List<Fault> faults) {
        if (!name.equals(RightShift.NAME) && strategies.find(name).isEmpty()) {
            faults.add(new Fault(setting, strategies.missing(name)));
        }
    }

    private void parameter(String key, String value, List<Fault> faults) {
        String place = PolicyText.PARAMETERS + key;
        int dot = key.lastIndexOf('.');
        if (dot <= 0) {
            faults.add(new Fault(place, "it names no strategy; write " + PolicyText.PARAMETERS + "STRATEGY.NAME"));
            return;
        }
        String owner = key.substring(0, dot);
        String name = key.substring(dot + 1);
        strategy(place, owner, faults);
        strategies
                .find(owner)
                .map(Installed::parameters)
                .ifPresent(known -> known.stream()
                        .filter(parameter -> parameter.name().equals(name))
                        .findFirst()
                        .map(parameter ->
                                parameter.remedy(value).map(remedy -> "\"" + value + "\" cannot be used; " + remedy))
                        .orElseGet(() -> Optional.of(owner + " has no parameter \"" + name + "\"; "
                                + Suggestions.remedy(
                                        name,
                                        known.stream().map(Parameter::name).toList())))
                        .ifPresent(message -> faults.add(new Fault(place, message))));
    }
}
