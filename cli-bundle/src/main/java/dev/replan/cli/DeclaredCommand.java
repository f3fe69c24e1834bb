package dev.replan.cli;

import dev.replan.cli.spi.CommandHost;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.Bundle;

/** One entry of a bundle's {@code Replan-Commands} header. */
record DeclaredCommand(String name, Bundle bundle, String className) {
    private static final String HEADER = "Replan-Commands";

    /** The commands of all bundles, this one's first. */
    static List<DeclaredCommand> in(Bundle[] bundles) {
        List<DeclaredCommand> commands = new ArrayList<>();
        for (Bundle bundle : bundles) {
            String header = bundle.getHeaders("").get(HEADER);
            for (String entry : header == null ? new String[0] : header.split(",")) {
                String[] parts = entry.split("=", 2);
                commands.add(new DeclaredCommand(parts[0].strip(), bundle, parts[1].strip()));
            }
        }
        commands.sort(Comparator.comparing(
                command -> !command.className().startsWith(DeclaredCommand.class.getPackageName())));
        return commands;
    }

    Object create(CommandHost host) {
        try {
            Class<?> type = bundle.loadClass(className);
            for (Constructor<?> constructor : type.getConstructors()) {
                if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {CommandHost.class})) {
                    return constructor.newInstance(host);
                }
            }
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("the command " + name + " of " + bundle + " cannot be made", failure);
        }
    }
}
