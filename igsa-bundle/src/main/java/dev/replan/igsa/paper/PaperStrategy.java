package dev.replan.igsa.paper;

import dev.replan.api.encoding.Evaluator;
import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The strategy {@code igsa-paper}. It uses one thread, and an iteration is one evaluated chromosome. */
@Component
public final class PaperStrategy implements Strategy {
    @Override
    public String name() {
        return "igsa-paper";
    }

    @Override
    public List<Parameter> parameters() {
        return PaperSettings.PARAMETERS;
    }

    @Override
    public void solve(Request request, Progress progress) {
        Evaluator.run(request, progress, evaluator -> new Algorithm1(request, evaluator).run());
    }
}
