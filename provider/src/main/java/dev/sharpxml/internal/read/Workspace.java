package dev.sharpxml.internal.read;

import com.ctc.wstx.io.BufferRecycler;
import dev.sharpxml.internal.support.Pool;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** The buffers that one document needs, kept for the next. They hold nothing of the application's. */
final class Workspace {

    private static final Pool<Workspace> POOL = new Pool<>(Workspace::new);

    final byte[] bytes = new byte[16 * 1024];
    final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    final NameCache names = new NameCache();
    final BufferRecycler recycler = new BufferRecycler();

    private Workspace() {}

    static Workspace take() {
        return POOL.take();
    }

    void giveBack() {
        names.finish();
        POOL.giveBack(this);
    }
}
