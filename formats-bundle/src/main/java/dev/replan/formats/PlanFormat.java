package dev.replan.formats;

import dev.replan.api.format.FileFormat;
import dev.replan.api.format.Report;
import java.io.IOException;
import java.io.OutputStream;

/** A built-in format that writes plans. */
record PlanFormat(String extension, String mediaType, Writing writing) implements FileFormat {
    interface Writing {
        void write(Report report, OutputStream out) throws IOException;
    }

    @Override
    public boolean writesPlans() {
        return true;
    }

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        writing.write(report, out);
    }
}
