package dev.replan.web.stream;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An asynchronous response in non-blocking mode. */
final class ServletOutlet implements Outlet {
    private static final Logger LOG = LoggerFactory.getLogger(ServletOutlet.class);

    private final AsyncContext context;
    private final ServletOutputStream out;
    private volatile boolean listening;

    ServletOutlet(AsyncContext context) throws IOException {
        this.context = context;
        this.out = context.getResponse().getOutputStream();
    }

    /** Calls {@code writable} at once, and again whenever a client that was behind has caught up. */
    void listen(Runnable writable, Runnable broken) {
        out.setWriteListener(new WriteListener() {
            @Override
            public void onWritePossible() {
                listening = true;
                writable.run();
            }

            @Override
            public void onError(Throwable cause) {
                broken.run();
            }
        });
    }

    @Override
    public boolean ready() {
        return listening && out.isReady();
    }

    @Override
    public void write(byte[] text) throws IOException {
        out.write(text);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() {
        try {
            context.complete();
        } catch (IllegalStateException ended) {
            LOG.debug("The container had ended the stream already", ended);
        }
    }
}
