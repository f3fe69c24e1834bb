package dev.replan.formats.table;

import dev.replan.formats.input.DateOrder;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.ShopFields;
import dev.replan.model.Fault;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopValidator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a shop of its tables, and finds all their faults at once. */
final class ShopTables {
    private final FaultList faults = new FaultList();
    private final Map<TableKind, Header> headers = new EnumMap<>(TableKind.class);
    private final Spellings families = new Spellings();
    private final SettingCells settings;

    private ShopTables(List<Table> tables) {
        Map<TableKind, Table> sorted = TableSorter.sort(tables, faults);
        if (!sorted.containsKey(TableKind.OPERATIONS)) {
            throw faults.stop(new Fault(
                    "",
                    "there is no table of operations; add one with the columns order, operation, machine and time"));
        }
        settings = new SettingCells(faults, Conventions.dateOrderOf(sorted.values()));
        for (Map.Entry<TableKind, Table> entry : sorted.entrySet()) {
            if (entry.getKey() == TableKind.SETTINGS) {
                settings.read(entry.getValue());
            } else {
                Header.of(entry.getValue(), entry.getKey(), faults)
                        .ifPresent(header -> headers.put(entry.getKey(), header));
            }
        }
        if (!headers.containsKey(TableKind.OPERATIONS)) {
            faults.throwIfAny();
        }
        header(TableKind.OPERATIONS).ifPresent(settings::readAbove);
    }

    /** @param name the shop's name unless its settings give one */
    static Shop read(String name, List<Table> tables) {
        return new ShopTables(tables).shop(name);
    }

    Optional<Header> header(TableKind kind) {
        return Optional.ofNullable(headers.get(kind));
    }

    Spellings families() {
        return families;
    }

    /** The rows of a table; none when the shop does not have it. */
    List<TableRow> rows(TableKind kind) {
        return header(kind).map(this::rows).orElse(List.of());
    }

    private List<TableRow> rows(Header header) {
        Optional<DateOrder> stated = settings.keyword("dateOrder", DateOrder.values());
        Conventions conventions = new Conventions(
                header,
                settings.keyword("decimalMark", DecimalMark.values()),
                stated.isPresent() ? () -> stated : settings::dateOrder);
        TableRow.Source source = new TableRow.Source(header, conventions, faults);
        return header.data().stream().map(row -> new TableRow(source, row)).toList();
    }

    private Shop shop(String name) {
        Shop stated = ShopFields.settings(settings);
        Origins origins = new Origins();
        PlantTables plant = new PlantTables(this, stated.clock(), origins);
        List<Order> orders = new OrderTables(this, stated.clock(), plant.machineIds(), origins).orders();
        Shop shop = plant.complete(stated.toBuilder())
                .name(stated.name().isEmpty() ? name : stated.name())
                .orders(orders)
                .build();
        headers.values().forEach(Header::ignoreOthers);
        origins.locate(ShopValidator.check(shop)).forEach(faults::add);
        faults.throwIfAny();
        return shop;
    }
}
