package dev.replan.cli;

import dev.replan.api.format.Formats;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code replan template}. */
@Command(description = "Write a workbook to fill in with your own shop.")
public final class TemplateCommand implements Callable<Integer> {
    private final CommandHost host;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The workbook to write (default shop.xlsx).")
    private Path file = Path.of("shop.xlsx");

    @Option(names = "--out", paramLabel = "FILE", description = "The same as FILE.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace a file that exists.")
    private boolean force;

    public TemplateCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Path target = Objects.requireNonNullElse(out, file);
        if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new InputException(target.toString(), "the template is a workbook; use a name that ends in .xlsx");
        }
        Targets.check(target, List.of());
        if (!force) {
            Targets.checkUnused(target);
        }
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        host.service(Formats.class).writeTemplate(workbook);
        Files.write(target, workbook.toByteArray());
        System.out.println("Wrote " + target + ". Fill it in, then give it to \"replan solve\".");
        return ExitCode.OK;
    }
}
