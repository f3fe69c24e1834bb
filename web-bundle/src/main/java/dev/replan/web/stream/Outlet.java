package dev.replan.web.stream;

import java.io.IOException;

/** A client's connection. No method waits for the client. */
interface Outlet {
    /** Whether the client has taken all that was written. When it has not, the stream is woken once it has. */
    boolean ready();

    void write(byte[] text) throws IOException;

    void flush() throws IOException;

    void close();
}
