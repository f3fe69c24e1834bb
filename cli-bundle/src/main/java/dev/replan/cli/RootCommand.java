package dev.replan.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What {@code replan} does with no command: it lists them. */
@Command(
        name = "replan",
        mixinStandardHelpOptions = true,
        subcommands = HelpCommand.class,
        description = "Plans a flexible job shop, and replans it when the floor changes.",
        footer = "%nStart with \"replan demo\". \"replan COMMAND --help\" lists a command's options.")
final class RootCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return ExitCode.USAGE;
    }
}
