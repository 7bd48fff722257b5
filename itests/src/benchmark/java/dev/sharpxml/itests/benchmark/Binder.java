package dev.sharpxml.itests.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** One library, set up for one root type, and reused for every document. */
interface Binder {

    void write(Object value, OutputStream out) throws Exception;

    Object read(InputStream in) throws Exception;

    default byte[] toBytes(Object value) throws Exception {
        var out = new ByteArrayOutputStream();
        write(value, out);
        return out.toByteArray();
    }
}
