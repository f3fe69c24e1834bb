package dev.replan.orchestrator;

import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Decision;
import dev.replan.api.schedule.ImpactMeasure;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.RightShift;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.ShadowRecord;
import dev.replan.api.schedule.Step;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.Fault;
import dev.replan.model.InputException;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Answers a snapshot with right-shift at once and, where the policy asks for it, with a full plan. */
public class Orchestrator implements Scheduler {
    private final Catalog<Strategy> strategies = new Catalog<>("strategy", Strategy::name, Strategy::parameters);
    private final Catalog<ImpactMeasure> measures =
            new Catalog<>("impact measure", ImpactMeasure::name, measure -> List.of());
    private final Shadows shadows = new Shadows(strategies);
    private final RightShift rightShift;
    private final Monitor monitor;

    public Orchestrator(RightShift rightShift, Monitor monitor) {
        this.rightShift = rightShift;
        this.monitor = monitor;
    }

    public void install(Strategy strategy) {
        install(strategy, Origin.NONE);
    }

    public void install(Strategy strategy, Origin origin) {
        strategies.add(strategy, origin);
    }

    /** Withdraws a strategy, and tells its running searches to stop. */
    public void remove(Strategy strategy) {
        strategies.remove(strategy);
    }

    public void installMeasure(ImpactMeasure measure, Origin origin) {
        measures.add(measure, origin);
    }

    public void removeMeasure(ImpactMeasure measure) {
        measures.remove(measure);
    }

    @Override
    public Revision first(Snapshot snapshot, Policy policy, Control control) {
        return new FirstPlan(strategies, rightShift).make(snapshot, policy, control);
    }

    @Override
    public Revision given(Snapshot snapshot, Plan plan) {
        InputException.throwIfAny(PlanChecker.check(snapshot, plan).stream()
                .map(violation -> new Fault("", violation + "; mend the plan, or start without it"))
                .toList());
        return Revisions.of(snapshot, "given", plan)
                .reason("the plan was given")
                .build();
    }

    @Override
    public Decision shift(Snapshot before, Policy policy) {
        Stopwatch watch = new Stopwatch(0);
        RightShift.Result shifted = rightShift.shift(before);
        Snapshot snapshot = shifted.snapshot();
        Revisions.requireValid(snapshot, shifted.plan());
        List<String> notices = new ArrayList<>(shifted.cuts());
        shifted.brokenPins().values().forEach(why -> notices.add(why + "; the pin is lifted"));
        ImpactMeasure.Impact impact = new Impacts(measures).measure(snapshot, shifted.plan(), policy, notices);
        Verdict verdict = Verdict.on(snapshot, shifted.plan(), impact, policy);
        Revision revision = Revisions.of(snapshot, RightShift.NAME, shifted.plan())
                .sigma(impact.sigma())
                .reason(verdict.reason())
                .notices(notices)
                .millis(watch.millis())
                .build();
        Decision.Builder decision = Decision.builder(snapshot, policy, revision).brokenPins(shifted.brokenPins());
        verdict.strategy().ifPresent(decision::reschedule);
        return decision.build();
    }

    @Override
    public Revision improve(Decision decision, Control control) {
        if (decision.reschedule().isEmpty() && decision.headStart().isEmpty()) {
            return decision.shifted();
        }
        return new Reschedule(strategies, rightShift, shadows).run(decision, control);
    }

    @Override
    public void replay(
            Shop shop, Optional<Plan> start, List<Event> events, Policy policy, Control control, Consumer<Step> steps) {
        validate(policy);
        new Replay(this, monitor.open(shop), policy, control).run(start, events, steps);
    }

    @Override
    public void validate(Policy policy) {
        InputException.throwIfAny(new PolicyCheck(strategies, measures).faults(policy));
    }

    @Override
    public List<StrategyInfo> strategies() {
        return strategies.serving().values().stream().map(Installed::info).toList();
    }

    @Override
    public void resume(String strategy) {
        strategies
                .find(strategy)
                .orElseThrow(() -> new InputException("strategy", strategies.missing(strategy)))
                .health()
                .resume();
    }

    @Override
    public List<ShadowRecord> shadowRecords(String shop) {
        return shadows.records(shop);
    }
}
