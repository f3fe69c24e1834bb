package dev.replan.formats.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.replan.formats.input.FileLimits;
import dev.replan.model.Fault;

/** Words the parser's complaints for someone who has the file open. */
final class SyntaxFaults {
    private SyntaxFaults() {}

    static Fault describe(JsonProcessingException problem, JsonLocation reached) {
        JsonLocation at = problem.getLocation() == null ? reached : problem.getLocation();
        return new Fault("line " + at.getLineNr() + ", column " + at.getColumnNr(), message(problem));
    }

    private static String message(JsonProcessingException problem) {
        String words = problem.getOriginalMessage();
        if (problem instanceof StreamConstraintsException) {
            return words.contains("nesting")
                    ? "the nesting is deeper than the limit of " + FileLimits.NESTING + " levels; check the brackets"
                    : "a text or number is longer than the limit of " + FileLimits.TEXT_LENGTH
                            + " characters or 1000 digits; shorten it";
        }
        if (words.contains("end-of-input")) {
            return "the JSON ends too early; close every quote and bracket, or export the file again";
        }
        String found = words.replaceAll(
                " \\(code \\d+[^)]*\\)| \\(for \\w+ starting at .*|: was expecting \\(JSON.*|\\(JSON String.*", "");
        return "this is not valid JSON: " + found.strip() + "; check the commas, double quotes and brackets here";
    }
}
