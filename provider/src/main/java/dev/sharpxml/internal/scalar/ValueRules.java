package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.dotnet.Behaviors;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * What the text of a value depends on, besides its type.
 *
 * @param zone the writer's. A date alone is read in it too, since that is what writes the same date again
 */
public record ValueRules(Behaviors behaviors, ZoneId zone) {
    public static final ValueRules DEFAULTS = new ValueRules(Behaviors.NONE, ZoneOffset.UTC);

    public boolean has(Behavior behavior) {
        return behaviors.has(behavior);
    }
}
