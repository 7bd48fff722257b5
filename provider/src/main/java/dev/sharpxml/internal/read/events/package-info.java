/** From characters to events: Woodstox, the caller's parser or a DOM, all behind a cursor that keeps the limits. */
@NullMarked
package dev.sharpxml.internal.read.events;

import org.jspecify.annotations.NullMarked;
