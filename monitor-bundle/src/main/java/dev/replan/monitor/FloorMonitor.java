package dev.replan.monitor;

import dev.replan.api.format.StoredJson;
import dev.replan.api.monitor.Floor;
import dev.replan.api.monitor.Monitor;
import dev.replan.model.shop.Shop;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens and restores floors. */
@Component
public final class FloorMonitor implements Monitor {
    private final StoredJson json;

    @Activate
    public FloorMonitor(@Reference StoredJson json) {
        this.json = json;
    }

    @Override
    public Floor open(Shop shop) {
        Books books = new Books(shop);
        shop.orders().forEach(books::addOrder);
        return new MonitoredFloor(books, new CheckpointWriter(json));
    }

    @Override
    public Floor restore(byte[] checkpoint) {
        return new MonitoredFloor(CheckpointReader.read(checkpoint, json), new CheckpointWriter(json));
    }
}
