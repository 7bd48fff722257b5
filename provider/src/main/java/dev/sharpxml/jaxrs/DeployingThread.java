package dev.sharpxml.jaxrs;

import java.lang.System.Logger.Level;
import java.lang.reflect.Field;

/**
 * Woodstox in {@code WEB-INF/lib} is the application's default StAX parser, so Weld reads each {@code beans.xml} with
 * it. That leaves Woodstox's buffers in a thread-local of the server's deploying thread, where they would keep the
 * application's class loader alive after it is undeployed.
 */
final class DeployingThread {

    private DeployingThread() {}

    /** Harmless on any other thread: Woodstox makes new buffers when it needs them. */
    static void dropParserBuffers() {
        try {
            Field buffers = Class.forName("com.ctc.wstx.api.ReaderConfig").getDeclaredField("mRecyclerRef");
            if (buffers.trySetAccessible() && buffers.get(null) instanceof ThreadLocal<?> perThread) {
                perThread.remove();
            }
        } catch (ReflectiveOperationException otherVersion) {
            System.getLogger(DeployingThread.class.getPackageName())
                    .log(Level.DEBUG, "Woodstox's buffers stay with this thread", otherVersion);
        }
    }
}
