package dev.replan.cpsat;

import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.ortools.NativeLibraries;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The strategy {@code cpsat}. An iteration is 10 µs of CP-SAT's deterministic time, on one worker. */
@Component(immediate = true)
public final class CpSatStrategy implements Strategy {
    static final Parameter WORKERS =
            Parameter.whole("workers", 0, 0, 256, "CP-SAT's search workers; 0 is one for each thread");

    private volatile boolean removed;

    /** Loads the native libraries, so that no decision has to wait for them. */
    public CpSatStrategy() {
        NativeLibraries.load();
    }

    @Override
    public String name() {
        return "cpsat";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(WORKERS);
    }

    @Override
    public void solve(Request request, Progress progress) {
        new RankedSearch(request, request.budget().stoppedBy(() -> removed), progress).run();
    }

    /** Neither an interrupt nor the bundle's removal stops native code, so the searches are told. */
    @Deactivate
    void deactivate() {
        removed = true;
    }
}
