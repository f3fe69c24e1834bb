package dev.replan.cli;

import dev.replan.model.InputException;
import dev.replan.model.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Collection;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a message and an exit status. Only a bug gets a stack trace. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
    private static final int BUG = 70;

    @Override
    public int handleParseException(ParameterException failure, String[] arguments) {
        CommandLine command = failure.getCommandLine();
        String problem = failure instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? describe(unmatched)
                : failure.getMessage();
        return refuse(
                command, problem + "\nSee \"" + command.getCommandSpec().qualifiedName() + " --help\" for its usage.");
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof InputException || cause instanceof InvalidPathException) {
            return refuse(command, String.valueOf(cause.getMessage()));
        }
        if (cause instanceof IOException unusable) {
            return refuse(command, describe(unusable));
        }
        command.getErr().println("replan: this is a fault in Replan or a plugin, not in your input; please report it:");
        failure.printStackTrace(command.getErr());
        return BUG;
    }

    static int outOfMemory(CommandLine command) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return refuse(
                command,
                "the work does not fit in " + megabytes + " MB of memory; allow more, as in REPLAN_OPTS=-Xmx"
                        + 2 * megabytes + "m");
    }

    private static String describe(UnmatchedArgumentException failure) {
        CommandLine command = failure.getCommandLine();
        String word = failure.getUnmatched().get(0);
        if (failure.isUnknownOption()) {
            Collection<String> options = command.getCommandSpec().optionsMap().keySet();
            return "there is no option " + word + "; " + Suggestions.remedy(word.split("=", 2)[0], options);
        }
        Collection<String> commands = command.getSubcommands().keySet();
        return commands.isEmpty()
                ? "the argument \"" + word + "\" is one too many; put quotes around a name that has spaces"
                : "there is no command \"" + word + "\"; " + Suggestions.remedy(word, commands);
    }

    private static String describe(IOException failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        if (failure instanceof NoSuchFileException) {
            return message + ": there is no such file or folder; check the path";
        }
        if (failure instanceof AccessDeniedException) {
            return message + ": permission is denied; change the file's permissions, or use another";
        }
        if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
            return message + ": a file is in the way; use another path";
        }
        return message;
    }

    private static int refuse(CommandLine command, String message) {
        command.getErr().println("replan: " + message);
        return ExitCode.USAGE;
    }
}
