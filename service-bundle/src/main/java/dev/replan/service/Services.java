package dev.replan.service;

import dev.replan.api.format.StoredJson;
import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Scheduler;
import java.util.concurrent.ExecutorService;

/**
 * What every shop of an engine works with.
 *
 * @param threads runs searches and listeners
 */
record Services(
        Monitor monitor,
        Scheduler scheduler,
        StoredJson json,
        EngineOptions options,
        ExecutorService threads,
        Listeners listeners) {}
